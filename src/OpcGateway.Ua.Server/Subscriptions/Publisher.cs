using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>Holds one session's waiting Publish requests, and chooses the subscription that gets the next one (Part 4, 5.14.5).</summary>
internal sealed class Publisher(UaServer server, Session session)
{
    private readonly List<Request> requests = [];
    private readonly Queue<PublishResponse> statusChanges = new();
    private long turns;

    public Session Session => session;

    public List<Subscription> Subscriptions { get; } = [];

    public bool HasRequests => requests.Count > 0;

    public Subscription? Find(uint id)
    {
        var subscription = server.Subscriptions.Find(id) is { } found && found.Publisher == this ? found : null;
        subscription?.Touch();
        return subscription;
    }

    public Subscription Get(uint id) => Find(id) ?? throw new UaException(StatusCode.BadSubscriptionIdInvalid);

    public void Accept(SubscriptionAcknowledgement[] acknowledgements, in Reply reply, uint timeoutHint)
    {
        var results = acknowledgements.Length == 0 ? [] : new StatusCode[acknowledgements.Length];
        for (var i = 0; i < results.Length; i++)
        {
            var acknowledgement = acknowledgements[i];
            results[i] = Find(acknowledgement.SubscriptionId)?.Sent.Acknowledge(acknowledgement.SequenceNumber)
                ?? StatusCode.BadSubscriptionIdInvalid;
        }

        if (requests.Count >= ServerLimits.PublishRequests)
        {
            Next().Reply.PostFault(StatusCode.BadTooManyPublishRequests);
        }

        requests.Add(new(reply, results, timeoutHint == 0 ? double.MaxValue : server.Clock.Now + timeoutHint));
        Serve();
    }

    /// <summary>Answers waiting requests for as long as a subscription has a message to send.</summary>
    public void Serve()
    {
        // On a connection that is known to be dead, the notifications would only be lost. On a slow one they wait in their queues.
        while (requests.Count > 0 && requests[0].Reply.Connection is { IsClosed: false, Responses.TakesNotifications: true })
        {
            if (statusChanges.TryDequeue(out var change))
            {
                var (request, w) = (Next(), new UaWriter());
                (request.Reply with { SizeLimit = int.MaxValue }).Write(w, change with { Results = request.Results });
                request.Reply.Post(w);
            }
            else if (Subscriptions.Count == 0)
            {
                Next().Reply.PostFault(StatusCode.BadNoSubscription);
            }
            else if (MostUrgent() is { } subscription)
            {
                var request = Next();
                server.Subscriptions.Encoder.Publish(subscription, request.Reply, request.Results);
                subscription.OnPublished(++turns);
            }
            else
            {
                return;
            }
        }
    }

    /// <summary>Tells the client that a subscription has timed out or was transferred to another session.</summary>
    public void Announce(Subscription subscription, StatusCode status)
    {
        if (statusChanges.Count >= ServerLimits.SubscriptionsPerSession)
        {
            statusChanges.Dequeue();
        }

        statusChanges.Enqueue(new()
        {
            SubscriptionId = subscription.Id,
            NotificationMessage = new()
            {
                SequenceNumber = subscription.Sent.NextNumber,
                PublishTime = server.Clock.Utc,
                NotificationData = [new StatusChangeNotification { Status = status }],
            },
        });
        Serve();
    }

    public uint Cancel(uint handle) =>
        Fail(StatusCode.BadRequestCancelledByClient, handle, static (request, handle) => request.Reply.Handle == handle);

    public void ExpireRequests(double now) => Fail(StatusCode.BadTimeout, now, static (request, now) => now > request.Deadline);

    /// <summary>Forgets the requests of a connection that the session has lost or left.</summary>
    public void DropRequests() => requests.Clear();

    public void Close(bool deleteSubscriptions)
    {
        Fail(StatusCode.BadSessionClosed, 0, static (_, _) => true);
        foreach (var subscription in Subscriptions.ToList())
        {
            subscription.MoveTo(null);
            if (deleteSubscriptions)
            {
                server.Subscriptions.Remove(subscription);
            }
        }
    }

    private Subscription? MostUrgent()
    {
        Subscription? best = null;
        foreach (var subscription in Subscriptions)
        {
            if (subscription.IsDue && (best is null || subscription.GoesBefore(best)))
            {
                best = subscription;
            }
        }

        return best;
    }

    private Request Next()
    {
        var request = requests[0];
        requests.RemoveAt(0);
        return request;
    }

    private uint Fail<T>(StatusCode status, T state, Func<Request, T, bool> which)
    {
        var failed = 0u;
        for (var i = 0; i < requests.Count; i++)
        {
            if (which(requests[i], state))
            {
                requests[i].Reply.PostFault(status);
                requests.RemoveAt(i--);
                failed++;
            }
        }

        return failed;
    }

    private readonly record struct Request(Reply Reply, StatusCode[] Results, double Deadline);
}
