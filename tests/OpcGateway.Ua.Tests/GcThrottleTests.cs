namespace OpcGateway.Ua.Tests;

// Other tests' collections would be counted, and a long one in the background would put these off.
[CollectionDefinition(nameof(GcThrottleTests), DisableParallelization = true), Collection(nameof(GcThrottleTests))]
public sealed class GcThrottleTests
{
    [Fact]
    public void Three_long_lived_megabytes_are_collected_in_five_slices()
    {
        GC.Collect();
        var (kept, before) = (new List<byte[]>(3000), GC.CollectionCount(1));
        for (var i = 0; i < 3000; i++)
        {
            GcThrottle.Step();
            using var longLived = GcThrottle.LongLived();
            kept.Add(new byte[1000]);
        }

        (GC.CollectionCount(1) - before).Should().BeGreaterThanOrEqualTo(5);
    }

    [Fact]
    public void A_short_lived_scope_inside_a_long_lived_one_is_not_counted()
    {
        GC.Collect();
        var before = GC.CollectionCount(1);
        for (var i = 0; i < 2800; i++)
        {
            GcThrottle.Step();
            using var longLived = GcThrottle.LongLived();
            using var passing = GcThrottle.ShortLived();
            GC.KeepAlive(new byte[1000]);
        }

        (GC.CollectionCount(1) - before).Should().BeLessThan(3, "counted, it would be five slices");
    }

    [Fact]
    public void A_throttled_reader_decodes_a_long_array_as_it_was_written()
    {
        var (texts, w) = (Enumerable.Range(0, 10_000).Select(i => $"W{i}.Outputs.SetCurrent").ToArray(), new UaWriter());
        w.WriteArray(texts, static (w, text) => w.WriteString(text));

        new UaReader { IsThrottled = true }.Reset(w.Written.ToArray()).ReadArray(static r => r.ReadString()).Should().Equal(texts);
    }
}
