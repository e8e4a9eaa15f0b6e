using System.Threading.Channels;

namespace OpcGateway.Runtime.Events;

/// <summary>One subscriber's events. When it is full the oldest are dropped, so that each alarm's latest state is delivered.</summary>
public sealed class EventQueue : IDisposable
{
    private readonly EventHub hub;
    private readonly Channel<GatewayEvent> channel;
    private long dropped, offered;

    internal EventQueue(EventHub hub, int capacity)
    {
        this.hub = hub;
        channel = Channel.CreateBounded<GatewayEvent>(
            new BoundedChannelOptions(capacity) { FullMode = BoundedChannelFullMode.DropOldest }, _ => Interlocked.Increment(ref dropped));
    }

    /// <summary>Completes once the queue is disposed and empty.</summary>
    public ChannelReader<GatewayEvent> Reader => channel.Reader;

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>Counts the events so far. Unlike the reader, it takes no lock.</summary>
    public long Offered => Interlocked.Read(ref offered);

    public void Dispose()
    {
        hub.Remove(this);
        channel.Writer.TryComplete();
    }

    internal void Offer(GatewayEvent gatewayEvent)
    {
        channel.Writer.TryWrite(gatewayEvent);
        Interlocked.Increment(ref offered);
    }
}
