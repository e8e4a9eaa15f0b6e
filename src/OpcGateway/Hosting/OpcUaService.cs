using System.Net;
using System.Net.Sockets;
using System.Reflection;
using OpcGateway.Configuration;
using OpcGateway.Model;
using OpcGateway.Runtime;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Hosting;

/// <summary>The OPC UA server, with the plant in its address space.</summary>
internal sealed class OpcUaService(GatewayConfig config, ScanEngine engine, Store store, ILogger<OpcUaService> log) : IHostedService, IDisposable
{
    private UaServer? server;
    private PlantModel? model;

    /// <summary>Null until it has started.</summary>
    public ServerActivity? Activity() => server?.Activity();

    public Task StartAsync(CancellationToken cancellationToken)
    {
        if (config.Server.Security == ServerSecurity.Secure)
        {
            throw new InputException("Secure endpoints are not available: set server.security to none.");
        }

        try
        {
            var starting = new UaServer(Options(), engine.Time, log);
            model = new PlantModel(starting, engine, store, config.Catalog);
            server = starting;
            server.Start();
        }
        catch (SocketException error)
        {
            var cause = error.SocketErrorCode == SocketError.AddressAlreadyInUse ? "the port is already in use" : error.Message;
            throw new FailureException($"Cannot listen for OPC UA on {config.Server.Host}, port {config.Server.Port}: {cause}.");
        }

        model.Start();
        log.LogInformation("OPC UA clients can connect to {Url}", server.Url);
        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        Dispose();
        return Task.CompletedTask;
    }

    public void Dispose()
    {
        server?.Dispose();
        model?.Dispose();
        model = null;
    }

    private UaServerOptions Options()
    {
        var settings = config.Server;
        var address = IPAddress.TryParse(settings.Host, out var parsed) ? parsed : Dns.GetHostAddresses(settings.Host).MinBy(found => found.AddressFamily)!;
        var version = typeof(OpcUaService).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+');
        return new()
        {
            EndPoint = new(address, settings.Port),
            ApplicationUri = $"urn:{Dns.GetHostName()}:opcgateway",
            Build = new BuildInfo
            {
                ProductUri = "urn:opcgateway",
                ProductName = nameof(OpcGateway),
                ManufacturerName = nameof(OpcGateway),
                SoftwareVersion = version[0],
                BuildNumber = version[^1],
            },
            AllowUnsecured = settings.Security == ServerSecurity.None,
            AnonymousRole = Enum.Parse<Role>(settings.Anonymous.ToString()),
            StrictTypes = settings.StrictTypes,
            Audit = PlantModel.AuditTrail(engine),
        };
    }
}
