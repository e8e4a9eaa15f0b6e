namespace OpcGateway.Storage;

/// <summary>Where the store lives and how much it keeps. The defaults suit a small industrial PC.</summary>
public sealed record StoreOptions
{
    public required string Directory { get; init; }

    /// <summary>The least time between two samples of a signal. Zero turns trends off.</summary>
    public TimeSpan TrendInterval { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>A change is sampled once it exceeds this fraction of the last sample.</summary>
    public double TrendDeadband { get; init; } = 0.001;

    public TimeSpan KeepTrends { get; init; } = TimeSpan.FromDays(30);

    /// <summary>How long events, rolls and utilization are kept.</summary>
    public TimeSpan KeepRecords { get; init; } = TimeSpan.FromDays(400);

    public long MaxBytes { get; init; } = 2_000_000_000;

    /// <summary>Whether records are put into the outbox. This is true only if a broker is configured.</summary>
    public bool FillOutbox { get; init; }

    /// <summary>The scaling of the MeasuredTension tag, by the loop's name. A loop with no such tag is not listed.</summary>
    public IReadOnlyDictionary<string, State.TagScaling> TensionTags { get; init; } = new Dictionary<string, State.TagScaling>();

    public int OutboxCapacity { get; init; } = 100_000;

    /// <summary>
    /// The row limit of the events, and also of the outbox. At about 500 bytes a row, each table uses at most a quarter of the database. So
    /// neither a flood of events nor an absent broker can displace the other data.
    /// </summary>
    internal long MaxEvents => MaxBytes / 2000;
}
