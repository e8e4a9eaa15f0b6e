using System.Net.Sockets;
using System.Reflection;
using OpcGateway.Configuration;
using OpcGateway.Messages;
using OpcGateway.Model;
using OpcGateway.Runtime;
using OpcGateway.Security;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;
using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Web.Monitoring;

namespace OpcGateway.Hosting;

/// <summary>The OPC UA server, with the plant in its address space.</summary>
internal sealed class OpcUaService(GatewayConfig config, ScanEngine engine, Store store, Credentials credentials, ILogger<OpcUaService> log)
    : IHostedService, IServerActivity, IDisposable
{
    private UaServer? server;
    private PlantModel? model;

    public ServerActivity? Activity() => server?.Activity();

    public Task StartAsync(CancellationToken cancellationToken)
    {
        try
        {
            var starting = new UaServer(Options(), engine.Time, log);
            model = new PlantModel(starting, engine, store, config.Catalog, config.Server.BrowseCatalog);
            server = starting;
            GcThrottle.PromoteSurvivors();
            server.Start();
        }
        catch (SocketException error)
        {
            var cause = error.SocketErrorCode == SocketError.AddressAlreadyInUse ? "the port is already in use" : error.Message;
            throw new FailureException($"Cannot listen for OPC UA on {config.Server.Host}, port {config.Server.Port}: {cause}.");
        }

        model.Start();
        WarnOfWeakChoices();
        log.LogInformation("OPC UA clients can connect to {Url}", server.Url);
        return Task.CompletedTask;
    }

    /// <summary>After a reload.</summary>
    public void Follow() => model?.Follow();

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

    private void WarnOfWeakChoices()
    {
        var settings = config.Server;
        (bool Chosen, string Risk)[] choices =
        [
            (settings.Security == ServerSecurity.None, "server.security is none: unsecured traffic can be read and forged on its way"),
            (settings.AllowSignOnly, "server.allowSignOnly is on: traffic that is only signed can be read on its way"),
            (settings.Anonymous != AnonymousRole.None,
                $"server.anonymous is {settings.Anonymous.ToString().ToLowerInvariant()}: clients get that role with no login"),
            (settings.Anonymous == AnonymousRole.None && credentials.Users.Read().Count == 0,
                $"Nobody can log in yet. Add a user with: {credentials.Command("user add NAME --role operator")}"),
            (credentials.HostWarning is not null, credentials.HostWarning ?? ""),
        ];
        foreach (var choice in choices.Where(choice => choice.Chosen))
        {
            log.LogWarning("{Risk}", choice.Risk);
        }
    }

    private UaServerOptions Options()
    {
        var settings = config.Server;
        var assembly = typeof(OpcUaService).Assembly;
        var version = assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+');
        return new()
        {
            EndPoint = new(ServerConfig.AddressOf(settings.Host), settings.Port),
            ApplicationUri = credentials.ApplicationUri,
            Trust = credentials.Store,
            Users = credentials.Users,
            AllowSignOnly = settings.AllowSignOnly,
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
            Locales = [.. Language.All.Select(language => language.Code)],
            Audit = PlantModel.AuditTrail(engine),
        };
    }
}
