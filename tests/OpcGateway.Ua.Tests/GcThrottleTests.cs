namespace OpcGateway.Ua.Tests;

// Other tests' collections would be counted, and a long one in the background would put these off.
[CollectionDefinition(nameof(GcThrottleTests), DisableParallelization = true), Collection(nameof(GcThrottleTests))]
public sealed class GcThrottleTests
{
    [Fact]
    public void A_megabyte_that_is_kept_is_collected_in_ten_slices()
    {
        GC.Collect();
        var (kept, before) = (new List<byte[]>(1000), GC.CollectionCount(1));
        for (var i = 0; i < 1000; i++)
        {
            GcThrottle.Step();
            using var keeping = GcThrottle.Keeping();
            kept.Add(new byte[1000]);
        }

        (GC.CollectionCount(1) - before).Should().BeGreaterThanOrEqualTo(10);
    }

    [Fact]
    public void What_passes_within_work_that_keeps_is_not_counted()
    {
        GC.Collect();
        var before = GC.CollectionCount(1);
        for (var i = 0; i < 500; i++)
        {
            GcThrottle.Step();
            using var keeping = GcThrottle.Keeping();
            using var passing = GcThrottle.Passing();
            GC.KeepAlive(new byte[1000]);
        }

        (GC.CollectionCount(1) - before).Should().BeLessThan(3, "counted, it would be five slices");
    }

    [Fact]
    public void A_paced_reader_decodes_a_long_array_as_it_was_written()
    {
        var (texts, w) = (Enumerable.Range(0, 10_000).Select(i => $"W{i}.Outputs.SetCurrent").ToArray(), new UaWriter());
        w.WriteArray(texts, static (w, text) => w.WriteString(text));

        new UaReader { IsThrottled = true }.Reset(w.Written.ToArray()).ReadArray(static r => r.ReadString()).Should().Equal(texts);
    }
}
