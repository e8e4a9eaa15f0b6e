using System.Runtime.CompilerServices;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.Writing;

/// <summary>Why the writer looks for something to store.</summary>
internal enum Occasion
{
    /// <summary>Somebody waits for a setting, a command or an event.</summary>
    Awaited,

    /// <summary>The period has passed. Only what is due is stored, which may be nothing.</summary>
    Tick,

    /// <summary>All is to be stored, due or not.</summary>
    Whole,
}

/// <summary>How much a transaction does. Each costs the disk more than the one before.</summary>
internal enum CommitLevel
{
    None,

    /// <summary>Safe from a kill. A loop costs one page: its row also holds its recent samples and totals.</summary>
    Written,

    /// <summary>Safe from a power cut too.</summary>
    Synced,

    /// <summary>Every loop is stored, and its recent samples and totals move to their own tables.</summary>
    Whole,
}

/// <summary>The snapshots that one transaction stores. State, totals and rolls all come from these, so they agree after a crash.</summary>
internal sealed class Batch(ScanEngine engine)
{
    private readonly Dictionary<RunningLoop, StrongBox<LoopSnapshot>> snapshots = [];
    private readonly HashSet<RunningLoop> loops = [];
    private IReadOnlyList<RunningLoop> running = [];

    /// <summary>The engine's loops, and those that a reload has removed and that are yet to be stored a last time.</summary>
    public IReadOnlyList<RunningLoop> All { get; private set; } = [];

    public Occasion Occasion { get; private set; }

    public CommitLevel CommitLevel { get; private set; }

    public bool IsWhole => CommitLevel == CommitLevel.Whole;

    public DateTime Now { get; private set; }

    /// <summary>The loops whose snapshots are new. For one who waits, these are only those that a command has changed.</summary>
    public IReadOnlyCollection<RunningLoop> Seen => Occasion == Occasion.Awaited ? loops : All;

    /// <summary>The loops to be stored.</summary>
    public IReadOnlyCollection<RunningLoop> Loops => IsWhole ? All : loops;

    public ref readonly LoopSnapshot SnapshotOf(RunningLoop loop) => ref snapshots[loop].Value;

    /// <summary>Null for one that a reload has removed, or has added since the batch began.</summary>
    public RunningLoop? Find(string name) => engine.Find(name) is { } loop && snapshots.ContainsKey(loop) ? loop : null;

    public void Begin(Occasion occasion)
    {
        if (engine.Loops is var present && present != running)
        {
            (running, All, occasion) = (present, [.. All.Except(present), .. present], snapshots.Count > 0 ? Occasion.Whole : occasion);
            present.ToList().ForEach(loop => snapshots.TryAdd(loop, new()));
        }

        (Occasion, CommitLevel, Now) = (occasion, occasion == Occasion.Whole ? CommitLevel.Whole : CommitLevel.None, engine.Now);
        loops.Clear();
        foreach (var loop in All)
        {
            loop.ReadSnapshot(out var snapshot);
            if (snapshot.Commands != SnapshotOf(loop).Commands)
            {
                Include(loop, in snapshot);
            }
            else if (occasion != Occasion.Awaited)
            {
                Hold(loop, in snapshot);
            }
        }

        engine.FlushEvents();
    }

    public void Committed()
    {
        if (IsWhole && All.Count > running.Count)
        {
            All.Except(running).ToList().ForEach(loop => snapshots.Remove(loop));
            All = running;
        }
    }

    /// <summary>One who waits is not kept waiting for every loop: the next tick will do that.</summary>
    public void Require(CommitLevel level) =>
        CommitLevel = level > CommitLevel && !(level == CommitLevel.Whole && Occasion == Occasion.Awaited) ? level : CommitLevel;

    public void Include(RunningLoop loop, CommitLevel level)
    {
        loops.Add(loop);
        Require(level);
    }

    /// <summary>Stores the loop as it was then, unless the batch has a later snapshot.</summary>
    public void Include(RunningLoop loop, in LoopSnapshot snapshot)
    {
        Hold(loop, in snapshot);
        Include(loop, CommitLevel.Synced);
    }

    private void Hold(RunningLoop loop, in LoopSnapshot snapshot)
    {
        ref var held = ref snapshots[loop].Value;
        if ((snapshot.Version, snapshot.Commands).CompareTo((held.Version, held.Commands)) >= 0)
        {
            held = snapshot;
        }
    }
}
