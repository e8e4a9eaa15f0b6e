using System.Collections.Concurrent;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Runtime.Events;

/// <summary>
/// Alarm changes, finished rolls and command bits that the scan has queued. Making and publishing their events allocates and takes locks,
/// so another thread does that.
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

    public bool TryAddAlarms(RunningLoop loop, in LoopSnapshot snapshot, uint active) => TryAdd(loop, in snapshot, active, roll: null);

    public void AddRoll(RunningLoop loop, in LoopSnapshot after, RollRecord roll) => TryAdd(loop, in after, activeAlarms: 0, roll);

    public void AddCommands(RunningUnit unit, in LoopSnapshot snapshot) => TryAdd(unit, in snapshot, activeAlarms: null, roll: null);

    public void Dispatch()
    {
        lock (dispatching)
        {
            while (queue.TryDequeue(out var notice))
            {
                Interlocked.Decrement(ref count);
                if (notice.Roll is { } roll)
                {
                    AnnounceRoll(notice.Unit, roll, notice.Snapshot);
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

    private bool TryAdd(RunningUnit unit, in LoopSnapshot snapshot, uint? activeAlarms, RollRecord? roll)
    {
        if (Volatile.Read(ref count) >= Capacity)
        {
            Interlocked.Increment(ref dropped);
            return false;
        }

        Interlocked.Increment(ref count);
        queue.Enqueue(new Notice(unit, snapshot, activeAlarms, roll));
        return true;
    }

    private void AnnounceRoll(RunningUnit loop, RollRecord roll, in LoopSnapshot after) => events.Publish(new RollEvent
    {
        Id = Guid.NewGuid(),
        Time = roll.End,
        Source = loop.Name,
        Severity = GatewayEvent.Notice,
        Content = Message.Of(
            "Roll.Finished",
            roll.Id == "" ? Message.Of("Roll.Number", roll.Number) : new Verbatim(roll.Id),
            new Quantity(roll.Length, "m"),
            new Quantity(roll.StartDiameter, "mm"),
            new Quantity(roll.EndDiameter, "mm")),
        Roll = roll,
        After = after,
    });

    private sealed record Notice(RunningUnit Unit, LoopSnapshot Snapshot, uint? ActiveAlarms, RollRecord? Roll);
}
