namespace OpcGateway.Control.Totals;

/// <summary>
/// What happened to one roll, in SI. The tension is the measured one where there is a sound load cell, and otherwise the target.
/// </summary>
public struct RollStatistics
{
    public double Length;

    /// <summary>The part of <see cref="Length"/> that passed while the gateway was down or had no inputs.</summary>
    public double EstimatedLength;

    /// <summary>The time for which the web moved under tension. The tension figures cover this time only.</summary>
    public double Duration;

    public double StartDiameter;
    public double EndDiameter;
    public double TensionMin;
    public double TensionMax;
    public double TensionMean;
    public double PeakHeat;
    public double PeakTemperature;
    public double SlipEnergy;

    /// <summary>Every alarm that was active at some time.</summary>
    public uint AlarmWord;

    internal double TensionVariance;

    public readonly double TensionDeviation => Math.Sqrt(TensionVariance);

    /// <summary>The mean and the deviation leave the sensor's noise out. The extremes must not miss a short spike.</summary>
    internal void AddTension(double tension, double unfiltered, double dt)
    {
        TensionMin = Duration > 0 ? Math.Min(TensionMin, unfiltered) : unfiltered;
        TensionMax = Duration > 0 ? Math.Max(TensionMax, unfiltered) : unfiltered;
        Duration += dt;

        // Welford's update, weighted by time: sums of squares would lose a small deviation in a long roll.
        var weight = dt / Duration;
        var offset = tension - TensionMean;
        TensionMean += weight * offset;
        TensionVariance = (1 - weight) * (TensionVariance + (weight * offset * offset));
    }
}
