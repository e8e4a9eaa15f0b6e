using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.Writing;

/// <summary>What has started a commit.</summary>
internal enum CommitTrigger
{
    /// <summary>A caller waits until a setting, a command or an event is stored.</summary>
    Flush,

    /// <summary>The period has passed. Only what is due is stored, which may be nothing.</summary>
    Periodic,

    /// <summary>Everything is stored, whether it is due or not.</summary>
    Full,
}

/// <summary>How much a transaction stores, and how safely. Each level writes more to the disk than the one before.</summary>
internal enum CommitLevel
{
    None,

    /// <summary>
    /// The data survives a kill of the process. Each loop costs one page, because its row also holds its recent samples and totals.
    /// </summary>
    Written,

    /// <summary>The data also survives a power cut.</summary>
    Synced,

    /// <summary>Every loop is stored, and its recent samples and totals move to their own tables.</summary>
    Full,
}

/// <summary>The snapshots that one transaction stores. State, totals and rolls all come from these, so they agree after a crash.</summary>
internal sealed class Batch(ScanEngine engine)
{
    private readonly Dictionary<RunningUnit, HeldScan> snapshots = [];
    private readonly HashSet<RunningUnit> loops = [];
    private IReadOnlyList<RunningUnit> running = [];

    /// <summary>
    /// The engine's loops, lines and parts, and those that a reload has removed and that are yet to be stored a last time.
    /// </summary>
    public IReadOnlyList<RunningUnit> All { get; private set; } = [];

    public CommitTrigger Trigger { get; private set; }

    public CommitLevel CommitLevel { get; private set; }

    public bool IsFull => CommitLevel == CommitLevel.Full;

    public DateTime Now { get; private set; }

    /// <summary>
    /// The loops whose snapshots were read for this batch. In a flush, these are only the loops that a command has changed.
    /// </summary>
    public IReadOnlyCollection<RunningUnit> Refreshed => Trigger == CommitTrigger.Flush ? loops : All;

    /// <summary>The loops to be stored.</summary>
    public IReadOnlyCollection<RunningUnit> Loops => IsFull ? All : loops;

    public HeldScan ScanOf(RunningUnit loop) => snapshots[loop];

    /// <summary>Returns null for a loop that a reload has removed, or has added since the batch began.</summary>
    public RunningUnit? Find(string name) => engine.FindUnit(name) is { } loop && snapshots.ContainsKey(loop) ? loop : null;

    public void Begin(CommitTrigger trigger)
    {
        if (engine.Units is var present && present != running)
        {
            (running, All, trigger) = (present, [.. All.Except(present), .. present], snapshots.Count > 0 ? CommitTrigger.Full : trigger);
            present.ToList().ForEach(loop => snapshots.TryAdd(loop, new(loop)));
        }

        (Trigger, CommitLevel, Now) = (trigger, trigger == CommitTrigger.Full ? CommitLevel.Full : CommitLevel.None, engine.Now);
        loops.Clear();
        foreach (var loop in All)
        {
            loop.ReadSnapshot(out var snapshot);
            if (snapshot.Commands != ScanOf(loop).Commands)
            {
                Include(loop, in snapshot);
            }
            else if (trigger != CommitTrigger.Flush)
            {
                ScanOf(loop).Take(in snapshot);
            }
        }

        engine.FlushEvents();
    }

    public void Committed()
    {
        if (IsFull && All.Count > running.Count)
        {
            All.Except(running).ToList().ForEach(loop => snapshots.Remove(loop));
            All = running;
        }
    }

    /// <summary>
    /// Raises the commit level. A flush is never made a full commit, so that its caller waits less. The next periodic commit does that.
    /// </summary>
    public void Require(CommitLevel level) =>
        CommitLevel = level > CommitLevel && !(level == CommitLevel.Full && Trigger == CommitTrigger.Flush) ? level : CommitLevel;

    public void Include(RunningUnit loop, CommitLevel level)
    {
        loops.Add(loop);
        Require(level);
    }

    /// <summary>Stores the loop with this snapshot, unless the batch has a later one.</summary>
    public void Include(RunningUnit loop, in LoopSnapshot snapshot)
    {
        ScanOf(loop).Take(in snapshot);
        Include(loop, CommitLevel.Synced);
    }
}
