namespace OpcGateway.Runtime.Timing;

/// <summary>How well the scan has kept time since it started. Lateness is from a deadline to the start of its scan.</summary>
public record struct ScanStatistics
{
    public long Scans { get; internal set; }

    /// <summary>Deadlines that got no scan, because the one before ended too late.</summary>
    public long Overruns { get; internal set; }

    /// <summary>Scans that started more than a millisecond after their deadline.</summary>
    public long LateScans { get; internal set; }

    public TimeSpan LastLateness { get; internal set; }

    public TimeSpan MaxLateness { get; internal set; }

    public TimeSpan LastDuration { get; internal set; }

    public TimeSpan MaxDuration { get; internal set; }

    public TimeSpan TotalDuration { get; internal set; }

    public readonly TimeSpan MeanDuration => TotalDuration / Math.Max(Scans, 1);
}
