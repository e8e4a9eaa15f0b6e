using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Runtime.Rolls;

namespace OpcGateway.Runtime.Events;

/// <summary>
/// Alarm changes, finished rolls and jobs, and command bits that the scan has queued. Making and publishing their events allocates and
/// takes locks, so another thread does that.
/// </summary>
internal sealed class ScanEventQueue(EventHub events, AlarmSuppression suppression)
{
    public const int Capacity = 8192;

    private readonly ConcurrentQueue<Notice> queue = new();
    private readonly Lock dispatching = new();
    private int count;
    private long dropped;

    public bool IsEmpty => Volatile.Read(ref count) == 0;

    public long Dropped => Interlocked.Read(ref dropped);

    public bool TryAddAlarms(RunningLoop loop, in LoopSnapshot snapshot, uint active) => TryAdd(loop, in snapshot, active);

    public void AddRoll(RunningLoop loop, in LoopSnapshot after, RollRecord roll, RollProfile profile) =>
        TryAdd(loop, in after, finished: (roll, profile));

    public void AddJob(RunningLine line, in LoopSnapshot after, JobRecord job) => TryAdd(line, in after, finished: job);

    public void AddCommands(RunningUnit unit, in LoopSnapshot snapshot) => TryAdd(unit, in snapshot);

    public void Dispatch()
    {
        lock (dispatching)
        {
            while (queue.TryDequeue(out var notice))
            {
                Interlocked.Decrement(ref count);
                if (notice.Finished is (RollRecord roll, RollProfile profile))
                {
                    AnnounceRoll(notice.Unit, roll, profile, notice.Snapshot);
                }
                else if (notice.Finished is JobRecord job)
                {
                    AnnounceJob(notice.Unit, job, notice.Snapshot);
                }
                else if (notice.ActiveAlarms is { } active)
                {
                    UpdateAlarms((RunningLoop)notice.Unit, notice.Snapshot, active);
                }
                else
                {
                    CommandBits.Handle(notice.Unit, notice.Snapshot, events);
                }
            }

            suppression.Review();
        }
    }

    private void UpdateAlarms(RunningLoop loop, in LoopSnapshot snapshot, uint active)
    {
        // A cause is raised before the alarms that follow from it in the same scan.
        var ordered = LoopAlarms.All.Zip(loop.Alarms).OrderBy(each => each.First.Id is not (Alarm.InputLost or Alarm.WebBreak));
        foreach (var (alarm, condition) in loop.Line is null ? LoopAlarms.All.Zip(loop.Alarms) : ordered)
        {
            if (!alarm.IsActive(active))
            {
                condition.Clear(snapshot.Time);
            }
            else if (!condition.State.Active)
            {
                var message = AlarmMessages.Describe(alarm.Id, loop.Config, in snapshot.Inputs, in snapshot.Outputs);
                condition.Raise(message, snapshot.Time, suppression.CauseOf(loop, alarm.Id, snapshot.Time));
            }
        }
    }

    // Not inlined, because every scan would then clear the room for a snapshot on its stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool TryAdd(RunningUnit unit, in LoopSnapshot snapshot, uint? activeAlarms = null, object? finished = null)
    {
        if (Volatile.Read(ref count) >= Capacity)
        {
            Interlocked.Increment(ref dropped);
            return false;
        }

        Interlocked.Increment(ref count);
        queue.Enqueue(new Notice(unit, snapshot, activeAlarms, finished));
        return true;
    }

    private void AnnounceRoll(RunningUnit loop, RollRecord roll, RollProfile profile, in LoopSnapshot after) => events.Publish(new RollEvent
    {
        Id = Guid.NewGuid(),
        Time = roll.End,
        Source = loop.Name,
        Severity = GatewayEvent.Notice,
        Content = Message.Of(
            "Roll.Finished",
            new Verbatim(roll.Id),
            new Quantity(roll.Length, "m"),
            new Quantity(roll.StartDiameter, "mm"),
            new Quantity(roll.EndDiameter, "mm")),
        Roll = roll,
        Profile = profile,
        After = after,
    });

    private void AnnounceJob(RunningUnit line, JobRecord job, in LoopSnapshot after) => events.Publish(new JobEvent
    {
        Id = Guid.NewGuid(),
        Time = job.End!.Value,
        Source = line.Name,
        Severity = GatewayEvent.Notice,
        Content = Message.Of("Jobs.Finished", new Verbatim(job.Id), new Quantity(job.Length, "m"), new Quantity(job.GoodLength, "m")),
        Job = job,
        After = after,
    });

    /// <param name="Finished">A job's record, or a roll's record and its profile.</param>
    private sealed record Notice(RunningUnit Unit, LoopSnapshot Snapshot, uint? ActiveAlarms, object? Finished);
}
