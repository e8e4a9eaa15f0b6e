namespace OpcGateway.Clutches.Catalogue;

public enum Provenance
{
    Absent,
    Estimated,
    Published,

    /// <summary>From the user's catalogue file or configuration. It counts as much as a published value.</summary>
    Supplied,
}

/// <summary>One value of a model, in its property's units, with where it comes from.</summary>
/// <param name="Source">The document and section, the rule of an estimate, or the user's file.</param>
public sealed record Rating(Property Property, Provenance Provenance, string Source)
{
    /// <summary>
    /// An estimate is assumed to be wrong by at most this factor. A check that misses an estimate by more than that fails.
    /// </summary>
    internal const double WorstError = 2;

    /// <summary>The cooling that it holds for, if the property depends on that.</summary>
    public Cooling? Cooling { get; init; }

    /// <summary>Null for a curve and for an absent value.</summary>
    public double? Value { get; init; }

    /// <summary>A curve's points: X in the property's <see cref="Property.Against"/> unit.</summary>
    public IReadOnlyList<CurvePoint> Points { get; init; } = [];

    public string Key => Cooling is { } cooling ? $"{Property.Key}.{Words.Key(cooling)}" : Property.Key;

    public bool IsAbsent => Provenance == Provenance.Absent;

    public bool IsConfirmed => Provenance is Provenance.Published or Provenance.Supplied;

    public double? SiValue => Value * Property.Unit.InSi;

    public string Text => (SiValue, SiPoints()) switch
    {
        ({ } value, _) => Property.Unit.Format(value),
        (_, [{ X: 0 } only]) => Property.Unit.Format(only.Y),
        (_, var points) =>
            string.Join(", ", points.Select(point => $"{Property.Unit.Format(point.Y)} at {Property.Against!.Format(point.X)}")),
    };

    public CurvePoint[] SiPoints() =>
        [.. Points.Select(point => new CurvePoint(point.X * Property.Against!.InSi, point.Y * Property.Unit.InSi))];

    public override string ToString() => IsAbsent ? $"{Key}: absent" : $"{Key}: {Text} ({Source})";
}
