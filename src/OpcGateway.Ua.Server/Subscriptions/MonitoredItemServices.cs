using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>The monitored item service set (Part 4, 5.13), but for <see cref="ItemCreation"/>.</summary>
internal sealed class MonitoredItemServices(UaServer server)
{
    public static ModifyMonitoredItemsResponse Modify(Session session, ModifyMonitoredItemsRequest request)
    {
        var (subscription, timestamps) = (session.Publisher.Get(request.SubscriptionId), AttributeReader.Check(request.TimestampsToReturn));
        return new() { Results = Operations.Each(request.ItemsToModify, Modify) };

        MonitoredItemModifyResult Modify(MonitoredItemModifyRequest change)
        {
            if (!subscription.Items.TryGetValue(change.MonitoredItemId, out var item))
            {
                return new() { StatusCode = StatusCode.BadMonitoredItemIdInvalid };
            }

            return new()
            {
                StatusCode = item.Configure(change.RequestedParameters, timestamps, out var filterResult),
                FilterResult = filterResult,
                RevisedSamplingInterval = item.SamplingInterval,
                RevisedQueueSize = (uint)item.QueueSize,
            };
        }
    }

    public static SetMonitoringModeResponse SetMode(Session session, SetMonitoringModeRequest request)
    {
        var subscription = session.Publisher.Get(request.SubscriptionId);
        var mode = Enum.IsDefined(request.MonitoringMode)
            ? request.MonitoringMode
            : throw new UaException(StatusCode.BadMonitoringModeInvalid);
        return new()
        {
            Results = Operations.Each(request.MonitoredItemIds, id =>
            {
                var item = subscription.Items.GetValueOrDefault(id);
                item?.SetMode(mode);
                return Known(item is not null);
            }),
        };
    }

    public SetTriggeringResponse SetTriggering(Session session, SetTriggeringRequest request)
    {
        var subscription = session.Publisher.Get(request.SubscriptionId);
        var (table, items) = (server.Subscriptions, subscription.Items);
        Operations.Check(request.LinksToAdd.Length + request.LinksToRemove.Length);
        var trigger = items.GetValueOrDefault(request.TriggeringItemId) ?? throw new UaException(StatusCode.BadMonitoredItemIdInvalid);
        var links = trigger.Links ??= [];
        var (before, hasRoom) = (links.Count, true);
        var removed = Array.ConvertAll(request.LinksToRemove, id => Known(items.TryGetValue(id, out var item) && links.Remove(item)));
        table.CountLinks(subscription, links.Count - before);
        var added = Array.ConvertAll(request.LinksToAdd, Link);
        if (removed.Length > 0)
        {
            links.TrimExcess();
        }

        return new() { RemoveResults = removed, AddResults = added };

        StatusCode Link(uint id)
        {
            if (!items.TryGetValue(id, out var item))
            {
                return StatusCode.BadMonitoredItemIdInvalid;
            }

            hasRoom = hasRoom && table.MakeRoomForLink(subscription);
            if (!hasRoom)
            {
                return StatusCode.BadResourceUnavailable;
            }

            table.CountLinks(subscription, links.Add(item) ? 1 : 0);
            return StatusCode.Good;
        }
    }

    public static DeleteMonitoredItemsResponse Delete(Session session, DeleteMonitoredItemsRequest request)
    {
        var (subscription, ids) = (session.Publisher.Get(request.SubscriptionId), new HashSet<uint>());
        var results = Operations.Each(request.MonitoredItemIds, id => Known(subscription.Items.ContainsKey(id) && ids.Add(id)));
        subscription.Remove(ids);
        return new() { Results = results };
    }

    private static StatusCode Known(bool known) => known ? StatusCode.Good : StatusCode.BadMonitoredItemIdInvalid;
}
