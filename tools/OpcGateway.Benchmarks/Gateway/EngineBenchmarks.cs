using BenchmarkDotNet.Attributes;
using OpcGateway.Runtime;

namespace OpcGateway.Benchmarks.Gateway;

[MemoryDiagnoser]
public class EngineBenchmarks
{
    private readonly ScanEngine _engine = Winders.Engine(1000);
    private long _tick;

    [GlobalSetup]
    public void RunUp()
    {
        for (var scan = 0; scan < 500; scan++)
        {
            FeedAndScanThousandLoops();
        }
    }

    [Benchmark]
    public double Exchange() => Winders.Feed(_engine.Loops[0], _tick++);

    /// <summary>An Exchange for each loop, and then the scan of them all.</summary>
    [Benchmark]
    public void FeedAndScanThousandLoops()
    {
        _tick++;
        for (var i = 0; i < _engine.Loops.Count; i++)
        {
            Winders.Feed(_engine.Loops[i], _tick);
        }

        _engine.Step(_engine.Period);
    }
}
