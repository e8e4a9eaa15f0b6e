namespace OpcGateway.Configuration.Changes;

/// <summary>Changes the configuration that a reload has read, before it is applied. The demo turns the links off with it.</summary>
public interface IConfigFilter
{
    /// <exception cref="Files.InputException">This configuration cannot be applied.</exception>
    GatewayConfig Apply(GatewayConfig config);
}
