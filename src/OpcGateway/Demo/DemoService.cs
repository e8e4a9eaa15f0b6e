using OpcGateway.Runtime;

namespace OpcGateway.Demo;

/// <summary>Moves the simulated line on after each scan.</summary>
internal sealed class DemoService(ScanEngine engine, DemoLine line) : BackgroundService
{
    // After the process was paused, the line carries on from where it was.
    private const double LongestStep = 0.5;

    protected override Task ExecuteAsync(CancellationToken stoppingToken) =>
        Task.Factory.StartNew(() => Run(stoppingToken), stoppingToken, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private void Run(CancellationToken stop)
    {
        using var scans = engine.Listen();
        using var stopping = stop.Register(scans.Dispose);
        for (var last = ScannedSeconds(); scans.Wait();)
        {
            var now = ScannedSeconds();
            if (now > last)
            {
                line.Step(Math.Min(now - last, LongestStep));
            }

            last = now;
        }
    }

    // The line keeps the scan's own time, so that the two agree on how much web has passed.
    private double ScannedSeconds()
    {
        engine.Loops[0].ReadSnapshot(out var snapshot);
        var totals = snapshot.Outputs.Utilization;
        return totals.RunTime + totals.IdleTime + totals.FaultTime;
    }
}
