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

    /// <summary>For events, rolls and utilization.</summary>
    public TimeSpan KeepRecords { get; init; } = TimeSpan.FromDays(400);

    public long MaxBytes { get; init; } = 2_000_000_000;

    /// <summary>Whether anything will empty the outbox.</summary>
    public bool FillOutbox { get; init; }

    /// <summary>By loop, for each loop that reads its load cell through a link.</summary>
    public IReadOnlyDictionary<string, State.TagScaling> TensionTags { get; init; } = new Dictionary<string, State.TagScaling>();

    public int OutboxCapacity { get; init; } = 100_000;

    /// <summary>
    /// For the events, and again for the outbox. At about 500 bytes a row each keeps to a quarter of the size, so that neither a
    /// flood of events nor an absent broker can push all else out.
    /// </summary>
    internal long MaxEvents => MaxBytes / 2000;
}
