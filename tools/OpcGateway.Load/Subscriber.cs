using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>Takes every change of some loops' variables, and counts the scans that went missing.</summary>
internal sealed class Subscriber
{
    private readonly Client client;
    private readonly uint subscription;
    private readonly Dictionary<uint, double> lastScans = [];

    public Subscriber(Client client, IEnumerable<int> loops)
    {
        this.client = client;
        subscription = client.Call<CreateSubscriptionResponse>(new CreateSubscriptionRequest
        {
            RequestedPublishingInterval = 50,
            RequestedMaxKeepAliveCount = 10,
            RequestedLifetimeCount = 200,
            PublishingEnabled = true,
        }).SubscriptionId;
        client.Do(new CreateMonitoredItemsRequest
        {
            SubscriptionId = subscription,
            TimestampsToReturn = TimestampsToReturn.Both,
            ItemsToCreate = [.. Plant.Values(loops, Plant.Changing).Select((value, handle) => new MonitoredItemCreateRequest
            {
                ItemToMonitor = value,
                MonitoringMode = MonitoringMode.Reporting,
                RequestedParameters = new() { ClientHandle = (uint)handle, QueueSize = 100, DiscardOldest = true },
            })],
        });
    }

    public long Received { get; private set; }

    /// <summary>Notifications that a gap in a loop's ScanCount shows to be missing.</summary>
    public long Lost { get; private set; }

    /// <summary>Publishes for a time, and counts afresh.</summary>
    public void Run(TimeSpan duration)
    {
        (Received, Lost) = (0, 0);
        SubscriptionAcknowledgement[] acknowledgements = [];
        for (var end = DateTime.UtcNow + duration; DateTime.UtcNow < end;)
        {
            var request = new PublishRequest { SubscriptionAcknowledgements = acknowledgements };
            var message = client.Call<PublishResponse>(request).NotificationMessage;
            acknowledgements = message.NotificationData is []
                ? []
                : [new() { SubscriptionId = subscription, SequenceNumber = message.SequenceNumber }];
            foreach (var change in message.NotificationData.OfType<DataChangeNotification>().SelectMany(data => data.MonitoredItems))
            {
                Received++;
                if (change.ClientHandle % Plant.Changing.Length == 0)
                {
                    var scan = change.Value.Value.ToDouble();
                    Lost += Plant.Changing.Length * (long)(scan - 1 - lastScans.GetValueOrDefault(change.ClientHandle, scan - 1));
                    lastScans[change.ClientHandle] = scan;
                }
            }
        }
    }
}
