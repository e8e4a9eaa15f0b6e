using OpcGateway.Configuration;
using OpcGateway.Web.Charts;
using OpcGateway.Web.Commissioning;

namespace OpcGateway.Web;

/// <summary>Starts the dashboard if it is on. It names no ASP.NET type, so that a gateway without a dashboard loads none.</summary>
public sealed class DashboardService(GatewayConfig config, IServiceProvider gateway) : IHostedService, IAsyncDisposable
{
    private IAsyncDisposable? server;

    public static void AddTo(IServiceCollection services) =>
        services.AddSingleton<TrendCache>().AddSingleton<StepTests>().AddHostedService<DashboardService>();

    public async Task StartAsync(CancellationToken cancellationToken) =>
        server = config.Web.Port == 0 ? null : await WebServer.StartAsync(gateway, cancellationToken);

    public async Task StopAsync(CancellationToken cancellationToken)
    {
        await DisposeAsync();
        gateway.GetRequiredService<StepTests>().StopAll();
    }

    public ValueTask DisposeAsync() => Interlocked.Exchange(ref server, null)?.DisposeAsync() ?? ValueTask.CompletedTask;
}
