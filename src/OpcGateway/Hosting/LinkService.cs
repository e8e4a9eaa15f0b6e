using System.Net.Sockets;
using OpcGateway.Configuration;
using OpcGateway.Links;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Runtime;
using OpcGateway.Security;
using OpcGateway.Storage;

namespace OpcGateway.Hosting;

/// <summary>The links to PLCs, and the Modbus server.</summary>
internal sealed class LinkService(GatewayConfig config, ScanEngine engine, Store store, Credentials credentials, ILogger<LinkService> log)
    : IHostedService, IDisposable
{
    private readonly List<PlcLink> links = [.. config.Links.Select(link => new PlcLink(link, engine, credentials.Store, log))];
    private readonly ModbusServer? modbus = config.ModbusServer is { } server ? new(server, engine, store.FlushAsync, log) : null;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            if (modbus?.Start() is { } address)
            {
                var writers = config.ModbusServer!.Writers is { Count: > 0 } listed ? string.Join(", ", listed) : "none";
                log.LogInformation("Modbus TCP is served at {Address}; writers: {Writers}", address, writers);
            }
        }
        catch (SocketException error)
        {
            throw new FailureException($"Cannot listen for Modbus TCP on {config.ModbusServer!.EndPoint}: {error.Message}.");
        }

        links.ForEach(link => link.Start());
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        modbus?.Dispose();
        links.ForEach(link => link.Stop());
        links.ForEach(link => link.Dispose());
    }
}
