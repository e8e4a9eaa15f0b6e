using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>Monitors an object's events. Its queue holds the events themselves, which all items share.</summary>
internal sealed class EventItem(Subscription subscription, Node notifier) : MonitoredItem(subscription, notifier)
{
    private readonly RingQueue<UaEvent> queue = new();

    // What tells the client of an overflow. It stands outside the queue, so that it is never dropped itself.
    private readonly Queue<UaEvent> notices = new();
    private EventQuery? query;
    private int refreshLeft;
    private bool lostConditions;

    public override bool HasQueued => queue.Count + notices.Count > 0;

    /// <summary>True until the client has been sent the end of the last refresh.</summary>
    public bool IsRefreshing => refreshLeft > 0;

    /// <summary>Its share of <see cref="ServerLimits.WhereCost"/>.</summary>
    public int WhereCost { get; private set; }

    private bool NoticeIsNext => notices.Count > 0 && (DiscardsOldest || queue.Count == 0);

    public void Offer(UaEvent e)
    {
        if (query!.Matches(e))
        {
            Add(e);
        }
    }

    /// <summary>The markers skip the where clause (Part 9, 4.5).</summary>
    public void Refresh(UaEvent start, IEnumerable<UaEvent> retained, UaEvent end)
    {
        if (Mode != MonitoringMode.Disabled)
        {
            Add(start);
            foreach (var e in retained)
            {
                Offer(e);
            }

            Add(end);
            refreshLeft = Mode == MonitoringMode.Reporting ? queue.Count : 0;
        }
    }

    public override void WriteFirst(UaWriter w)
    {
        w.WriteUInt32(ClientHandle);
        w.WriteArray(query!.Select(NoticeIsNext ? notices.Peek() : queue[0]), static (w, field) => w.WriteVariant(field));
    }

    public override void RemoveFirst()
    {
        if (NoticeIsNext)
        {
            notices.Dequeue();
            lostConditions &= notices.Count > 0;
        }
        else
        {
            queue.RemoveFirst();
            refreshLeft = Math.Min(refreshLeft - 1, queue.Count);
        }
    }

    protected override StatusCode SetFilter(MonitoringParameters parameters, TimestampsToReturn timestamps, out IStructure? result)
    {
        if (parameters.Filter is not EventFilter filter)
        {
            result = null;
            return parameters.Filter is null ? StatusCode.BadMonitoredItemFilterInvalid : StatusCode.BadFilterNotAllowed;
        }

        var status = EventQuery.Create(Server.Space, filter, out var created, out var details);
        result = details;
        if (status != StatusCode.Good)
        {
            return status;
        }

        var (table, added) = (Server.Subscriptions, WhereClause.CostOf(filter.WhereClause) - WhereCost);
        if (added > 0 && table.WhereCost + added > SessionTable.Quota(ServerLimits.WhereCost, Subscription.Owner.Role))
        {
            return StatusCode.BadResourceUnavailable;
        }

        table.WhereCost += added;
        (query, WhereCost) = (created, WhereCost + added);
        return status;
    }

    /// <summary>0 asks for the default and 1 for the least; either way there is room for a refresh.</summary>
    protected override int ReviseQueueSize(uint requested) =>
        (int)Math.Min(ServerLimits.EventQueueSize, requested > 1 ? requested : Math.Max(1000, Server.Events.ConditionCount + 2));

    protected override void Trim()
    {
        while (queue.Count > QueueSize)
        {
            var lost = queue[DiscardsOldest ? 0 : queue.Count - 1];
            if (DiscardsOldest)
            {
                queue.RemoveFirst();
            }
            else
            {
                queue.RemoveLast();
            }

            Server.Subscriptions.DroppedNotifications++;
            if (notices.Count == 0)
            {
                notices.Enqueue(Server.Events.SystemEvent(Ids.EventQueueOverflowEventType, "Events were lost: the queue is full."));
            }

            if (!lost.ConditionId.IsNull && !lostConditions)
            {
                lostConditions = true;
                notices.Enqueue(Server.Events.SystemEvent(Ids.RefreshRequiredEventType, "Alarm events were lost: call ConditionRefresh."));
            }
        }

        queue.Shrink(QueueSize + 1);
    }

    protected override void Enable(bool on)
    {
        Server.Events.Watch(this, on);
        queue.Clear();
        notices.Clear();
        (refreshLeft, lostConditions) = (0, false);
    }

    private void Add(UaEvent e)
    {
        queue.Add(e);
        Trim();
        OnQueued();
    }
}
