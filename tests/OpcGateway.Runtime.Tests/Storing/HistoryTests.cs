using CsCheck;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.History;
using static OpcGateway.Runtime.Tests.TestLoops;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class HistoryTests : IDisposable
{
    private const string Speed = "Inputs.LineSpeed";
    private readonly Rig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public void A_value_is_sampled_when_it_leaves_the_deadband_and_a_restart_leaves_a_gap()
    {
        foreach (var speed in new[] { 100, 100.05, 100.09, 100.2, 100.2 })
        {
            rig.Run(1, loop => loop.Feed(speed));
        }

        rig.Commit();
        rig.Restart(meanwhile: () => rig.Clock.Advance(TimeSpan.FromSeconds(60)));
        rig.Run(1, _ => { });
        rig.Commit();

        rig.Samples(Speed).Select(sample => ((sample.Time - Rig.Start).TotalSeconds, sample.Value, sample.Quality)).Should().Equal(
            (1, 100, SignalQuality.Good), (4, 100.2, SignalQuality.Good), (5.001, 0, SignalQuality.NoData), (66, 0, SignalQuality.Waiting));
    }

    [Fact]
    public void Pages_in_either_direction_give_each_sample_once_even_where_the_clock_was_set_back()
    {
        List<(DateTime Time, double Value)> written = [];
        for (var second = 0; second < 300; second++)
        {
            rig.Clock.Now -= TimeSpan.FromSeconds(second is 150 or 200 ? 90 : 0);
            rig.Run(1, loop => loop.Feed(100 + second));
            written.Add((rig.Clock.Now, 100 + second));
        }

        rig.Commit();

        Gen.Select(Gen.Int[-5, 170], Gen.Int[-5, 170], Gen.Int[1, 60]).Sample(
            (a, b, size) =>
            {
                var (from, until) = (Rig.Start.AddSeconds(a), Rig.Start.AddSeconds(b));
                var direction = a <= b ? ReadDirection.Forward : ReadDirection.Backward;
                List<Sample> read = [];
                var position = HistoryPosition.At(from, direction);
                while (rig.Store.History.ReadSamples("Winder1", Signal(Speed), position, until, direction, size) is [.., var last] page)
                {
                    page.Count.Should().BeLessThanOrEqualTo(size);
                    read.AddRange(page);
                    position = last.Position.Next(direction);
                }

                var expected = written.Where(w => a <= b ? w.Time >= from && w.Time < until : w.Time <= from && w.Time > until);
                read.Select(sample => (sample.Time, sample.Value)).Order().Should().Equal(expected.Order());
                read.Select(sample => (int)direction * sample.Time.Ticks).Should().BeInAscendingOrder();
            },
            seed: "0000000000001", iter: 40, threads: 1);
    }

    [Fact]
    public void The_nearest_sample_is_found_on_either_side()
    {
        rig.Run(100, loop => loop.Feed(50));
        rig.Run(1, loop => loop.Feed(60));
        rig.Commit();
        double? Nearest(int second, ReadDirection direction) =>
            rig.Store.History.Nearest("Winder1", Signal(Speed), Rig.Start.AddSeconds(second), direction)?.Value;

        (Nearest(50, ReadDirection.Backward), Nearest(50, ReadDirection.Forward), Nearest(101, ReadDirection.Backward))
            .Should().Be((50, 60, 60));
        (Nearest(0, ReadDirection.Backward), Nearest(102, ReadDirection.Forward)).Should().Be((null, null));
    }

    [Theory]
    [InlineData(ReadDirection.Forward, null)]
    [InlineData(ReadDirection.Backward, "Winder1")]
    public void Events_of_one_instant_are_paged_in_order_under_their_live_ids(ReadDirection direction, string? source)
    {
        using var live = rig.Engine.Events.Subscribe(100);
        rig.Engine.Events.Audit(GatewayEvent.GatewaySource, "Login", "a", Message.Plain("a logged in."));
        for (var tension = 1; tension <= 7; tension++)
        {
            rig.Loop.Write("Settings.TensionSetpoint", tension);
        }

        rig.Commit();

        List<GatewayEvent> read = [];
        var position = HistoryPosition.At(Rig.Start, direction);
        while (rig.Store.History.ReadEvents(source, position, Rig.Start.AddDays((int)direction), direction, 3) is [.., var last] page)
        {
            read.AddRange(page.Select(stored => stored.Event));
            position = last.Position.Next(direction);
        }

        var expected = live.Drain().Where(happening => source is null || happening.Source == source);
        read.Should().Equal(direction == ReadDirection.Forward ? expected : expected.Reverse());
    }

    [Fact]
    public void Trends_and_records_go_at_their_own_ages_but_not_for_a_jump_of_the_clock()
    {
        rig.Loop.Write("Settings.Width", 600);
        rig.Run(5);
        rig.Commit();
        (int, int) Left()
        {
            rig.Commit();
            return (rig.Samples(Speed).Count, rig.Events().OfType<SettingEvent>().Count());
        }

        rig.Clock.Advance(TimeSpan.FromDays(29));
        rig.Clock.Now += TimeSpan.FromDays(5000);
        Left().Should().Be((1, 1));
        rig.Clock.Now -= TimeSpan.FromDays(5000);
        rig.Clock.Advance(TimeSpan.FromDays(2));
        Left().Should().Be((0, 1));
        rig.Clock.Advance(TimeSpan.FromDays(370));
        Left().Should().Be((0, 0));
    }

    [Fact]
    public void The_oldest_trends_give_way_when_the_database_is_too_large()
    {
        const long Limit = 3_000_000;
        using var rig = new Rig(options => options with { MaxBytes = Limit });
        rig.Loop.Write("Settings.Width", 600);
        for (var chunk = 0; chunk < 3000; chunk++)
        {
            var values = Enumerable.Range(0, 250).Select(code => new Storage.Trends.TrendValue((byte)code, SignalQuality.Good, chunk))
                .ToArray();
            rig.Store.Trends.TryAdd("Winder1", Rig.Start.AddSeconds(chunk), values).Should().BeTrue();
            (chunk % 100 != 99 || rig.Commit()).Should().BeTrue();
        }

        new FileInfo(rig.Path).Length.Should().BeLessThan(Limit * 5 / 4);
        rig.Samples(Speed).Select(sample => sample.Value).Should().Contain(2999).And.NotContain(0);
        rig.Events().Should().ContainSingle();
    }
}
