using OpcGateway.Configuration;
using OpcGateway.Runtime;
using OpcGateway.Storage;

namespace OpcGateway.Hosting;

/// <summary>The scan and its storage: the first part to start and the last to stop.</summary>
internal sealed class ScanService(GatewayConfig config, ScanEngine engine, Store store, ILogger<ScanService> log) : IHostedService
{
    private const int FewLoops = 20;

    public Task StartAsync(CancellationToken cancellationToken)
    {
        // All parts are built, and the scan has not started, so a collection delays nothing. It frees the garbage from reading a large
        // configuration, which would otherwise stay.
        if (engine.Loops.Count > FewLoops)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        }

        engine.Start();
        store.Start();
        log.LogInformation(
            "Scanning {Loops} loop(s) every {Period} ms at {Priority} priority; data is in {Directory}",
            engine.Loops.Count, engine.Period.TotalMilliseconds, engine.IsRealTime ? "real-time" : "normal", config.DataDirectory);
        if (Estimates.InShort(config.Loops) is { } estimates)
        {
            log.LogInformation("The loops use {Estimates}: see validate, or a loop's Commission page", estimates);
        }

        return Task.CompletedTask;
    }

    public Task StopAsync(CancellationToken cancellationToken)
    {
        engine.Dispose();
        store.Dispose();
        var timing = engine.Statistics;
        log.LogInformation(
            "Made {Scans} scans of {Mean:F3} ms on average; {Late} started over 1 ms late, and {Overruns} deadlines were missed",
            timing.Scans, timing.MeanDuration.TotalMilliseconds, timing.LateScans, timing.Overruns);
        return Task.CompletedTask;
    }
}
