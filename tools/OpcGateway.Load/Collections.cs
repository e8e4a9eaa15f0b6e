using System.Diagnostics;
using OpcGateway.Runtime;

namespace OpcGateway.Load;

/// <summary>How late an empty scan gets among thousands of garbage collections a second. One core is the hard case.</summary>
internal static class Collections
{
    public static void Run()
    {
        using var engine = new ScanEngine([], TimeSpan.FromMilliseconds(1), TimeProvider.System);
        engine.Start();
        var count = 0;
        for (var watch = Stopwatch.StartNew(); watch.Elapsed.TotalSeconds < 20; count++)
        {
            GC.Collect(0);

            // Without a pause between the collections, the scan would never run.
            Thread.SpinWait(2000);
        }

        var (priority, scans) = (engine.IsRealTime ? "Real-time" : "Normal", engine.Statistics);
        Console.WriteLine("| Priority | Collections | Scans | Skipped | Worst lateness ms |\n|---|---|---|---|---|");
        Console.WriteLine($"| {priority} | {count} | {scans.Scans} | {scans.Overruns} | {scans.MaxLateness.TotalMilliseconds:F1} |");
    }
}
