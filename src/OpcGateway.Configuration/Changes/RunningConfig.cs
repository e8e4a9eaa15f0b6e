namespace OpcGateway.Configuration.Changes;

/// <summary>The configuration that is running now. Parts that continue through a reload get the loops and links from here.</summary>
public sealed class RunningConfig(GatewayConfig started)
{
    public GatewayConfig Value { get => Volatile.Read(ref field); set => Volatile.Write(ref field, value); } = started;
}
