using OpcGateway.Storage.Publishing;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>The state of publishing, which any thread may read. The counters count records since the gateway started.</summary>
public sealed class MqttStatus(MqttConfig? config, Outbox outbox)
{
    private volatile bool isConnected;
    private volatile string? lastError;
    private long sent;

    /// <summary>The broker's host and port; null when none is configured.</summary>
    public string? Broker => config?.Address;

    public bool IsConnected { get => isConnected; internal set => isConnected = value; }

    /// <summary>The cause of the latest failure. It stays after the broker is back.</summary>
    public string? LastError { get => lastError; internal set => (LastErrorTime, lastError) = (DateTime.UtcNow, value); }

    public DateTime LastErrorTime { get; private set; }

    public long Sent => Interlocked.Read(ref sent);

    public long Waiting => outbox.Length;

    public long Dropped => outbox.Dropped;

    internal void CountSent() => Interlocked.Increment(ref sent);
}
