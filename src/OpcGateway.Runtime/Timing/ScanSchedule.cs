namespace OpcGateway.Runtime.Timing;

/// <summary>
/// Deadlines at whole periods from the start, so that lateness never adds up. A deadline that has passed when a scan ends
/// is skipped, and the next scan covers its time too. Times are on the monotonic clock.
/// </summary>
internal sealed class ScanSchedule(TimeSpan start, TimeSpan period)
{
    // The scan overruns while more than a tenth of a window's deadlines are missed. A single delay raises no alarm.
    private const int MissedOneIn = 10;
    private static readonly TimeSpan Late = TimeSpan.FromMilliseconds(1);

    private ScanStatistics statistics;
    private long lastMissed;
    private long windowDeadlines;
    private long windowMisses;
    private bool lastWindowOverran;

    public TimeSpan Deadline => start + TimeSpan.FromTicks((statistics.Scans + statistics.Overruns + 1) * period.Ticks);

    /// <summary>The time that the scan at <see cref="Deadline"/> covers.</summary>
    public TimeSpan Elapsed => TimeSpan.FromTicks((lastMissed + 1) * period.Ticks);

    public bool IsOverrun => lastWindowOverran || windowMisses * MissedOneIn > Window;

    public ScanStatistics Statistics => statistics;

    private long Window => Math.Max(2 * MissedOneIn, (long)(TimeSpan.FromSeconds(5) / period));

    public void Advance(TimeSpan started, TimeSpan ended)
    {
        var (lateness, duration) = (started - Deadline, ended - started);
        var missed = Math.Max(0, (ended - Deadline).Ticks / period.Ticks);
        lastMissed = missed;
        statistics.Scans++;
        statistics.Overruns += missed;
        statistics.LateScans += lateness > Late ? 1 : 0;
        (statistics.LastLateness, statistics.LastDuration) = (lateness, duration);
        statistics.MaxLateness = lateness > statistics.MaxLateness ? lateness : statistics.MaxLateness;
        statistics.MaxDuration = duration > statistics.MaxDuration ? duration : statistics.MaxDuration;
        statistics.TotalDuration += duration;

        (windowDeadlines, windowMisses) = (windowDeadlines + missed + 1, windowMisses + missed);
        if (windowDeadlines >= Window)
        {
            lastWindowOverran = windowMisses * MissedOneIn > windowDeadlines;
            (windowDeadlines, windowMisses) = (0, 0);
        }
    }
}
