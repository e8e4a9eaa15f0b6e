namespace OpcGateway.Clutches.Selection;

/// <summary>The ambient conditions of a duty.</summary>
public abstract record Surroundings
{
    public double AmbientTemperature { get; init; } = 30;

    public double Altitude { get; init; }

    /// <summary>The altitude up to which the makers' ratings hold.</summary>
    internal const double RatedAltitude = 1000;

    /// <summary>
    /// The density of the standard atmosphere as a share of that at the rated altitude. Cooling falls no faster than this.
    /// </summary>
    internal double RelativeAirDensity => Math.Min(1, Math.Pow((1 - (Altitude / 44_331)) / (1 - (RatedAltitude / 44_331)), 4.256));

    private protected InputChecks CheckSurroundings() =>
        new InputChecks()
            .Within("ambientTemperature", AmbientTemperature, -60, 200, "from -60 to 200 °C")
            .Within("altitude", Altitude, -500, 9000, "from -500 to 9,000 m");
}
