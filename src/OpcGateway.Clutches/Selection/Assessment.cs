using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Clutches.Selection;

/// <summary>From best to worst.</summary>
public enum Verdict
{
    Pass,
    Unverified,
    Fail,
}

/// <param name="Value">In SI.</param>
/// <param name="Unit">The unit to show it in.</param>
public sealed record Figure(string Key, double Value, Measure Unit);

/// <summary>The result of a selection method or a calculation.</summary>
public sealed record Assessment(IReadOnlyList<Figure> Figures, IReadOnlyList<Limit> Limits, IReadOnlyList<string> Warnings)
{
    public DeviceModel? Model { get; init; }

    public Cooling? Cooling { get; init; }

    /// <summary>The worst verdict of the limits. With no limit checked, nothing is verified.</summary>
    public Verdict Verdict => Limits.Count == 0 ? Verdict.Unverified : Limits.Max(limit => limit.Verdict);

    /// <summary>Each limit that is broken or unverified, with its figures, and then the warnings.</summary>
    public IReadOnlyList<string> Findings =>
    [
        .. Limits.Where(limit => limit.Verdict != Verdict.Pass).OrderByDescending(limit => limit.Verdict).Select(limit => limit.ToString()),
        .. Warnings,
    ];

    /// <summary>Whether the duty is within every known limit, including the estimated ones.</summary>
    public bool Fits => !Limits.Any(limit => limit.IsExceeded);

    internal bool HasEnoughMargin => Limits.All(limit => limit.HasEnoughMargin);

    public double? LeastMargin => Limits.Min(limit => limit.Margin);

    /// <summary>A figure in SI, or null if this case has none of that name.</summary>
    public double? this[string key] => Figures.FirstOrDefault(figure => figure.Key == key)?.Value;
}
