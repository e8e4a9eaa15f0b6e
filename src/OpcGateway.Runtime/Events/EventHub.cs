using OpcGateway.Messages;

namespace OpcGateway.Runtime.Events;

/// <summary>Hands every event to every subscriber, in one order, and waits for none of them.</summary>
public sealed class EventHub(TimeProvider time)
{
    private const int LongestText = 1000;

    private readonly List<EventQueue> queues = [];

    public EventQueue Subscribe(int capacity)
    {
        var queue = new EventQueue(this, capacity);
        lock (queues)
        {
            queues.Add(queue);
        }

        return queue;
    }

    /// <summary>Puts what a user did, or tried, on the audit trail. Long texts are cut.</summary>
    public void Audit(string source, string action, string user, Message message, bool succeeded = true, AuditedCall? call = null) =>
        Publish(new AuditEvent
        {
            Id = Guid.NewGuid(),
            Time = time.GetUtcNow().UtcDateTime,
            Source = source,
            Severity = succeeded ? GatewayEvent.Notice : 3 * GatewayEvent.Notice,
            Content = message.Shortened(LongestText),
            Message = Cut($"{message}"),
            Action = action,
            User = Cut(user),
            Succeeded = succeeded,
            Call = call is null ? null : call with { Arguments = [.. call.Arguments.Select(Cut)] },
        });

    internal void Publish(GatewayEvent gatewayEvent)
    {
        lock (queues)
        {
            foreach (var queue in queues)
            {
                queue.Offer(gatewayEvent);
            }
        }
    }

    internal void Remove(EventQueue queue)
    {
        lock (queues)
        {
            queues.Remove(queue);
        }
    }

    private static string Cut(string text) => Verbatim.Cut(text, LongestText);
}
