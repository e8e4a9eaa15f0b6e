namespace OpcGateway.Storage.Database;

/// <summary>What one table of a damaged database has lost.</summary>
/// <param name="Lost">The number of lost rows, or null if it is unknown.</param>
internal sealed record TableLoss(string Table, long Kept, long? Lost)
{
    private string Rows => Table switch
    {
        "trends" => "blocks of trend samples",
        "outbox" => "records for the broker",
        "utilization" => "five-minute totals",
        "loops" => "states of loops",
        "signals" => "names of trends",
        "uptime" => "spans of uptime",
        "profiles" or "open_rolls" => "profiles of rolls",
        "open_jobs" => "running jobs",
        _ => Table,
    };

    public static string Describe(IReadOnlyList<TableLoss> losses) => losses.Count == 0
        ? "All that it held was carried over to a new one."
        : "What could be read was carried over to a new one. Lost: "
            + string.Join(", ", losses.Select(loss => $"{(loss.Lost is { } lost ? $"{lost}" : "an unknown number of")} {loss.Rows}"))
            + ". The command restore brings back a backup's history.";
}
