using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>
/// Monitors an attribute. It is not polled: the variable pushes each change, and the sampling interval limits their rate. A change that
/// comes before the next sample is due is held, and a later change replaces it.
/// </summary>
internal sealed class DataItem(Subscription subscription, Node node, AttributeId attribute, IndexRange? range)
    : MonitoredItem(subscription, node)
{
    private readonly RingQueue<DataValue> queue = new();
    private readonly VariableNode? variable = attribute == AttributeId.Value ? node as VariableNode : null;
    private DataItem? previousWatcher;
    private ChangeFilter filter;
    private TimestampsToReturn timestamps;
    private Variant lastValue;
    private StatusCode lastStatus;
    private DataValue pending;
    private double nextSample;
    private bool isRateLimited, hasPending;

    public DataItem? NextWatcher { get; private set; }

    /// <summary>True if the item is in its subscription's list of items that hold a pending change.</summary>
    public bool IsWaiting { get; set; }

    public override bool HasQueued => queue.Count > 0;

    public void Push(in DataValue value)
    {
        if (isRateLimited)
        {
            var now = Server.Clock.Now;
            TakePendingIfDue(now);
            if (now < nextSample)
            {
                (pending, hasPending) = (value, true);
                Subscription.Wait(this);
                return;
            }

            nextSample = now + SamplingInterval;
        }

        Sample(value, always: false);
    }

    /// <summary>True if a change still waits.</summary>
    public bool TakePendingIfDue(double now)
    {
        if (hasPending && now >= nextSample)
        {
            nextSample += SamplingInterval;
            TakePending();
        }

        return hasPending;
    }

    public void TakePending()
    {
        if (hasPending)
        {
            hasPending = false;
            Sample(pending, always: false);
        }
    }

    /// <summary>Queues the present value, changed or not.</summary>
    public void SampleNow()
    {
        (hasPending, nextSample) = (false, Server.Clock.Now + SamplingInterval);
        Sample(Present(), always: true);
    }

    /// <summary>After a change of user: only these two attributes depend on who asks.</summary>
    public void SampleRights()
    {
        if (Mode != MonitoringMode.Disabled && attribute is AttributeId.UserAccessLevel or AttributeId.UserExecutable)
        {
            Sample(Present() with { ServerTimestamp = Server.Clock.Utc }, always: false);
        }
    }

    public override void WriteFirst(UaWriter w)
    {
        w.WriteUInt32(ClientHandle);
        w.WriteDataValue(queue[0].In(Subscription.Locale));
    }

    public override void RemoveFirst() => queue.RemoveFirst();

    protected override StatusCode SetFilter(MonitoringParameters parameters, TimestampsToReturn timestamps, out IStructure? result)
    {
        result = null;
        var status = ChangeFilter.Create(Server.Space, variable, parameters.Filter, out var created);
        if (status == StatusCode.Good)
        {
            var fastest = variable?.MinimumSamplingInterval ?? 0;
            var requested = parameters.SamplingInterval >= 0 ? parameters.SamplingInterval : Subscription.Interval;
            SamplingInterval = Math.Max(fastest, Math.Min(requested, ServerLimits.MaxInterval));
            (filter, this.timestamps, isRateLimited, nextSample) = (created, timestamps, SamplingInterval > fastest, 0);
            TakePending();
        }

        return status;
    }

    protected override int ReviseQueueSize(uint requested) => (int)Math.Clamp(requested, 1, ServerLimits.DataQueueSize);

    protected override void Trim()
    {
        while (queue.Count > QueueSize)
        {
            // Without DiscardOldest, the newest value replaces the one before it.
            var flagged = DiscardsOldest ? 0 : queue.Count - 2;
            if (DiscardsOldest)
            {
                queue.RemoveFirst();
            }
            else
            {
                queue[flagged] = queue[flagged + 1];
                queue.RemoveLast();
            }

            if (QueueSize > 1)
            {
                queue[flagged] = queue[flagged] with { Status = queue[flagged].Status | StatusCodes.Overflow };
                Server.Subscriptions.DroppedNotifications++;
            }
        }

        queue.Shrink(QueueSize + 1);
    }

    protected override void Enable(bool on)
    {
        if (on)
        {
            Watch();
            SampleNow();
        }
        else
        {
            Unwatch();
            queue.Clear();
            hasPending = false;
        }
    }

    private DataValue Present() =>
        variable?.Value ?? new DataValue(AttributeReader.Describe(Node, attribute, Subscription.Owner.Role) ?? default);

    private void Sample(in DataValue whole, bool always)
    {
        var value = range is null ? whole : range.Apply(whole);
        if (always || value.Status != lastStatus || filter.Passes(lastValue, value.Value))
        {
            (lastValue, lastStatus) = (value.Value, value.Status);
            queue.Add(AttributeReader.Stamp(value, timestamps, always ? Server.Clock.Utc : value.ServerTimestamp));
            Trim();
            OnQueued();
        }
    }

    private void Watch()
    {
        if (variable is not null)
        {
            variable.Source?.RefreshFor(variable);
            Server.Space.Watch(variable.Source, on: true);
            (previousWatcher, NextWatcher, variable.FirstWatcher) = (null, variable.FirstWatcher, this);
            NextWatcher?.previousWatcher = this;
        }
    }

    private void Unwatch()
    {
        if (variable is not null)
        {
            Server.Space.Watch(variable.Source, on: false);
            variable.FirstWatcher = previousWatcher is null ? NextWatcher : variable.FirstWatcher;
            previousWatcher?.NextWatcher = NextWatcher;
            NextWatcher?.previousWatcher = previousWatcher;
        }
    }
}
