using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>Monitors an object's events. Its queue holds the events themselves, which all items share.</summary>
internal sealed class EventItem(Subscription subscription, Node notifier) : MonitoredItem(subscription, notifier)
{
    private readonly RingQueue<UaEvent> queue = new();

    // Overflow notices and refreshes are kept outside the queue. So they are never dropped, and need no room in it.
    private readonly List<UaEvent> notices = [];
    private IEnumerator<UaEvent>? refresh;
    private EventQuery? query;
    private int queuedBeforeRefresh;

    public override bool HasQueued => queue.Count + notices.Count > 0 || refresh is not null;

    /// <summary>True until the client has been sent the end of the last refresh.</summary>
    public bool IsRefreshing => refresh is not null && Mode == MonitoringMode.Reporting;

    /// <summary>Its share of <see cref="ServerLimits.WhereCost"/>.</summary>
    public int WhereCost { get; private set; }

    private bool RefreshIsNext => refresh is not null && queuedBeforeRefresh == 0;

    /// <summary>
    /// The client is asked for a new refresh only after the present one has ended, because it could not start one before.
    /// </summary>
    private bool NoticeIsNext => refresh is null && notices.Count > 0 && (DiscardsOldest || queue.Count == 0);

    public void Offer(UaEvent e)
    {
        if (query!.Matches(e))
        {
            queue.Add(e);
            Trim();
            OnQueued();
        }
    }

    /// <summary>
    /// The refresh is sent after the events already queued and before later ones. Its markers skip the where clause (Part 9, 4.5).
    /// </summary>
    public void Refresh(UaEvent start, UaEvent[] retained, UaEvent end)
    {
        if (Mode != MonitoringMode.Disabled)
        {
            refresh = retained.Where(e => Server.Events.Reaches(e, Node) && query!.Matches(e)).Prepend(start).Append(end).GetEnumerator();
            refresh.MoveNext();
            queuedBeforeRefresh = queue.Count;
            notices.RemoveAll(AsksForRefresh);
            OnQueued();
        }
    }

    public override void WriteFirst(UaWriter w)
    {
        var first = RefreshIsNext ? refresh!.Current : NoticeIsNext ? notices[0] : queue[0];
        w.WriteUInt32(ClientHandle);
        w.WriteArray(query!.Select(first, Subscription.Locale), static (w, field) => w.WriteVariant(field));
    }

    public override void RemoveFirst()
    {
        if (RefreshIsNext)
        {
            refresh = refresh!.MoveNext() ? refresh : null;
        }
        else if (NoticeIsNext)
        {
            notices.RemoveAt(0);
        }
        else
        {
            queue.RemoveFirst();
            queuedBeforeRefresh = Math.Max(0, queuedBeforeRefresh - 1);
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
        if (!table.MakeRoomForFilter(Subscription, added))
        {
            return StatusCode.BadResourceUnavailable;
        }

        table.CountWhereCost(Subscription, added);
        (query, WhereCost) = (created, WhereCost + added);
        return status;
    }

    /// <summary>0 asks for the default and 1 for the least; either way there is room for all alarms to change at once.</summary>
    protected override int ReviseQueueSize(uint requested) =>
        (int)Math.Min(
            ServerLimits.EventQueueSize,
            requested > 1 ? requested : Math.Max(ServerLimits.OwnEventQueueSize, Server.Events.ConditionCount + 2));

    protected override void Trim()
    {
        while (queue.Count > QueueSize)
        {
            var place = DiscardsOldest ? 0 : queue.Count - 1;
            var (lost, isCoveredByRefresh) = (queue[place], place < queuedBeforeRefresh);
            queuedBeforeRefresh -= isCoveredByRefresh ? 1 : 0;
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
                notices.Add(Server.Events.SystemEvent(Ids.EventQueueOverflowEventType, "Events were lost: the queue is full."));
            }

            if (!lost.ConditionId.IsNull && !isCoveredByRefresh && !notices.Exists(AsksForRefresh))
            {
                notices.Add(Server.Events.SystemEvent(Ids.RefreshRequiredEventType, "Alarm events were lost: call ConditionRefresh."));
            }
        }

        queue.Shrink(QueueSize + 1);
    }

    protected override void Enable(bool on)
    {
        Server.Events.Watch(this, on);
        queue.Clear();
        notices.Clear();
        (refresh, queuedBeforeRefresh) = (null, 0);
    }

    private static bool AsksForRefresh(UaEvent notice) => notice.Type.Id == Ids.RefreshRequiredEventType;
}
