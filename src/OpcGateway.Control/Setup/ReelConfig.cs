using System.Collections.Immutable;
using OpcGateway.Clutches;

namespace OpcGateway.Control;

/// <summary>The reel, in SI. A feed roll has the same core and maximum diameter.</summary>
public sealed record ReelConfig
{
    /// <summary>In m. Two ways from millimetres or inches to metres may differ in the last digit.</summary>
    private const double Rounding = 1e-9;

    public required double CoreDiameter { get; init; }

    public required double MaxDiameter { get; init; }

    /// <summary>Where RollEnd is raised; without it, 2 % of the way before the end.</summary>
    public double? WarningDiameter { get; init; }

    /// <summary>Of all that turns with the empty reel, referred to the reel's shaft.</summary>
    public double Inertia { get; init; }

    /// <summary>Friction torque at the reel against the reel's speed.</summary>
    public ImmutableArray<CurvePoint> Friction { get; init; } = [new(0, 0)];

    public bool Holds(double diameter) => diameter >= CoreDiameter - Rounding && diameter <= MaxDiameter + Rounding;

    internal double Span => MaxDiameter - CoreDiameter;

    /// <summary>The least diameter that a measurement is believed at. Cores vary, and so do sensors.</summary>
    internal double SmallestPlausible => 0.8 * CoreDiameter;

    internal double LargestPlausible => 1.2 * MaxDiameter;

    internal bool IsPlausible(double diameter) => diameter >= SmallestPlausible && diameter <= LargestPlausible;
}
