namespace OpcGateway.Load;

/// <summary>What the scan did between two readings of the gateway's metrics.</summary>
internal sealed class ScanMetricsDelta(Dictionary<string, double> before, Dictionary<string, double> after)
{
    /// <summary>The percentage of deadlines whose scan started within 1 ms. A skipped one counts as late.</summary>
    public double OnTime =>
        100 * (Change("scans_total") - Change("scans_late_total")) / (Change("scans_total") + Change("scan_overruns_total"));

    public double MeanMilliseconds => 1000 * Change("scan_busy_seconds_total") / Change("scans_total");

    public double Dropped => Change("dropped_total");

    private double Change(string name) =>
        after.Keys.Where(key => key.Split('{')[0] == name).Select(key => after[key] - before[key]).Aggregate((sum, change) => sum + change);
}
