using System.Collections.Concurrent;
using OpcGateway.Control.Alarms;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;

namespace OpcGateway.Runtime.Events;

/// <summary>
/// Alarm changes, finished rolls and command bits that the scan has queued. Making and publishing their events allocates and takes locks,
/// so another thread does that.
/// </summary>
internal sealed class ScanEventQueue(EventHub events)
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

    public void AddCommands(RunningLoop loop, in LoopSnapshot snapshot) => TryAdd(loop, in snapshot, activeAlarms: null, roll: null);

    public void Dispatch()
    {
        lock (dispatching)
        {
            while (queue.TryDequeue(out var notice))
            {
                Interlocked.Decrement(ref count);
                if (notice.Roll is { } roll)
                {
                    AnnounceRoll(notice.Loop, roll, notice.Snapshot);
                }
                else if (notice.ActiveAlarms is { } active)
                {
                    UpdateAlarms(notice.Loop, notice.Snapshot, active);
                }
                else
                {
                    CommandBits.Handle(notice.Loop, notice.Snapshot, events);
                }
            }
        }
    }

    private static void UpdateAlarms(RunningLoop loop, in LoopSnapshot snapshot, uint active)
    {
        foreach (var (alarm, condition) in LoopAlarms.All.Zip(loop.Alarms))
        {
            if (!alarm.IsActive(active))
            {
                condition.Clear(snapshot.Time);
            }
            else if (!condition.State.Active)
            {
                var message = AlarmMessages.Describe(alarm.Id, loop.Config, in snapshot.Inputs, in snapshot.Outputs);
                condition.Raise(message, snapshot.Time);
            }
        }
    }

    private bool TryAdd(RunningLoop loop, in LoopSnapshot snapshot, uint? activeAlarms, RollRecord? roll)
    {
        if (Volatile.Read(ref count) >= Capacity)
        {
            Interlocked.Increment(ref dropped);
            return false;
        }

        Interlocked.Increment(ref count);
        queue.Enqueue(new Notice(loop, snapshot, activeAlarms, roll));
        return true;
    }

    private void AnnounceRoll(RunningLoop loop, RollRecord roll, in LoopSnapshot after) => events.Publish(new RollEvent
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

    private sealed record Notice(RunningLoop Loop, LoopSnapshot Snapshot, uint? ActiveAlarms, RollRecord? Roll);
}
