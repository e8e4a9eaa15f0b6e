using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Storage.Writing;

/// <summary>The snapshots that one transaction stores. State, totals and rolls all come from these, so they agree after a crash.</summary>
internal sealed class Batch(ScanEngine engine)
{
    private readonly LoopSnapshot[] snapshots = new LoopSnapshot[engine.Loops.Count];
    private readonly HashSet<RunningLoop> loops = [];

    /// <summary>A periodic batch holds every loop. One that somebody waits for holds only those that a command has changed.</summary>
    public bool IsPeriodic { get; private set; }

    public DateTime Now { get; private set; }

    public IReadOnlyCollection<RunningLoop> Loops => loops;

    public ref readonly LoopSnapshot SnapshotOf(RunningLoop loop) => ref snapshots[loop.Index];

    public void Begin(bool isPeriodic)
    {
        (IsPeriodic, Now) = (isPeriodic, engine.Now);
        loops.Clear();
        foreach (var loop in engine.Loops)
        {
            loop.ReadSnapshot(out var snapshot);
            ref readonly var stored = ref snapshots[loop.Index];
            if (isPeriodic || stored.RollId is null || snapshot.Commands != stored.Commands)
            {
                Include(loop, in snapshot);
            }
        }

        engine.FlushEvents();
    }

    /// <summary>Stores the loop as it was then, unless the batch has a later snapshot.</summary>
    public void Include(RunningLoop loop, in LoopSnapshot snapshot)
    {
        ref var held = ref snapshots[loop.Index];
        if ((snapshot.Version, snapshot.Commands).CompareTo((held.Version, held.Commands)) >= 0)
        {
            held = snapshot;
        }

        loops.Add(loop);
    }
}
