namespace OpcGateway.Runtime.Loops;

/// <summary>
/// A watchdog on one link's writes of one loop's setpoints. It trips when the link does not confirm in time, so it also detects a link that
/// hangs.
/// </summary>
public sealed class OutputWatchdog : IDisposable
{
    private readonly OutputWatchdogs watch;
    private readonly double period;
    private volatile bool isFresh;
    private double silence;

    internal OutputWatchdog(OutputWatchdogs watch, TimeSpan period) => (this.watch, this.period) = (watch, period.TotalSeconds);

    /// <summary>The device has taken all the setpoints.</summary>
    public void Confirm() => isFresh = true;

    public void Dispose() => watch.Remove(this);

    internal bool IsOverdue(double seconds, double timeout)
    {
        silence += seconds;
        if (isFresh)
        {
            (isFresh, silence) = (false, 0);
        }

        return silence > Math.Max(timeout, 3 * period);
    }
}

/// <summary>The watchdogs of all links that write one loop. Any thread may add and remove one; only the scan checks them.</summary>
internal sealed class OutputWatchdogs
{
    private readonly Lock changing = new();
    private volatile OutputWatchdog[] watchdogs = [];

    public OutputWatchdog Add(TimeSpan period)
    {
        var watchdog = new OutputWatchdog(this, period);
        lock (changing)
        {
            watchdogs = [.. watchdogs, watchdog];
        }

        return watchdog;
    }

    public void Remove(OutputWatchdog watchdog)
    {
        lock (changing)
        {
            watchdogs = [.. watchdogs.Where(other => other != watchdog)];
        }
    }

    /// <param name="seconds">Since the last scan.</param>
    /// <param name="timeout">How old a setpoint may get.</param>
    public bool IsAnyOverdue(double seconds, double timeout)
    {
        var isOverdue = false;
        foreach (var watchdog in watchdogs)
        {
            isOverdue |= watchdog.IsOverdue(seconds, timeout);
        }

        return isOverdue;
    }
}
