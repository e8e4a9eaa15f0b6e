using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>Stands behind one loop's variables: they all come from one snapshot, and a request's writes go in as one.</summary>
internal sealed class LoopValues(RunningLoop loop, Store store) : ValueSource
{
    // Writes happen under the server's gate, but a process may hold more than one server.
    [ThreadStatic]
    private static SignalWrite[]? batch;

    private readonly List<VariableNode> scanned = [], written = [];
    private VariableNode? rollId;
    private long version = -1, writeVersion = -1, shownScan;

    public RunningLoop Loop => loop;

    public Store Store => store;

    public static Signal SignalOf(VariableNode node) => LoopSignals.All[node.Slot];

    public void Add(VariableNode signal)
    {
        (signal.Writers is null ? scanned : written).Add(signal);
        (signal.Source, version, writeVersion) = (this, -1, -1);
    }

    public void AddRollId(VariableNode node) => (rollId, node.Source, version) = (node, this, -1);

    public override void Refresh()
    {
        var (scans, writes) = (loop.Version, loop.WriteVersion);
        if (scans == version && writes == writeVersion)
        {
            return;
        }

        loop.ReadSnapshot(out var snapshot);
        if (scans != version)
        {
            if (Watchers > 0)
            {
                ShowMissed(snapshot.Version);
            }

            shownScan = snapshot.Version;
            Show(scanned, in snapshot);
            rollId?.Set(new(snapshot.RollId ?? "", StatusCode.Good, snapshot.Time));
        }

        if (writes != writeVersion)
        {
            Show(written, in snapshot);
        }

        (version, writeVersion) = (scans, writes);
    }

    public override Task? Write(ReadOnlySpan<ValueWrite> writes, StatusCode[] results, Identity user)
    {
        batch = batch?.Length >= writes.Length ? batch : new SignalWrite[writes.Length];
        var outcomes = writes.Length <= 64 ? stackalloc WriteResult[64] : new WriteResult[writes.Length];
        for (var i = 0; i < writes.Length; i++)
        {
            batch[i] = new(SignalOf(writes[i].Node), writes[i].Value.ToDouble());
        }

        loop.Write(batch.AsSpan(0, writes.Length), outcomes, Writer.User(user.Name));
        List<int>? settings = null;
        for (var i = 0; i < writes.Length; i++)
        {
            results[writes[i].Index] = StatusOf(outcomes[i]);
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

    private async Task Confirm(List<int> settings, StatusCode[] results)
    {
        var status = await store.ConfirmAsync();
        settings.ForEach(index => results[index] = status);
    }

    /// <summary>A subscriber gets every scan, even when this thread was held up for a few.</summary>
    private void ShowMissed(long latest)
    {
        var recent = loop.Recent;
        for (var scan = Math.Max(shownScan + 1, latest - RecentScans.Capacity); scan < latest; scan++)
        {
            if (recent.TryRead(scan, out var result))
            {
                foreach (var node in scanned)
                {
                    var signal = (OutputSignal)SignalOf(node);
                    node.Set(SignalValues.ToDataValue(signal, result.Get(signal)));
                }
            }
        }
    }

    private void Show(List<VariableNode> nodes, in LoopSnapshot snapshot)
    {
        foreach (var node in nodes)
        {
            var signal = SignalOf(node);
            node.Set(SignalValues.ToDataValue(signal, loop.Read(signal, in snapshot)));
        }
    }
}
