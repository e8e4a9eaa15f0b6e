using System.Security.Cryptography;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>All subscriptions, those without a session too, and the server-wide quotas on them. Guarded by the server's gate.</summary>
internal sealed class SubscriptionTable(UaServer server)
{
    private readonly Dictionary<uint, Subscription> subscriptions = [];
    private readonly ByteBudget retransmission = new(ServerLimits.BufferBytes);
    private readonly HashSet<double> intervals = [];

    // From a random start, so that a client that outlives a restart does not meet its old id on another's subscription.
    private uint lastId = (uint)RandomNumberGenerator.GetInt32(1, 1 << 30);
    private int queueSlots, eventItems;

    public Dictionary<uint, Subscription>.ValueCollection All => subscriptions.Values;

    public PublishEncoder Encoder { get; } = new(server);

    public int ItemCount { get; private set; }

    public int LinkCount { get; set; }

    public int WhereCost { get; set; }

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

        if (subscriptions.Count >= SessionTable.Quota(ServerLimits.Subscriptions, session.User.Role))
        {
            Remove(All.FirstOrDefault(other => other.Publisher is null && other.Owner.Role <= session.User.Role)
                ?? throw new UaException(StatusCode.BadTooManySubscriptions));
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

    public bool HasRoomForItem(Subscription subscription, bool events) =>
        subscription.Items.Count < ServerLimits.MonitoredItemsPerSubscription
        && ItemCount < SessionTable.Quota(ServerLimits.MonitoredItems, subscription.Owner.Role)
        && (!events || eventItems < SessionTable.Quota(ServerLimits.EventItems, subscription.Owner.Role));

    /// <summary>Books an item in (1) or out (-1).</summary>
    public void Count(MonitoredItem item, int change)
    {
        ItemCount += change;
        eventItems += item is EventItem ? change : 0;
        if (change < 0)
        {
            ResizeQueue(item.QueueSize, 1);
            LinkCount -= item.Links?.Count ?? 0;
            WhereCost -= (item as EventItem)?.WhereCost ?? 0;
        }
    }

    /// <summary>Returns the size that a queue gets.</summary>
    public int ResizeQueue(int size, int wanted)
    {
        var granted = Math.Min(wanted, size + ServerLimits.QueueSlots - queueSlots);
        queueSlots += granted - size;
        return granted;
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
}
