using System.Runtime.CompilerServices;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Loops;

/// <summary>
/// The scan thread's side of a unit: it takes what was posted, and publishes the result. Other threads copy the result from here,
/// and repeat their copy if the scan has changed it meanwhile.
/// </summary>
internal class UnitScanner(RunningUnit unit, ScanEngine engine) : IUnitImage
{
    private readonly SequenceLock<Posted> mailbox = unit.Mailbox.Posted;
    private RecentScans? recent;
    private LoopSnapshot current;
    private LoopInputs own;
    private double inputTimeout;
    private bool wasValid;

    /// <summary>Is odd while <see cref="current"/> is being changed.</summary>
    private long changes;

    /// <summary>Counts the changes that are complete. Any thread may ask.</summary>
    public long Version => Volatile.Read(ref changes) >> 1;

    /// <summary>Any thread may ask.</summary>
    public uint ValidDrops { get; private set; }

    public OutputWatchdogs OutputWatchdogs { get; } = new();

    public bool IsRetired { get; private set; }

    /// <summary>Any thread may ask. They are kept from then on.</summary>
    public RecentScans Recent => LazyInitializer.EnsureInitialized(ref recent);

    public ref LoopInputs Inputs => ref own;

    public ref LoopSettings Settings => ref current.Settings;

    public ref LoopState State => ref current.State;

    public ref LoopOutputs Outputs => ref current.Outputs;

    protected ref LoopSnapshot Current => ref current;

    protected ScanEngine Engine => engine;

    protected long PostedVersion { get; private set; } = -1;

    /// <summary>Any thread but the scan's may call it.</summary>
    public void Copy(out LoopSnapshot snapshot)
    {
        long before;
        do
        {
            before = AwaitEnd();
            snapshot = current;
        }
        while (HasChanged(before));
    }

    /// <summary>The same for a small part of the snapshot.</summary>
    public string CopyResult(ref ScanResult result)
    {
        while (true)
        {
            var before = AwaitEnd();
            (result.Version, result.Time, var rollId) = (current.Version, current.Time, current.RollId);
            result.Outputs = current.Outputs;
            if (!HasChanged(before))
            {
                return rollId ?? "";
            }
        }
    }

    /// <summary>Keeps readers from copying until <see cref="EndChange"/>, which the end of the unit's scan calls.</summary>
    public void BeginChange()
    {
        Volatile.Write(ref changes, changes | 1);
        Volatile.WriteBarrier();
    }

    public void EndChange() => Volatile.Write(ref changes, (changes + 1) & ~1L);

    /// <summary>Before the first scan: sets the state, and publishes the outputs that follow from it.</summary>
    public virtual void Restore(in LoopState state, string rollId, DateTime rollStart, DateTime now)
    {
        BeginChange();
        (current.State, current.RollId, current.RollStart, current.Time) = (state, rollId, rollStart, now);
        TakePosted();
        ShowRestoredState();
        EndChange();
    }

    /// <summary>Between two scans: shows in StatusWord whether the recipe or the product of a number was loaded.</summary>
    public virtual void Answer(bool isRefused)
    {
        LoopCommands.Answer(ref current.State, isRefused);
        current.Commands++;
    }

    /// <summary>Between two scans: names the product that a line has loaded.</summary>
    public void ShowProduct(string name) => (current.RollId, current.Commands) = (name, current.Commands + 1);

    public virtual IEnumerable<Used> WorkingSet =>
        [new(this, Unsafe.SizeOf<LoopSnapshot>() + 512), new(unit, 128), new(mailbox, 16), new(OutputWatchdogs, 32)];

    /// <summary>The first step of a scan.</summary>
    public void Begin(double seconds, bool isOverrun)
    {
        BeginChange();
        TakePosted();
        (wasValid, own.Overrun) = (current.Outputs.Valid, isOverrun);
        own.OutputLost = OutputWatchdogs.IsAnyOverdue(seconds, inputTimeout) && current.Outputs.Quality != SetpointQuality.Waiting;
    }

    /// <summary>The last step of a scan, once the outputs are final.</summary>
    public void End(double seconds, DateTime now)
    {
        ValidDrops += wasValid && !current.Outputs.Valid ? 1u : 0;
        current.Version++;
        current.Time = now;
        Notice(seconds);
        recent?.Add(in current);

        // After the notices: whoever reads this snapshot and then dispatches them has all the events that led to it.
        EndChange();
    }

    /// <summary>Call it after the unit's last scan. It clears Valid, so that no reader takes the old setpoints for live ones.</summary>
    public void Retire()
    {
        BeginChange();
        (IsRetired, current.Outputs.Valid) = (true, false);
        current.Outputs.Quality = current.Outputs.Quality == SetpointQuality.Waiting ? SetpointQuality.Waiting : SetpointQuality.Held;
        current.Version++;
        EndChange();
    }

    protected virtual void ShowRestoredState() => current.Outputs.Utilization = current.State.Totals;

    /// <summary>Completes the snapshot, and queues what other threads must act on.</summary>
    protected virtual void Notice(double seconds)
    {
        current.Inputs = own;
        NoticeCommands();
    }

    protected void NoticeCommands()
    {
        if (CommandBits.HasAnyRisen(current.State))
        {
            current.Commands++;
            engine.Notices.AddCommands(unit, in current);
        }
    }

    /// <summary>Is called before the posted values replace the present ones.</summary>
    protected virtual void Take(in Posted latest)
    {
    }

    protected void TakePosted()
    {
        if (mailbox.Version != PostedVersion)
        {
            TakeChanged();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void TakeChanged()
    {
        if (!mailbox.TryRead(out var latest, out var version) && !mailbox.TryRead(out latest, out version))
        {
            // Values that a writer changes during two copies in a row wait for the next scan. The scan itself never waits.
            return;
        }

        // A product's settings wait for the first scan that begins after all the line's loops have them.
        var isEarly = latest.Product > engine.ProductsInScan;
        latest.Settings = isEarly ? latest.BeforeProduct : latest.Settings;
        Take(in latest);
        (own, current.Settings, inputTimeout) = (latest.Inputs, latest.Settings, latest.InputTimeout);
        PostedVersion = isEarly ? -1 : version;
    }

    private long AwaitEnd()
    {
        for (var spinner = default(SpinWait); ; spinner.SpinOnce())
        {
            if (Volatile.Read(ref changes) is var count && count % 2 == 0)
            {
                return count;
            }
        }
    }

    private bool HasChanged(long before)
    {
        Volatile.ReadBarrier();
        return Volatile.Read(ref changes) != before;
    }
}
