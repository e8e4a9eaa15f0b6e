namespace OpcGateway.Runtime.Timing;

/// <summary>
/// Deadlines at whole periods from the start, so that lateness never adds up. A deadline that has passed when a scan ends
/// is skipped, and the next scan covers its time too. Times are on the monotonic clock.
/// </summary>
internal sealed class ScanSchedule(TimeSpan start, TimeSpan period)
{
    // The scan overruns while more than a tenth of a window's deadlines are missed. One stray stall is no alarm.
    private const int MissedOneIn = 10;
    private static readonly TimeSpan Late = TimeSpan.FromMilliseconds(1);

    private ScanStatistics _statistics;
    private long _lastMissed;
    private long _windowDeadlines;
    private long _windowMisses;
    private bool _lastWindowOverran;

    public TimeSpan Deadline => start + TimeSpan.FromTicks((_statistics.Scans + _statistics.Overruns + 1) * period.Ticks);

    /// <summary>The time that the scan at <see cref="Deadline"/> covers.</summary>
    public TimeSpan Elapsed => TimeSpan.FromTicks((_lastMissed + 1) * period.Ticks);

    public bool IsOverrun => _lastWindowOverran || _windowMisses * MissedOneIn > Window;

    public ScanStatistics Statistics => _statistics;

    private long Window => Math.Max(2 * MissedOneIn, (long)(TimeSpan.FromSeconds(5) / period));

    public void Advance(TimeSpan started, TimeSpan ended)
    {
        var (lateness, duration) = (started - Deadline, ended - started);
        var missed = Math.Max(0, (ended - Deadline).Ticks / period.Ticks);
        _lastMissed = missed;
        _statistics.Scans++;
        _statistics.Overruns += missed;
        _statistics.LateScans += lateness > Late ? 1 : 0;
        (_statistics.LastLateness, _statistics.LastDuration) = (lateness, duration);
        _statistics.MaxLateness = lateness > _statistics.MaxLateness ? lateness : _statistics.MaxLateness;
        _statistics.MaxDuration = duration > _statistics.MaxDuration ? duration : _statistics.MaxDuration;
        _statistics.TotalDuration += duration;

        (_windowDeadlines, _windowMisses) = (_windowDeadlines + missed + 1, _windowMisses + missed);
        if (_windowDeadlines >= Window)
        {
            _lastWindowOverran = _windowMisses * MissedOneIn > _windowDeadlines;
            (_windowDeadlines, _windowMisses) = (0, 0);
        }
    }
}
