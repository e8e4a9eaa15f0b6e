using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Links.Cycling;
using OpcGateway.Reloading;
using OpcGateway.Security;
using OpcGateway.Web;
using OpcGateway.Web.Monitoring;

namespace OpcGateway.Hosting;

/// <summary>
/// The parts of a running gateway. All are built, then started in this order, and stopped in the reverse one. Each can ask
/// for the <see cref="GatewayConfig"/>, the scan engine, the store and a logger, and throws <see cref="FailureException"/>
/// if it cannot start.
/// </summary>
internal static class GatewayParts
{
    public static void AddTo(IServiceCollection services)
    {
        services.AddHostedService<ScanService>();
        services.AddSingleton<Credentials>().AddHostedService<CertificateWatch>();
        services.AddSingleton<OpcUaService>().AddHostedService(parts => parts.GetRequiredService<OpcUaService>());
        services.AddSingleton<IServerActivity>(parts => parts.GetRequiredService<OpcUaService>());

        // After the server, whose address must be the first opc.tcp one in the log: scripts wait for it.
        services.AddSingleton<CommandArguments>();
        services.AddSingleton<LinkService>().AddHostedService(parts => parts.GetRequiredService<LinkService>());
        MqttService.AddTo(services);
        services.AddSingleton<RunningConfig>().AddSingleton<Reloader>()
            .AddSingleton<IReloader>(parts => parts.GetRequiredService<Reloader>());
        services.AddHostedService<ReloadService>();
        DashboardService.AddTo(services);
        services.AddHostedService<SystemdWatchdog>();
        services.AddHostedService<NativeHeap>();
    }
}
