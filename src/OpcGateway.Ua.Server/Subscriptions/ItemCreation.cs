using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Connections;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>
/// One CreateMonitoredItems (Part 4, 5.13.2). It takes the server's lock for one item at a time, so that all subscriptions go on meanwhile.
/// </summary>
internal sealed class ItemCreation(UaServer server, Session session, Connection connection, CreateMonitoredItemsRequest request)
{
    private readonly ValueViews views = new();
    private readonly List<uint> created = [];

    public CreateMonitoredItemsResponse Run()
    {
        Subscription subscription;
        lock (server.Gate)
        {
            server.Backlog.Work();
            subscription = Subscription();
        }

        try
        {
            var timestamps = AttributeReader.Check(request.TimestampsToReturn);
            var results = Operations.Throttled(request.ItemsToCreate, item => Create(item, timestamps));
            Release();
            return new() { Results = results };
        }
        catch (UaException) when (created.Count > 0)
        {
            // The subscription has left this session, and its next owner could never learn these items' ids.
            lock (server.Gate)
            {
                subscription.Remove(created);
            }

            throw;
        }
    }

    private Subscription Subscription()
    {
        session.ThrowIfGone(connection);
        return session.Publisher.Get(request.SubscriptionId);
    }

    /// <summary>
    /// Some clients drop the notifications of an item whose creation has not been answered, and with them its first value.
    /// </summary>
    private void Release()
    {
        lock (server.Gate)
        {
            var subscription = Subscription();
            foreach (var id in created)
            {
                subscription.Items.GetValueOrDefault(id)?.Release();
            }
        }
    }

    private MonitoredItemCreateResult Create(MonitoredItemCreateRequest wanted, TimestampsToReturn timestamps)
    {
        var status = AttributeReader.Read(server.Space, views, wanted.ItemToMonitor, session.User.Role, out var node, out var range, out _);
        if (status != StatusCode.Good)
        {
            return new() { StatusCode = status };
        }

        lock (server.Gate)
        {
            return Create(Subscription(), wanted, node!, range, timestamps);
        }
    }

    private MonitoredItemCreateResult Create(
        Subscription subscription, MonitoredItemCreateRequest wanted, Node node, IndexRange? range, TimestampsToReturn timestamps)
    {
        var attribute = (AttributeId)wanted.ItemToMonitor.AttributeId;
        var events = attribute == AttributeId.EventNotifier;
        var status = !Enum.IsDefined(wanted.MonitoringMode) ? StatusCode.BadMonitoringModeInvalid
            : events && node is not ObjectNode { IsNotifier: true } ? StatusCode.BadNotReadable
            : !server.Subscriptions.MakeRoomForItem(subscription, events) ? StatusCode.BadTooManyMonitoredItems
            : StatusCode.Good;
        if (status != StatusCode.Good)
        {
            return new() { StatusCode = status };
        }

        MonitoredItem item = events ? new EventItem(subscription, node) : new DataItem(subscription, node, attribute, range);
        status = item.Configure(wanted.RequestedParameters, timestamps, out var filterResult);
        if (status != StatusCode.Good)
        {
            return new() { StatusCode = status, FilterResult = filterResult };
        }

        created.Add(subscription.Add(item));
        item.SetMode(wanted.MonitoringMode);
        return new()
        {
            MonitoredItemId = created[^1],
            FilterResult = filterResult,
            RevisedSamplingInterval = item.SamplingInterval,
            RevisedQueueSize = (uint)item.QueueSize,
        };
    }
}
