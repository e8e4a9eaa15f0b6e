using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>What data and event items share: mode, queue settings and triggering (Part 4, 5.13.1).</summary>
internal abstract class MonitoredItem(Subscription subscription, Node node)
{
    private bool isReleased;

    public Subscription Subscription => subscription;

    public Node Node => node;

    public uint ClientHandle { get; private set; }

    public MonitoringMode Mode { get; private set; }

    public int QueueSize { get; private set; } = 1;

    public double SamplingInterval { get; protected set; }

    /// <summary>The items that report when this one queues a notification. Null if there never were any.</summary>
    public HashSet<MonitoredItem>? Links { get; set; }

    /// <summary>True if the item is in its subscription's queue of items that have something to report.</summary>
    public bool IsListed { get; set; }

    /// <summary>True if another item has triggered it, so that it may report although its mode is Sampling.</summary>
    public bool IsTriggered { get; set; }

    public bool CanReport => isReleased && HasQueued && (Mode == MonitoringMode.Reporting || IsTriggered);

    public abstract bool HasQueued { get; }

    protected bool DiscardsOldest { get; private set; }

    protected UaServer Server => subscription.Server;

    /// <summary>Takes the parameters, revised. With a bad filter nothing changes.</summary>
    public StatusCode Configure(MonitoringParameters parameters, TimestampsToReturn timestamps, out IStructure? filterResult)
    {
        var status = SetFilter(parameters, timestamps, out filterResult);
        if (status == StatusCode.Good)
        {
            (ClientHandle, DiscardsOldest) = (parameters.ClientHandle, parameters.DiscardOldest);
            QueueSize = Server.Subscriptions.ResizeQueue(this, ReviseQueueSize(parameters.QueueSize));
            Trim();
        }

        return status;
    }

    /// <summary>A new item queues its notifications, but reports none until this is called.</summary>
    public void Release()
    {
        isReleased = true;
        subscription.List(this);
    }

    public void SetMode(MonitoringMode mode)
    {
        var was = Mode;
        Mode = mode;
        if ((was == MonitoringMode.Disabled) != (mode == MonitoringMode.Disabled))
        {
            IsTriggered = false;
            Enable(mode != MonitoringMode.Disabled);
        }

        subscription.List(this);
    }

    /// <summary>Lets the linked items that only sample report what they have.</summary>
    public void TriggerLinks()
    {
        foreach (var linked in Links!)
        {
            if (linked.Mode == MonitoringMode.Sampling)
            {
                (linked as DataItem)?.TakePending();
                linked.IsTriggered = linked.HasQueued;
                subscription.List(linked);
            }
        }
    }

    /// <summary>Encodes the oldest queued notification, which stays queued until <see cref="RemoveFirst"/>.</summary>
    public abstract void WriteFirst(UaWriter w);

    public abstract void RemoveFirst();

    protected abstract StatusCode SetFilter(MonitoringParameters parameters, TimestampsToReturn timestamps, out IStructure? result);

    protected abstract int ReviseQueueSize(uint requested);

    /// <summary>Drops what no longer fits the queue.</summary>
    protected abstract void Trim();

    /// <summary>Starts to sample, or stops and empties the queue.</summary>
    protected abstract void Enable(bool on);

    protected void OnQueued()
    {
        subscription.List(this);
        if (Links is not null)
        {
            subscription.Trigger(this);
        }
    }
}
