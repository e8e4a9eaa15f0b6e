using System.Threading.Channels;

namespace OpcGateway.Runtime.Events;

/// <summary>One subscriber's events. When it is full the oldest go, so that the last word on each alarm gets through.</summary>
public sealed class EventQueue : IDisposable
{
    private readonly EventHub _hub;
    private readonly Channel<GatewayEvent> _channel;
    private long _dropped;

    internal EventQueue(EventHub hub, int capacity)
    {
        _hub = hub;
        _channel = Channel.CreateBounded<GatewayEvent>(
            new BoundedChannelOptions(capacity) { FullMode = BoundedChannelFullMode.DropOldest }, _ => Interlocked.Increment(ref _dropped));
    }

    /// <summary>Completes once the queue is disposed and empty.</summary>
    public ChannelReader<GatewayEvent> Reader => _channel.Reader;

    public long Dropped => Interlocked.Read(ref _dropped);

    public void Dispose()
    {
        _hub.Remove(this);
        _channel.Writer.TryComplete();
    }

    internal void Offer(GatewayEvent happening) => _channel.Writer.TryWrite(happening);
}
