namespace OpcGateway.Control;

/// <summary>The diameters that a reel can have on this job, in m. On a feed roll they are the same.</summary>
public readonly record struct RollRange(double Core, double Max)
{
    /// <summary>Two ways from millimetres or inches to metres may differ in the last digit.</summary>
    private const double Rounding = 1e-9;

    internal double Span => Max - Core;

    /// <summary>The least diameter that a measurement is accepted at. Cores vary, and so do sensors.</summary>
    internal double SmallestPlausible => 0.8 * Core;

    internal double LargestPlausible => 1.2 * Max;

    public bool Holds(double diameter) => diameter >= Core - Rounding && diameter <= Max + Rounding;

    internal double Clamp(double diameter) => Math.Clamp(diameter, Core, Max);

    internal bool IsPlausible(double diameter) => diameter >= SmallestPlausible && diameter <= LargestPlausible;
}
