namespace OpcGateway.Control.Roll;

/// <summary>
/// A Kalman filter of a roll's diameter and the thickness of its web. The length that passes moves the diameter without lag or noise.
/// Measurements correct both, so a wrong or unknown thickness leaves no lasting error.
/// </summary>
internal struct DiameterFilter
{
    /// <summary>How far the diameter and the thickness may wander in one turn, each as a share of itself.</summary>
    private const double DiameterWander = 1e-4, ThicknessWander = 0.004;

    private const double ThinWeb = 20e-6, ThickestWeb = 0.05;

    // The covariance of diameter (d) and thickness (t).
    private double dd, dt, tt;

    public double Diameter { get; private set; }

    public double Thickness { get; private set; }

    /// <summary>The standard deviation of <see cref="Diameter"/>.</summary>
    public readonly double Deviation => Math.Sqrt(dd);

    public readonly double Variance => dd;

    public readonly double ThicknessDeviation => Math.Sqrt(tt);

    /// <summary>How often the reel has turned since the diameter was set.</summary>
    public double Turns { get; private set; }

    public void SetDiameter(double diameter, double deviation) => (Diameter, dd, dt, Turns) = (diameter, deviation * deviation, 0, 0);

    public void SetThickness(double thickness, double deviation) => (Thickness, tt, dt) = (thickness, deviation * deviation, 0);

    /// <summary>
    /// Adds a length of web to the roll, or takes a negative one off. Its cross-section, length × thickness, is the ring's area.
    /// </summary>
    public void Wind(double length, in RollRange rolls)
    {
        var turns = length / (Math.PI * Diameter);
        var squared = (Diameter * Diameter) + (4 / Math.PI * Thickness * length);
        var (diameterStep, thicknessStep) = (DiameterWander * Diameter, ThicknessWander * Math.Max(Thickness, ThinWeb));
        dd += (4 * turns * (dt + (turns * tt))) + (diameterStep * diameterStep * Math.Abs(turns));
        (dt, Turns) = (dt + (2 * turns * tt), Turns + Math.Abs(turns));
        tt = Math.Min(tt + (thicknessStep * thicknessStep * Math.Abs(turns)), ThickestWeb * ThickestWeb);
        Diameter = Math.Clamp(Math.Sqrt(Math.Max(squared, 0)), rolls.SmallestPlausible, rolls.LargestPlausible);
        if (!(dd >= 0 && dd < 4 * rolls.Max * rolls.Max))
        {
            SetDiameter(Diameter, rolls.Max);
        }
    }

    /// <summary>Allows for a change that no web explains.</summary>
    public void Wander(double variance) => dd += variance;

    /// <summary>Takes in a reading that should be <paramref name="perDiameter"/> × diameter.</summary>
    /// <param name="reading">The measurement.</param>
    /// <param name="perDiameter">Its slope.</param>
    /// <param name="variance">Of the measurement.</param>
    /// <param name="movesThickness">Whether the thickness is corrected too.</param>
    /// <param name="rolls">The physical range.</param>
    public void Measure(double reading, double perDiameter, double variance, bool movesThickness, in RollRange rolls)
    {
        var (miss, d, t) = (reading - (perDiameter * Diameter), perDiameter * dd, perDiameter * dt);
        var inverse = 1 / ((perDiameter * d) + variance);
        Diameter = Math.Clamp(Diameter + (d * inverse * miss), rolls.SmallestPlausible, rolls.LargestPlausible);
        (dd, dt) = (Math.Max(dd - (d * d * inverse), 0), dt - (d * t * inverse));
        if (movesThickness)
        {
            (Thickness, tt) = (Math.Clamp(Thickness + (t * inverse * miss), 0, ThickestWeb), Math.Max(tt - (t * t * inverse), 0));
        }
    }
}
