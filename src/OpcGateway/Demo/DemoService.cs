using OpcGateway.Live.Demo;

namespace OpcGateway.Demo;

/// <summary>Gives the simulated machine a thread of its own.</summary>
internal sealed class DemoService(DemoPlant plant, ILogger<DemoService> log) : BackgroundService
{
    protected override Task ExecuteAsync(CancellationToken stoppingToken)
    {
        log.LogInformation("This is a simulation. No link, broker or Modbus server is open, and the data is removed at the end");
        return Task.Factory.StartNew(() => plant.Run(stoppingToken), stoppingToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }
}
