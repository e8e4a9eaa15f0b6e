namespace OpcGateway.Control.Diameter;

/// <summary>
/// A Kalman filter of a roll's diameter and the thickness of its web. The length that passes moves the diameter without lag or noise;
/// measurements correct both the diameter and the thickness, so a wrong or unknown thickness leaves no lasting error.
/// </summary>
internal struct DiameterFilter
{
    /// <summary>How far the diameter may wander in one turn, as a share of itself.</summary>
    private const double DiameterWander = 5e-5;

    /// <summary>How far the thickness may wander in one turn, as a share of itself.</summary>
    private const double ThicknessWander = 0.01;

    private const double ThinWeb = 20e-6;
    private const double ThickWeb = 500e-6;

    private double dd, dt, tt;

    public double Diameter { get; private set; }

    public double Thickness { get; private set; }

    /// <summary>The standard deviation of <see cref="Diameter"/>.</summary>
    public readonly double Uncertainty => Math.Sqrt(dd);

    public void SetDiameter(double diameter, double uncertainty) => (Diameter, dd, dt) = (diameter, uncertainty * uncertainty, 0);

    /// <param name="thickness">The nominal thickness; zero when it is unknown.</param>
    public void SetThickness(double thickness)
    {
        var uncertainty = thickness > 0 ? 0.3 * thickness : ThickWeb;
        (Thickness, tt, dt) = (thickness, uncertainty * uncertainty, 0);
    }

    /// <summary>For a roll that may have been changed: its web may differ, and a leap of its diameter is no sign of thickness.</summary>
    public void DoubtRoll() => (tt, dt) = (Math.Max(tt, 0.09 * Thickness * Thickness), 0);

    /// <summary>
    /// Adds a length of web to the roll, or takes a negative one off. Its cross-section, length × thickness, is the ring's area.
    /// </summary>
    public void Wind(double length, ReelConfig reel)
    {
        var turns = length / (Math.PI * Diameter);
        var squared = (Diameter * Diameter) + (4 / Math.PI * Thickness * length);
        var diameterStep = DiameterWander * Diameter;
        var thicknessStep = ThicknessWander * Math.Max(Thickness, ThinWeb);
        dd += (4 * turns * (dt + (turns * tt))) + (diameterStep * diameterStep * Math.Abs(turns));
        dt += 2 * turns * tt;
        tt += thicknessStep * thicknessStep * Math.Abs(turns);
        Diameter = Math.Clamp(Math.Sqrt(Math.Max(squared, 0)), reel.SmallestPlausible, reel.LargestPlausible);
        if (!(dd >= 0 && dd < 4 * reel.MaxDiameter * reel.MaxDiameter))
        {
            SetDiameter(Diameter, reel.MaxDiameter);
            SetThickness(Thickness);
        }
    }

    /// <summary>Allows for change that the web does not explain.</summary>
    public void Widen(double variance) => dd += variance;

    public void Measure(double diameter, double variance, ReelConfig reel)
    {
        var miss = diameter - Diameter;
        var diameterGain = dd / (dd + variance);
        var thicknessGain = dt / (dd + variance);
        Diameter = Math.Clamp(Diameter + (diameterGain * miss), reel.SmallestPlausible, reel.LargestPlausible);
        Thickness = Math.Clamp(Thickness + (thicknessGain * miss), -ThickWeb, 0.05);
        tt = Math.Max(tt - (thicknessGain * dt), 0);
        dt -= diameterGain * dt;
        dd -= diameterGain * dd;
    }
}
