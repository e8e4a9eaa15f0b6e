using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using OpcGateway.Configuration;
using OpcGateway.Security;
using OpcGateway.Web.Access;

namespace OpcGateway.Web;

/// <summary>Kestrel with no more than the dashboard needs. It takes no settings from the environment or from files of its own.</summary>
internal sealed class WebServer(WebApplication app) : IAsyncDisposable
{
    public const int MaxBodyBytes = 16_384;

    private const int MaxConnections = 256;
    private static readonly TimeSpan StopTimeout = TimeSpan.FromSeconds(1);

    public static async Task<IAsyncDisposable> StartAsync(IServiceProvider gateway, CancellationToken cancel)
    {
        var server = await StartAsync(gateway, Routes.Map, cancel);
        Announce(
            gateway.GetRequiredService<GatewayConfig>().Web, gateway.GetRequiredService<Credentials>(),
            gateway.GetRequiredService<ILogger<DashboardService>>());
        return server;
    }

    public static async Task<IAsyncDisposable> StartAsync(
        IServiceProvider gateway, Action<WebApplication, IServiceProvider> mapRoutes, CancellationToken cancel)
    {
        var config = gateway.GetRequiredService<GatewayConfig>();
        WebApplication? app = null;
        try
        {
            app = Build(gateway, config);
            mapRoutes(app, gateway);
            await app.StartAsync(cancel);
        }
        catch (Exception error) when (error is IOException or SocketException)
        {
            await (app?.DisposeAsync() ?? ValueTask.CompletedTask);
            var cause = error.InnerException is AddressInUseException ? "the port is already in use" : error.Message.TrimEnd('.');
            throw new FailureException(
                $"Cannot serve the dashboard on {config.Web.Host}, port {config.Web.Port}: {cause}. "
                + "Choose another with web.port (--web-port in a simulation), or 0 to turn the dashboard off.");
        }

        return new WebServer(app);
    }

    public async ValueTask DisposeAsync()
    {
        using var timeout = new CancellationTokenSource(StopTimeout);
        await app.StopAsync(timeout.Token);
        await app.DisposeAsync();
    }

    private static WebApplication Build(IServiceProvider gateway, GatewayConfig config)
    {
        var web = config.Web;
        var address = ServerConfig.AddressOf(web.Host);
        var https = web.Https ? WebCertificate.Load(config, gateway.GetRequiredService<TimeProvider>().GetUtcNow()) : null;
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddRoutingCore()
            .AddSingleton(gateway.GetRequiredService<ILoggerFactory>())
            .AddSingleton<IHostLifetime, LifetimeWithoutSignals>();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxConcurrentConnections = MaxConnections;
            kestrel.Limits.MaxRequestBodySize = MaxBodyBytes;
            kestrel.Listen(address, web.Port, listener =>
            {
                listener.Protocols = HttpProtocols.Http1;
                if (https is not null)
                {
                    listener.UseHttps(https);
                }
            });
        });
        var app = builder.Build();
        app.Use(new RequestGuard(web).HandleAsync);
        return app;
    }

    private static void Announce(WebConfig web, Credentials credentials, ILogger log)
    {
        (bool Chosen, string Risk)[] choices =
        [
            (!web.IsLoopback && !web.Https, "web.https is false: the dashboard's pages and passwords can be read on their way"),
            (!web.IsLoopback && !web.Login, "web.login is false: anyone who can reach the dashboard can read it"),
            (web.Login && !credentials.Users.Read().Any(user => user.Login == LoginKind.Password),
                $"Nobody can log in to the dashboard yet. Add a user with: {credentials.Command("user add NAME --role observer")}"),
        ];
        foreach (var choice in choices.Where(choice => choice.Chosen))
        {
            log.LogWarning("{Risk}", choice.Risk);
        }

        var host = web.Host is "0.0.0.0" or "::" ? Dns.GetHostName() : web.Host;
        log.LogInformation("The dashboard is at {Url}", new UriBuilder(web.Https ? "https" : "http", host, web.Port).ToString());
    }

    /// <summary>Leaves the signals to the gateway's own host, which stops its parts in order.</summary>
    private sealed class LifetimeWithoutSignals : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
