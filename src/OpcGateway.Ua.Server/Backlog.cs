using System.Collections.Concurrent;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server;

/// <summary>
/// Work from a PLC's cyclic requests that needs the server's lock. The requests queue it here so that they need not wait. It is done before
/// the next publishing cycle or subscription request, so clients see no difference.
/// </summary>
internal sealed class Backlog(UaServer server)
{
    private const int MaxPublishRequests = 1_000;
    private readonly ConcurrentQueue<ValueSource> written = new();
    private readonly ConcurrentQueue<(Session Session, Reply Reply, SubscriptionAcknowledgement[] Acknowledged, uint Timeout)> asked =
        new();

    public void Refresh(ValueSource source)
    {
        if (source.SetListed(true))
        {
            written.Enqueue(source);
        }
    }

    /// <summary>The connection's next request may be a time-critical Exchange, so its Publish is also left to the timer's thread.</summary>
    public void Publish(Session session, UaReader r, in Reply reply, uint timeoutHint)
    {
        var count = r.ReadCount();
        var acknowledged = count == 0 ? [] : new SubscriptionAcknowledgement[Operations.Check(count, ServerLimits.Acknowledgements)];
        for (var i = 0; i < count; i++)
        {
            acknowledged[i] = SubscriptionAcknowledgement.Decode(r);
        }

        asked.Enqueue((session, reply, acknowledged, timeoutHint));
        if (session.User.Role >= Role.Controller && asked.Count < MaxPublishRequests)
        {
            server.WakeTimer();
            return;
        }

        lock (server.Gate)
        {
            Work();
        }
    }

    /// <summary>Call it with the server's lock held.</summary>
    public void Work()
    {
        for (var left = written.Count; left > 0 && written.TryDequeue(out var source); left--)
        {
            source.SetListed(false);
            source.Refresh();
        }

        for (var left = asked.Count; left > 0 && asked.TryDequeue(out var request); left--)
        {
            if (request.Session.Connection == request.Reply.Connection)
            {
                request.Session.Publisher.Accept(request.Acknowledged, request.Reply, request.Timeout);
            }
            else
            {
                request.Reply.PostFault(StatusCode.BadSessionClosed);
            }
        }
    }
}
