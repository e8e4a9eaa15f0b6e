using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Publishing;

/// <summary>
/// The alarms, rolls and jobs that are not yet in the database, so that they can reach the broker without it. It takes them from the
/// events itself, since the writer may be stuck on the disk.
/// </summary>
internal sealed class UnstoredRecords(EventHub events, int capacity) : IDisposable
{
    private readonly EventQueue queue = events.Subscribe(capacity);
    private readonly Queue<GatewayEvent> waiting = [];
    private readonly HashSet<Guid> sent = [];

    public static string? KindOf(GatewayEvent happening) =>
        happening switch { RollEvent => "roll", JobEvent => "job", AlarmEvent => "alarm", _ => null };

    public List<OutboxRecord> Unsent(int limit)
    {
        lock (waiting)
        {
            TakeNew();
            return
            [
                .. waiting.Where(happening => !sent.Contains(happening.Id)).Take(limit)
                    .Select(each => new OutboxRecord(Sequence: 0, each.Id, KindOf(each)!, each.Source, StoredJson.Write(each))),
            ];
        }
    }

    public void MarkSent(Guid id)
    {
        lock (waiting)
        {
            sent.Add(id);
        }
    }

    public bool WasSent(Guid id)
    {
        lock (waiting)
        {
            return sent.Contains(id);
        }
    }

    /// <summary>Removes this event, which is now stored, and all earlier ones.</summary>
    public void ForgetThrough(GatewayEvent? last)
    {
        lock (waiting)
        {
            TakeNew();
            for (var isHeld = last is not null && waiting.Any(held => held.Id == last.Id); isHeld;)
            {
                isHeld = waiting.Peek().Id != last!.Id;
                sent.Remove(waiting.Dequeue().Id);
            }
        }
    }

    public void Dispose() => queue.Dispose();

    private void TakeNew()
    {
        while (queue.Reader.TryRead(out var happening))
        {
            if (KindOf(happening) is not null)
            {
                waiting.Enqueue(happening);
            }

            if (waiting.Count > capacity)
            {
                sent.Remove(waiting.Dequeue().Id);
            }
        }
    }
}
