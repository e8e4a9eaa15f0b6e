using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>The subscription service set (Part 4, 5.14), but for Publish and Republish.</summary>
internal sealed class SubscriptionServices(UaServer server)
{
    public CreateSubscriptionResponse Create(Session session, CreateSubscriptionRequest request)
    {
        var subscription = server.Subscriptions.Add(session);
        subscription.IsEnabled = request.PublishingEnabled;
        subscription.Configure(request.RequestedPublishingInterval, request.RequestedMaxKeepAliveCount, request.RequestedLifetimeCount,
            request.MaxNotificationsPerPublish, request.Priority, session.Timeout);
        return new()
        {
            SubscriptionId = subscription.Id,
            RevisedPublishingInterval = subscription.Interval,
            RevisedLifetimeCount = subscription.LifetimeCount,
            RevisedMaxKeepAliveCount = subscription.KeepAliveCount,
        };
    }

    public static ModifySubscriptionResponse Modify(Session session, ModifySubscriptionRequest request)
    {
        var subscription = session.Publisher.Get(request.SubscriptionId);
        subscription.Configure(request.RequestedPublishingInterval, request.RequestedMaxKeepAliveCount, request.RequestedLifetimeCount,
            request.MaxNotificationsPerPublish, request.Priority, session.Timeout);
        return new()
        {
            RevisedPublishingInterval = subscription.Interval,
            RevisedLifetimeCount = subscription.LifetimeCount,
            RevisedMaxKeepAliveCount = subscription.KeepAliveCount,
        };
    }

    public static SetPublishingModeResponse SetPublishingMode(Session session, SetPublishingModeRequest request) =>
        new() { Results = Each(session, request.SubscriptionIds, subscription => subscription.IsEnabled = request.PublishingEnabled) };

    public DeleteSubscriptionsResponse Delete(Session session, DeleteSubscriptionsRequest request)
    {
        var results = Each(session, request.SubscriptionIds, server.Subscriptions.Remove);
        session.Publisher.Serve();
        return new() { Results = results };
    }

    public TransferSubscriptionsResponse Transfer(Session session, TransferSubscriptionsRequest request)
    {
        TransferResult TransferOne(uint id) => Transfer(session, id, request.SendInitialValues);
        return new() { Results = Operations.Each(request.SubscriptionIds, TransferOne, ServerLimits.SubscriptionsPerSession) };
    }

    private TransferResult Transfer(Session session, uint id, bool sendInitialValues)
    {
        if (server.Subscriptions.Find(id) is not { } subscription)
        {
            return new() { StatusCode = StatusCode.BadSubscriptionIdInvalid };
        }

        var old = subscription.Publisher;
        if (old != session.Publisher)
        {
            if (!MayTakeOver(session, subscription))
            {
                return new() { StatusCode = StatusCode.BadUserAccessDenied };
            }

            if (session.Publisher.Subscriptions.Count >= ServerLimits.SubscriptionsPerSession)
            {
                return new() { StatusCode = StatusCode.BadTooManySubscriptions };
            }

            subscription.MoveTo(session);
            old?.Announce(subscription, StatusCode.GoodSubscriptionTransferred);
        }

        if (sendInitialValues)
        {
            subscription.ResendData();
        }

        return new() { AvailableSequenceNumbers = subscription.Sent.Available };
    }

    /// <summary>
    /// The user must be the same, and the channel at least as secure. Anonymous users cannot be told apart, so for them the application
    /// must be the same, which needs a certificate.
    /// </summary>
    private static bool MayTakeOver(Session session, Subscription subscription) =>
        session.User.Name == subscription.Owner.Name && session.Mode >= subscription.OwnerMode
        && (session.User.Name != Identity.Anonymous
            || (subscription.OwnerMode != MessageSecurityMode.None && session.ApplicationUri == subscription.OwnerApplication));

    private static StatusCode[] Each(Session session, uint[] ids, Action<Subscription> act) => Operations.Each(ids, id =>
    {
        if (session.Publisher.Find(id) is not { } subscription)
        {
            return StatusCode.BadSubscriptionIdInvalid;
        }

        act(subscription);
        return StatusCode.Good;
    });
}
