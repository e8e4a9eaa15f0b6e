using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>A subscription's items and its publishing cycle (Part 4, 5.14.1).</summary>
internal sealed class Subscription(UaServer server, uint id, ByteBudget retransmission)
{
    private readonly Queue<MonitoredItem> ready = new();
    private readonly Queue<MonitoredItem> triggers = new();
    private readonly List<DataItem> waiting = [];
    private uint lastItemId, emptyCycles, unservedCycles;
    private bool hasPublished;
    private long lastTurn;

    public UaServer Server => server;

    public uint Id => id;

    /// <summary>
    /// Null once its session has ended. The subscription then stays until its lifetime ends, so that another session can take it over.
    /// </summary>
    public Publisher? Publisher { get; private set; }

    public Identity Owner { get; private set; } = new("", Role.None);

    /// <summary>The application that made it, which alone may take it over from an anonymous session.</summary>
    public string OwnerApplication { get; private set; } = "";

    public MessageSecurityMode OwnerMode { get; private set; }

    public string Locale { get; private set; } = "";

    public Dictionary<uint, MonitoredItem> Items { get; } = [];

    /// <summary>These three are its shares of the server's quotas.</summary>
    public int EventItems { get; set; }

    public int WhereCost { get; set; }

    public int LinkCount { get; set; }

    public SentMessages Sent { get; } = new(retransmission);

    public double Interval { get; private set; }

    public uint KeepAliveCount { get; private set; }

    public uint LifetimeCount { get; private set; }

    public uint MaxNotifications { get; private set; }

    public byte Priority { get; private set; }

    public bool IsEnabled { get; set; }

    public double NextCycle { get; private set; }

    /// <summary>It has notifications or a keep-alive to send, and waits for a Publish request.</summary>
    public bool IsDue { get; set; }

    /// <summary>When its client last sent a request.</summary>
    public double LastRequestTime => Publisher?.Session.LastRequest ?? double.MinValue;

    /// <summary>True if its session has ended, has lost its connection, or has stopped sending requests, as after a power cut.</summary>
    public bool IsAbandoned => Publisher?.Session.Connection is null
        || server.Clock.Now - LastRequestTime > ServerLimits.SilenceTime + (2 * KeepAliveCount * Interval);

    public bool HasNotifications => IsEnabled && NextReady() is not null;

    public void MoveTo(Session? session)
    {
        Publisher?.Subscriptions.Remove(this);
        Publisher = session?.Publisher;
        if (session is not null)
        {
            session.Publisher.Subscriptions.Add(this);
            TakeOwner(session);
        }

        Touch();
    }

    /// <summary>Makes the session's present user the owner. Items that monitor access rights then show that user's rights.</summary>
    public void TakeOwner(Session session)
    {
        var rightsChange = Owner.Role != session.User.Role;
        (Owner, OwnerApplication, OwnerMode, Locale) = (session.User, session.ApplicationUri, session.Mode, session.Locale);
        foreach (var item in rightsChange ? Items.Values.OfType<DataItem>() : [])
        {
            item.SampleRights();
        }
    }

    /// <summary>Revises what a client asks for; it never refuses.</summary>
    public void Configure(double interval, uint keepAlive, uint lifetime, uint maxNotifications, byte priority, double sessionTimeout)
    {
        // A waiting Publish does not keep a session alive. So the keep-alive, which prompts the next Publish, must come before the timeout.
        var longestSilence = Math.Min(sessionTimeout * 0.75, ServerLimits.MaxInterval);
        Interval = interval > ServerLimits.MinPublishingInterval ? Math.Min(interval, longestSilence) : ServerLimits.MinPublishingInterval;
        KeepAliveCount = Math.Clamp(keepAlive == 0 ? 3 : keepAlive, 1, (uint)Math.Max(1, longestSilence / Interval));
        LifetimeCount = Math.Clamp(lifetime, 3 * KeepAliveCount, (uint)(ServerLimits.MaxSubscriptionLifetime / Interval));
        (MaxNotifications, Priority) = (maxNotifications == 0 ? uint.MaxValue : maxNotifications, priority);
        NextCycle = server.Clock.Now + Interval;
        server.WakeTimer();
    }

