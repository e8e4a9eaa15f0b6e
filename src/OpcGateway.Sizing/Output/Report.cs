using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;

namespace OpcGateway.Sizing.Output;

/// <summary>What a method found: one part for each unit or gear range.</summary>
public sealed record Report(params Part[] Parts)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The duty to plot, if the report is of one unit on a reel.</summary>
    public TensionDuty? Roll { get; init; }

    /// <summary>Null for a calculation that checks no limit.</summary>
    public Verdict? Verdict => Parts.Max(part => part.Verdict);

    public bool Fits => Parts.All(part => part.Results is [{ Fits: true }, ..]);
}

/// <summary>One model's check, or a ranking.</summary>
public sealed record Part
{
    public Part(Assessment check) => (Results, Shown, Verdict) = ([check], check, check.Limits.Count > 0 ? check.Verdict : null);

    public Part(Recommendation ranking) => (Ranking, Results, Shown, Verdict) = (ranking, ranking.Fits, ranking.Closest, ranking.Verdict);

    public string? Name { get; init; }

    /// <summary>What this part is asked to do, where the user did not say it directly.</summary>
    public IReadOnlyList<Figure> Figures { get; init; } = [];

    public Recommendation? Ranking { get; }

    public IReadOnlyList<Assessment> Results { get; }

    /// <summary>The assessment to show in full.</summary>
    public Assessment? Shown { get; }

    public Verdict? Verdict { get; }
}
