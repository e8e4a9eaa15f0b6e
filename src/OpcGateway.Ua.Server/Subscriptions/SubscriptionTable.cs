using System.Security.Cryptography;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>All subscriptions, those without a session too, and the server-wide quotas on them. Guarded by the server's lock.</summary>
internal sealed class SubscriptionTable(UaServer server)
{
    private readonly Dictionary<uint, Subscription> subscriptions = [];
    private readonly ByteBudget retransmission = new(ServerLimits.BufferBytes);
    private readonly HashSet<double> intervals = [];

    // Ids start at a random number, so that a client's id from before a server restart does not match another's subscription.
    private uint lastId = (uint)RandomNumberGenerator.GetInt32(1, 1 << 30);
    private int valueSlots, eventSlots, eventItems, whereCost, linkCount;

    public Dictionary<uint, Subscription>.ValueCollection All => subscriptions.Values;

    public PublishEncoder Encoder { get; } = new(server);

    public int ItemCount { get; private set; }

    public long DroppedNotifications { get; set; }

    public int IntervalCount
    {
        get
        {
            intervals.Clear();
            foreach (var subscription in All)
            {
                intervals.Add(subscription.Interval);
            }

            return intervals.Count;
        }
    }

    public Subscription? Find(uint id) => subscriptions.GetValueOrDefault(id);

    public Subscription Add(Session session)
    {
        if (session.Publisher.Subscriptions.Count >= ServerLimits.SubscriptionsPerSession)
        {
            throw new UaException(StatusCode.BadTooManySubscriptions);
        }

        if (subscriptions.Count >= SessionTable.Quota(ServerLimits.Subscriptions, session.User.Role) && !Evict(session.User, _ => true))
        {
            throw new UaException(StatusCode.BadTooManySubscriptions);
        }

        var subscription = new Subscription(server, ++lastId, retransmission);
        subscriptions.Add(subscription.Id, subscription);
        subscription.MoveTo(session);
        server.Counters.CumulatedSubscriptionCount++;
        return subscription;
    }

    public void Remove(Subscription subscription)
    {
        subscriptions.Remove(subscription.Id);
        subscription.MoveTo(null);
        subscription.Remove([.. subscription.Items.Keys]);
        subscription.Sent.Clear();
    }

    /// <summary>A client that crashes leaves its items behind. They are removed when a connected client needs their quota.</summary>
    public bool MakeRoomForItem(Subscription subscription, bool events)
    {
        var (owner, hasRoom) = (subscription.Owner, subscription.Items.Count < ServerLimits.MonitoredItemsPerSubscription);
        while (hasRoom && events && eventItems >= SessionTable.Quota(ServerLimits.EventItems, owner.Role))
        {
            hasRoom = EvictFor(subscription, static (_, other) => other.EventItems > 0);
        }

        while (hasRoom && ItemCount >= SessionTable.Quota(ServerLimits.MonitoredItems, owner.Role))
        {
            hasRoom = EvictFor(subscription, static (_, other) => other.Items.Count > 0);
        }

        return hasRoom;
    }

    /// <summary>The same for <paramref name="added"/> where operands.</summary>
    public bool MakeRoomForFilter(Subscription subscription, int added)
    {
        var hasRoom = true;
        while (hasRoom && added > 0 && whereCost + added > SessionTable.Quota(ServerLimits.WhereCost, subscription.Owner.Role))
        {
            hasRoom = EvictFor(subscription, static (_, other) => other.WhereCost > 0);
        }

        return hasRoom;
    }

    /// <summary>The same for a triggering link.</summary>
    public bool MakeRoomForLink(Subscription subscription) =>
        linkCount < ServerLimits.TriggerLinks || EvictFor(subscription, static (_, other) => other.LinkCount > 0);

    public void CountWhereCost(Subscription subscription, int change) =>
        (whereCost, subscription.WhereCost) = (whereCost + change, subscription.WhereCost + change);

    public void CountLinks(Subscription subscription, int change) =>
        (linkCount, subscription.LinkCount) = (linkCount + change, subscription.LinkCount + change);

    /// <summary>Adds an item to the counts (1), or removes it (-1).</summary>
    public void Count(MonitoredItem item, int change)
    {
        ItemCount += change;
        eventItems += item is EventItem ? change : 0;
        item.Subscription.EventItems += item is EventItem ? change : 0;
        if (change < 0)
        {
            ResizeQueue(item, 1);
            CountLinks(item.Subscription, -item.Links?.Count ?? 0);
            CountWhereCost(item.Subscription, -(item as EventItem)?.WhereCost ?? 0);
        }
    }

    /// <summary>
    /// Returns the queue size that an item gets. To make room for it, only abandoned subscriptions of the same client are removed.
    /// </summary>
    public int ResizeQueue(MonitoredItem item, int wanted)
    {
        ref var slots = ref item is EventItem ? ref eventSlots : ref valueSlots;
        var own = item is EventItem ? ServerLimits.OwnEventQueueSize : 1;
        var (held, needed) = (Math.Max(0, item.QueueSize - own), Math.Max(0, wanted - own));
        while (slots - held + needed > ServerLimits.QueueSlots && EvictFor(item.Subscription, static (requester, other) =>
            other.Items.Count > 0 && other.Owner.Name == requester.Owner.Name && other.OwnerApplication == requester.OwnerApplication))
        {
        }

        var granted = Math.Min(needed, held + ServerLimits.QueueSlots - slots);
        slots += granted - held;
        return wanted - (needed - granted);
    }

    /// <summary>Returns when the next cycle ends.</summary>
    public double RunDueCycles(double now)
    {
        var next = double.MaxValue;
        foreach (var subscription in All)
        {
            if (now >= subscription.NextCycle)
            {
                var publisher = subscription.Publisher;
                if (!subscription.RunCycle(now))
                {
                    Remove(subscription);
                    publisher?.Announce(subscription, StatusCode.BadTimeout);
                    continue;
                }

                publisher?.Serve();
            }

            next = Math.Min(next, subscription.NextCycle);
        }

        return next;
    }

    /// <summary>Sends all that is queued without waiting for the cycles to end.</summary>
    public void PublishAllNow()
    {
        foreach (var subscription in All)
        {
            subscription.TakeWaiting(double.MaxValue);
            subscription.IsDue = subscription.HasNotifications;
            subscription.Publisher?.Serve();
        }
    }

    private bool EvictFor(Subscription requester, Func<Subscription, Subscription, bool> helps) =>
        Evict(requester.Owner, other => other.Publisher != requester.Publisher && helps(requester, other));

    /// <summary>Ends the subscription that has been abandoned longest, but never one of a higher role.</summary>
    private bool Evict(Identity requester, Func<Subscription, bool> helps)
    {
        var victim = All.Where(other => other.Owner.Role <= requester.Role && helps(other) && other.IsAbandoned)
            .MinBy(other => other.LastRequestTime);
        if (victim is not null)
        {
            var publisher = victim.Publisher;
            Remove(victim);
            publisher?.Announce(victim, StatusCode.BadTimeout);
        }

        return victim is not null;
    }
}
