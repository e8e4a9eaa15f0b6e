namespace OpcGateway.Control.Totals;

/// <summary>The tension that one scan has booked to the roll. The default value means that the web did not move under tension.</summary>
/// <param name="Tension">In N: the load cell's reading with no filter, or else the target.</param>
/// <param name="Side">1 above the band of the alarm TensionDeviation, -1 below it, and 0 within it.</param>
public readonly record struct TensionSample(double Tension, bool IsTaken, bool IsMeasured, sbyte Side)
{
    internal static TensionSample Commanded(double target) => new(target, IsTaken: true, IsMeasured: false, Side: 0);

    internal static TensionSample Measured(double tension, double target, double band) =>
        new(tension, IsTaken: true, IsMeasured: true, (sbyte)(tension > target * (1 + band) ? 1 : tension < target * (1 - band) ? -1 : 0));
}
