using OpcGateway.Storage.Reports;

namespace OpcGateway.Runtime.Tests.Storing;

public sealed class UtilizationTests : IDisposable
{
    private static readonly ReportCalendar Berlin = new(
        TimeZoneInfo.FindSystemTimeZoneById("Europe/Berlin"), [new("Night", new(22, 0)), new("Early", new(6, 0)), new("Late", new(14, 0))]);

    private readonly Rig rig = new();

    public void Dispose() => rig.Dispose();

    [Fact]
    public void Run_idle_fault_and_down_time_add_up_to_each_hour()
    {
        rig.Clock.Advance(TimeSpan.FromMinutes(50));
        rig.Run(120, loop => loop.Feed(0, run: false));
        rig.Run(900);
        rig.Run(60, _ => { });
        rig.Commit();

        var hours = rig.Hours(Rig.Start, Rig.Start.AddHours(3));

        hours.Should().OnlyContain(hour => hour.RunTime + hour.IdleTime + hour.FaultTime + hour.DownTime == 3600 && hour.Period == 3600);
        hours.Sum(hour => hour.RunTime).Should().BeCloseTo(900, 2);
        hours.Sum(hour => hour.Length).Should().BeApproximately(1800, 2);
        hours.Select(hour => hour.DownTime).Should().Equal(3000, 3120, 3600);
        hours.Sum(hour => hour.FaultTime).Should().BeCloseTo(60, 2);
    }

    [Fact]
    public void Each_state_is_booked_to_the_hour_in_which_it_was()
    {
        rig.Clock.Advance(TimeSpan.FromSeconds(3590));
        for (var second = 0; second < 30; second++)
        {
            rig.Run(1, loop => loop.Feed(second < 10 ? 0 : 120, run: second >= 10));
            rig.Commit();
        }

        rig.Hours(Rig.Start, Rig.Start.AddHours(2)).Select(hour => (hour.IdleTime, hour.RunTime)).Should().Equal((10, 0), (0, 20));
    }

    [Theory]
    [InlineData(-3600)]
    [InlineData(-30)]
    [InlineData(86400)]
    public void A_step_of_the_wall_clock_changes_no_total(int seconds)
    {
        rig.Run(3600);
        rig.Commit();
        rig.Clock.Now += TimeSpan.FromSeconds(seconds);
        rig.Run(100);
        rig.Commit();

        var hours = rig.Hours(Rig.Start.AddDays(-1), Rig.Start.AddDays(2));

        hours.Sum(hour => hour.RunTime + hour.IdleTime + hour.FaultTime).Should().Be(3700);
        hours.Should()
            .OnlyContain(hour => hour.RunTime + hour.IdleTime + hour.FaultTime + hour.DownTime == hour.Period && hour.DownTime >= 0);
    }

    // In 2025 central Europe put its clocks forward on 30 March and back on 26 October.
    [Theory]
    [InlineData(3, 30, 23, 7)]
    [InlineData(10, 26, 25, 9)]
    [InlineData(6, 1, 24, 8)]
    public void Periods_follow_the_plants_clocks(int month, int day, int hoursInDay, int hoursInNight)
    {
        var (from, until) = (Berlin.Utc(new DateTime(2025, month, day)), Berlin.Utc(new DateTime(2025, month, day).AddDays(1)));

        Berlin.Periods(ReportPeriod.Day, from, until).Select(Hours).Should().Equal(hoursInDay);
        Berlin.Periods(ReportPeriod.Hour, from, until).Select(Hours).Should().HaveCount(hoursInDay).And.OnlyContain(hours => hours == 1);
        Berlin.Periods(ReportPeriod.Shift, from, until).Select(shift => (shift.Shift, Hours(shift)))
            .Should().Equal(("Night", hoursInNight), ("Early", 8), ("Late", 8), ("Night", 8));
    }

    [Fact]
    public void A_time_that_the_clocks_skip_or_repeat_is_its_first_chance()
    {
        Berlin.Utc(new DateTime(2025, 3, 30, 2, 30, 0)).Should().Be(new DateTime(2025, 3, 30, 1, 0, 0));
        Berlin.Utc(new DateTime(2025, 10, 26, 2, 30, 0)).Should().Be(new DateTime(2025, 10, 26, 0, 30, 0));
    }

    private static double Hours(PeriodSpan span) => (span.End - span.Start).TotalHours;
}
