using System.Collections.Concurrent;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>The source of one unit's variables. A request reads them all from one snapshot, and its writes are applied together.</summary>
internal sealed class UnitValues(RunningUnit unit, Store store, CommandService commandService) : ValueSource
{
    private const int MaxUnshownWrites = 1000;
    private static readonly Signal[][] SignalsByKind = [.. SignalSet.Kinds.Select(set => set.All.ToArray())];

    [ThreadStatic]
    private static SignalWrite[]? batch;

    // Any thread may build variables while another refreshes, so each has a place of its own.
    private readonly VariableNode?[] variables = new VariableNode?[unit.Signals.All.Count];
    private readonly Signal[] signals = SignalsByKind[(int)unit.Signals.Kind];
    private ConcurrentQueue<(VariableNode Node, SignalValue Value)>? unshownWrites;
    private RecentScans? recent;
    private ChangeTimes? changes;
    private VariableNode? rollId;
    private long version = -1, writeVersion = -1, shownScan;

    public RunningUnit Unit => unit;

    public RunningLoop Loop => (RunningLoop)unit;

    public Store Store => store;

    public CommandService CommandService => commandService;

    public Signal SignalOf(VariableNode node) => signals[node.Slot];

    public void Add(VariableNode signal)
    {
        signal.Source = this;
        Volatile.Write(ref variables[signal.Slot], signal);
    }

    /// <summary>For a line, the node shows its product.</summary>
    public void AddRollId(VariableNode node)
    {
        node.Source = this;
        Volatile.Write(ref rollId, node);
    }

    public override IValueView View(IValueView? spare) =>
        (spare as UnitView ?? new()).Take(this, rollId, changes ?? NewChangeTimes());

    public override void Refresh()
    {
        ShowWrites();
        if (unit.Version != version || unit.WriteVersion != writeVersion)
        {
            ShowPresent(first: null);
        }
    }

    /// <summary>The scans are kept from before the first value on, so that a subscriber misses none after it.</summary>
    public override void RefreshFor(VariableNode variable)
    {
        using (GcThrottle.ShortLived())
        {
            recent ??= unit.Recent;
        }

        ShowWrites();
        ShowPresent(variable.IsWatched ? null : variable);
    }

    public override Task? Write(ReadOnlySpan<ValueWrite> writes, StatusCode[] results, Identity user)
    {
        batch = batch?.Length >= writes.Length ? batch : new SignalWrite[writes.Length];
        var outcomes = writes.Length <= 64 ? stackalloc WriteResult[64] : new WriteResult[writes.Length];
        for (var i = 0; i < writes.Length; i++)
        {
            batch[i] = new(SignalOf(writes[i].Node), writes[i].Value.ToDouble());
        }

        unit.Write(batch.AsSpan(0, writes.Length), outcomes, Writer.User(user.Name));
        List<int>? settings = null;
        for (var i = 0; i < writes.Length; i++)
        {
            results[writes[i].Index] = StatusOf(outcomes[i]);
            if (outcomes[i] == WriteResult.Good && writes[i].Node.IsWatched
                && LazyInitializer.EnsureInitialized(ref unshownWrites) is { Count: < MaxUnshownWrites } unshown)
            {
                unshown.Enqueue((writes[i].Node, unit.Read(batch[i].Signal)));
            }

            if (outcomes[i] == WriteResult.Good && batch[i].Signal is SettingSignal)
            {
                (settings ??= []).Add(writes[i].Index);
            }
        }

        return settings is null ? null : Confirm(settings, results);
    }

    public static StatusCode StatusOf(WriteResult result) => result switch
    {
        WriteResult.Good => StatusCode.Good,
        WriteResult.OutOfRange => StatusCode.BadOutOfRange,
        _ => StatusCode.BadNotWritable,
    };

    private ChangeTimes NewChangeTimes() => LazyInitializer.EnsureInitialized(ref changes, () => new(signals.Length));

    private async Task Confirm(List<int> settings, StatusCode[] results)
    {
        var status = await store.ConfirmAsync();
        settings.ForEach(index => results[index] = status);
    }

    /// <summary>A subscriber gets every scan, even when this thread was held up for a few.</summary>
    private void ShowMissed(long latest)
    {
        for (var scan = Math.Max(shownScan + 1, latest - RecentScans.Capacity); scan < latest; scan++)
        {
            if (recent!.TryRead(scan, out var result))
            {
                foreach (var node in variables)
                {
                    if (node is { IsWatched: true } && SignalOf(node) is OutputSignal signal)
                    {
                        Show(node, result.Get(signal));
                    }
                }
            }
        }
    }

    /// <summary>A subscriber gets every write, although the writer did not wait to push it.</summary>
    private void ShowWrites()
    {
        for (var left = unshownWrites?.Count ?? 0; left > 0 && unshownWrites!.TryDequeue(out var write); left--)
        {
            writeVersion = -1;
            if (write.Value.Time >= write.Node.Value.SourceTimestamp)
            {
                Show(write.Node, write.Value);
            }
        }
    }

    /// <param name="first">A variable that is about to be monitored. The others are set only while they are.</param>
    private void ShowPresent(VariableNode? first)
    {
        var (scans, writes, result) = (unit.Version, unit.WriteVersion, default(ScanResult));
        var id = unit.ReadResult(ref result);
        var (isScanned, isWritten) = (scans != version || result.Version != shownScan, writes != writeVersion);
        if (Watchers > 0)
        {
            ShowMissed(result.Version);
        }

        (version, writeVersion, shownScan) = (scans, writes, result.Version);
        rollId?.Set(new(id, StatusCode.Good, result.Time));
        foreach (var node in variables)
        {
            if (node is not null && (node == first || (node.IsWatched && (node.Writers is null ? isScanned : isWritten))))
            {
                Show(node, unit.Read(SignalOf(node), in result));
            }
        }
    }

    private void Show(VariableNode node, in SignalValue value)
    {
        if (node.IsWatched)
        {
            changes?.Since(node.Slot, value);
        }

        node.Set(SignalValues.ToDataValue(SignalOf(node), value));
    }
}
