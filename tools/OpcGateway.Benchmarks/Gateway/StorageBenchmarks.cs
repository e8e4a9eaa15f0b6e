using BenchmarkDotNet.Attributes;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Benchmarks.Gateway;

/// <summary>On a real database in the temporary folder, with every commit synced to the disk.</summary>
[WarmupCount(3)]
[IterationCount(10)]
public class StorageBenchmarks
{
    private const int SecondsPerDay = 86_400;

    private DirectoryInfo folder = null!;
    private ScanEngine engine = null!;
    private Store store = null!;
    private DateTime time;
    private int reads;

    [GlobalSetup(Target = nameof(StoreFiftyThousandSamples))]
    public void OpenThousandLoops() => Open(loops: 1000);

    /// <summary>Thirty days in which 15 signals changed every second: 39 million samples.</summary>
    [GlobalSetup(Target = nameof(ReadOneDayOfThirty))]
    public void FillThirtyDays()
    {
        Open(loops: 1);
        for (var second = 1; second <= 30 * SecondsPerDay; second++)
        {
            AddSecond(signals: 15);
            if (second % SecondsPerDay == 0)
            {
                Commit();
            }
        }
    }

    [GlobalCleanup]
    public void Remove()
    {
        store.Dispose();
        folder.Delete(recursive: true);
    }

    /// <summary>Fifty samples of each of 1,000 loops, in one commit with the state and the utilization of them all.</summary>
    [Benchmark]
    public void StoreFiftyThousandSamples()
    {
        engine.Step(TimeSpan.FromSeconds(1));
        AddSecond(signals: 50);
        Commit();
    }

    /// <summary>A different day each time.</summary>
    [Benchmark]
    public void ReadOneDayOfThirty()
    {
        var from = time.AddDays(-1 - (reads++ % 29));
        var samples = store.History.ReadSamples(
            "Winder1", LoopSignals.Inputs[0], HistoryPosition.At(from, ReadDirection.Forward), from.AddDays(1), ReadDirection.Forward,
            int.MaxValue);
        if (samples.Count != SecondsPerDay)
        {
            throw new InvalidOperationException($"A day had {samples.Count} samples.");
        }
    }

    private void Open(int loops)
    {
        folder = Directory.CreateTempSubdirectory("opcgateway-benchmark-");
        engine = Winders.Engine(loops);
        store = Store.Open(new StoreOptions { Directory = folder.FullName }, engine, NullLogger.Instance);
        time = DateTime.UtcNow.Date.AddDays(-29);
    }

    private void AddSecond(int signals)
    {
        time = time.AddSeconds(1);
        Span<TrendValue> frame = stackalloc TrendValue[signals];
        foreach (var loop in engine.Loops)
        {
            for (var code = 0; code < signals; code++)
            {
                frame[code] = new TrendValue((byte)code, SignalQuality.Good, Random.Shared.NextDouble());
            }

            if (!store.Trends.TryAdd(loop.Name, time, frame))
            {
                throw new InvalidOperationException("Samples were dropped.");
            }
        }
    }

    private void Commit()
    {
        if (!store.Commits.Commit(Storage.Writing.CommitTrigger.Full))
        {
            throw new InvalidOperationException("A commit failed.");
        }
    }
}
