using OpcGateway.Configuration;

namespace OpcGateway.Web.Instructor;

/// <summary>Serves the instructor's page alone, for a simulated machine that has no gateway in its process.</summary>
public sealed class InstructorService(GatewayConfig config, IServiceProvider simulator, ILogger<InstructorService> log) : IHostedService
{
    private IAsyncDisposable? server;

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        if (config.Web.Port != 0)
        {
            server = await WebServer.StartAsync(simulator, InstructorRoutes.MapAlone, cancellationToken);
            var url = $"http://{config.Web.Host}:{config.Web.Port}{InstructorRoutes.Address}";
            log.LogInformation("The instructor's page is at {Url}", url);
        }
    }

    public Task StopAsync(CancellationToken cancellationToken) => server?.DisposeAsync().AsTask() ?? Task.CompletedTask;
}