    /// <summary>Any request that names the subscription shows that its client is alive.</summary>
    public void Touch() => unservedCycles = 0;

    public uint Add(MonitoredItem item)
    {
        Items.Add(++lastItemId, item);
        server.Subscriptions.Count(item, 1);
        return lastItemId;
    }

    public void Remove(ICollection<uint> ids)
    {
        var removed = new HashSet<MonitoredItem>();
        foreach (var itemId in ids)
        {
            if (Items.Remove(itemId, out var item))
            {
                item.SetMode(MonitoringMode.Disabled);
                server.Subscriptions.Count(item, -1);
                removed.Add(item);
            }
        }

        foreach (var item in Items.Values)
        {
            if (item.Links?.RemoveWhere(removed.Contains) is > 0 and var count)
            {
                server.Subscriptions.CountLinks(this, -count);
                item.Links.TrimExcess();
            }
        }

        // While publishing is disabled, nothing else would remove deleted items from the queue.
        for (var count = ready.Count; count > 0; count--)
        {
            var item = ready.Dequeue();
            if (!removed.Contains(item))
            {
                ready.Enqueue(item);
            }
        }

        waiting.RemoveAll(removed.Contains);
        if (Items.Count < Items.Capacity / 4)
        {
            // The quotas count only existing items, so the memory of deleted items must be released.
            Items.TrimExcess();
            ready.TrimExcess();
            triggers.TrimExcess();
            waiting.TrimExcess();
        }
    }

    /// <summary>A triggered item may trigger others. They are queued, because recursion on a long chain would overflow the stack.</summary>
    public void Trigger(MonitoredItem item)
    {
        triggers.Enqueue(item);
        if (triggers.Count > 1)
        {
            return;
        }

        while (triggers.TryPeek(out var next))
        {
            next.TriggerLinks();
            triggers.Dequeue();
        }
    }

    public void List(MonitoredItem item)
    {
        if (!item.IsListed && item.CanReport)
        {
            item.IsListed = true;
            ready.Enqueue(item);
        }
    }

    public void Wait(DataItem item)
    {
        if (!item.IsWaiting)
        {
            item.IsWaiting = true;
            waiting.Add(item);
        }
    }

    /// <summary>The item whose notification is next to go.</summary>
    public MonitoredItem? NextReady()
    {
        while (ready.TryPeek(out var item))
        {
            if (item.CanReport)
            {
                return item;
            }

            item.IsListed = item.IsTriggered = false;
            ready.Dequeue();
        }

        return null;
    }

    public void ResendData()
    {
        foreach (var item in Items.Values.OfType<DataItem>().Where(item => item is { Mode: MonitoringMode.Reporting, HasQueued: false }))
        {
            item.SampleNow();
        }
    }

    /// <summary>Ends a publishing cycle. False when the subscription's lifetime has run out.</summary>
    public bool RunCycle(double now)
    {
        NextCycle = NextCycle + Interval > now ? NextCycle + Interval : now + Interval;
        TakeWaiting(now);
        unservedCycles = Publisher?.HasRequests == true ? 0 : unservedCycles + 1;
        IsDue |= HasNotifications || !hasPublished || ++emptyCycles >= KeepAliveCount;
        return unservedCycles < LifetimeCount;
    }

    public void TakeWaiting(double now)
    {
        var kept = 0;
        for (var i = 0; i < waiting.Count; i++)
        {
            var item = waiting[i];
            item.IsWaiting = item.TakePendingIfDue(now);
            if (item.IsWaiting)
            {
                waiting[kept++] = item;
            }
        }

        waiting.RemoveRange(kept, waiting.Count - kept);
    }

    /// <summary>The higher priority goes first; those of one priority take turns.</summary>
    public bool GoesBefore(Subscription other) => Priority != other.Priority ? Priority > other.Priority : lastTurn < other.lastTurn;

    /// <param name="turn">How many messages its publisher has sent.</param>
    public void OnPublished(long turn)
    {
        (lastTurn, hasPublished, IsDue) = (turn, true, HasNotifications);
        (emptyCycles, unservedCycles) = (0, 0);
    }
}
