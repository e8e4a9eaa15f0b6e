using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Runtime.Tests.Storing;

/// <summary>
/// What reaches the disk, and when. If an idle line fails here after a retained field was added, that field drifts: name it in
/// <c>StateChange</c>.
/// </summary>
public sealed class WearTests : IDisposable
{
    private const int Page = 4096, Frame = Page + 24;

    private readonly Rig rig = new(options => options with { FillOutbox = true });
    private readonly Random noise = new(1);

    public void Dispose() => rig.Dispose();

    [Theory]
    [InlineData(0, false, 50e6)]
    [InlineData(0, true, 50e6)]
    [InlineData(120, true, 1e9)]
    public void A_line_with_noisy_sensors_keeps_to_its_bytes_a_day(double speed, bool run, double limit)
    {
        void Plc(RunningLoop loop)
        {
            loop.Feed(speed * (1 + (0.01 * noise.NextDouble())), run: run);
            loop.Write("Inputs.SurfaceTemperature", 40 + noise.NextDouble());
            loop.Write("Inputs.AmbientTemperature", 25 + noise.NextDouble());
        }

        rig.RunAndStore(60, Plc);
        var syncs = 0;
        rig.Store.Writer.BeforeWrite = sql =>
        {
            syncs += sql.Integer("PRAGMA synchronous") == 2 ? 1 : 0;
            sql.Execute("PRAGMA wal_autocheckpoint = 0");
        };
        var before = new FileInfo(rig.Path + "-wal").Length;

        rig.RunAndStore(600, Plc);

        // A sync writes the last page of the log a second time.
        var written = new FileInfo(rig.Path + "-wal").Length - before + (syncs * Page);
        (written * 86400.0 / 600).Should().BeInRange(Frame, limit);
    }

    [Fact]
    public void A_kill_costs_a_running_line_under_a_second_of_state_totals_and_trends()
    {
        var ran = 0;
        foreach (var seconds in new[] { 3, 5, 9, 12, 40 })
        {
            rig.RunAndStore(seconds, loop => loop.Feed(100 + noise.NextDouble() + (rig.Clock.Now.Second % 2 * 5)));
            var (runTime, killed) = (rig.Loop.Read("Utilization.RunTime").Value, rig.Clock.Now);
            ran += seconds;

            rig.Restart();

            var restored = rig.Loop.Read("Utilization.RunTime").Value;
            restored.Should().BeInRange(runTime - 1, runTime);
            Booked().Should().Be((long)Math.Round(restored), "a report counts what is still in the loop's row");
            rig.Commit();
            Booked().Should().Be((long)Math.Round(restored), "and counts it once after it has moved");
            var samples = rig.Samples("Inputs.LineSpeed").FindAll(sample => sample.Quality == SignalQuality.Good);
            samples[^1].Time.Should().BeOnOrAfter(killed.AddSeconds(-1));
            samples.Select(sample => sample.Time).Should().OnlyHaveUniqueItems().And.HaveCountGreaterThanOrEqualTo(ran - 5);
        }

        long Booked() => rig.Hours(Rig.Start, Rig.Start.AddHours(1)).Single().RunTime;
    }

    [Fact]
    public void An_idle_line_has_its_history_at_once_and_its_settings_at_the_next_tick()
    {
        rig.RunAndStore(20, loop => loop.Feed(0, run: false));
        rig.Loop.Write("Inputs.AmbientTemperature", 21);
        rig.RunAndStore(1, loop => loop.Feed(0, run: false));
        rig.Samples("Inputs.AmbientTemperature")[^1].Value.Should().Be(21);

        rig.Loop.Write("Settings.Width", 600);
        rig.Store.Commits.Commit(CommitTrigger.Periodic);
        rig.Restart();

        rig.Loop.Read("Settings.Width").Value.Should().Be(600);
    }

    [Theory]
    [InlineData("someBit", 0, 1, "Synced")]
    [InlineData("someEstimate", 0.5, 0.51, "Written")]
    [InlineData("idleTime", 10, 11, "None")]
    public void A_new_field_is_stored_promptly_unless_it_is_known_to_drift(string field, double from, double to, string level) =>
        Storage.State.StateChange.Between([new(field, from)], [new(field, to)]).ToString().Should().Be(level);

    [Fact]
    public void Every_kind_of_number_is_read_back_from_the_stored_state()
    {
        double[] numbers =
            [0, 1, -7, uint.MaxValue, 0.1 + 0.2, -1e-300, 1e300, double.NaN, double.PositiveInfinity, double.NegativeInfinity];
        var values = numbers.Index().ToDictionary(each => $"model.p{each.Index}", each => each.Item);

        var json = new Storage.State.StateJson().Write([.. values.Take(3)], values.Skip(3).ToDictionary());

        Storage.Database.StoredJson.ReadValues(json).Should().Equal(values);
    }
}
