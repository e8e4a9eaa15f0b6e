using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Tests.Scanning;

public class ScanScheduleTests
{
    private readonly ScanSchedule schedule = new(TimeSpan.Zero, Ms(10));

    [Fact]
    public void Lateness_does_not_add_up()
    {
        Scan(100, lateBy: 2, lasting: 3);

        schedule.Deadline.Should().Be(Ms(1010));
        schedule.Statistics.Should()
            .BeEquivalentTo(new { Scans = 100, Overruns = 0, LateScans = 100, MaxLateness = Ms(2), MeanDuration = Ms(3) });
    }

    [Fact]
    public void A_scan_after_missed_deadlines_covers_their_time()
    {
        Scan(1, lateBy: 0, lasting: 35);

        (schedule.Deadline, schedule.Elapsed, schedule.Statistics.Overruns).Should().Be((Ms(50), Ms(40), 3));
        schedule.IsOverrun.Should().BeFalse("one short stall is no alarm");
    }

    [Fact]
    public void Scans_that_keep_missing_overrun_until_they_keep_time_again()
    {
        Scan(100, lateBy: 0, lasting: 12);
        schedule.IsOverrun.Should().BeTrue();

        Scan(1000, lateBy: 0, lasting: 1);
        schedule.IsOverrun.Should().BeFalse();
    }

    private static TimeSpan Ms(int milliseconds) => TimeSpan.FromMilliseconds(milliseconds);

    private void Scan(int times, int lateBy, int lasting)
    {
        for (var i = 0; i < times; i++)
        {
            schedule.Advance(schedule.Deadline + Ms(lateBy), schedule.Deadline + Ms(lateBy + lasting));
        }
    }
}
