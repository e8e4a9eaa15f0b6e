using Microsoft.Extensions.Hosting.Systemd;
using OpcGateway.Runtime;

namespace OpcGateway.Hosting;

/// <summary>Feeds systemd's watchdog only while scans are being made, so that a gateway whose scan hangs is restarted.</summary>
internal sealed class SystemdWatchdog(ScanEngine engine, ISystemdNotifier? systemd = null) : BackgroundService
{
    private const int FeedsPerTimeout = 4;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        if (systemd is null || !long.TryParse(Environment.GetEnvironmentVariable("WATCHDOG_USEC"), out var timeout) || timeout <= 0)
        {
            return;
        }

        using var timer = new PeriodicTimer(TimeSpan.FromMilliseconds(Math.Clamp(timeout / 1000 / FeedsPerTimeout, 1, 10_000)));
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            if (engine.IsScanning)
            {
                systemd.Notify(new ServiceState("WATCHDOG=1"));
            }
        }
    }
}
