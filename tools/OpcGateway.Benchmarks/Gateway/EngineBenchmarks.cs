using BenchmarkDotNet.Attributes;
using OpcGateway.Runtime;

namespace OpcGateway.Benchmarks.Gateway;

[MemoryDiagnoser]
public class EngineBenchmarks
{
    private readonly ScanEngine engine = Winders.Engine(1000);
    private long tick;

    [GlobalSetup]
    public void RunUp()
    {
        for (var scan = 0; scan < 500; scan++)
        {
            FeedAndScanThousandLoops();
        }
    }

    [Benchmark]
    public double Exchange() => Winders.Feed(engine.Loops[0], tick++);

    /// <summary>An Exchange for each loop, and then the scan of them all.</summary>
    [Benchmark]
    public void FeedAndScanThousandLoops()
    {
        tick++;
        for (var i = 0; i < engine.Loops.Count; i++)
        {
            Winders.Feed(engine.Loops[i], tick);
        }

        engine.Step(engine.Period);
    }
}
