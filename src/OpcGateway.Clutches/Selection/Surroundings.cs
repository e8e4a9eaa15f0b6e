namespace OpcGateway.Clutches.Selection;

/// <summary>Where a duty is done.</summary>
public abstract record Surroundings
{
    public double AmbientTemperature { get; init; } = 30;

    public double Altitude { get; init; }

    private protected InputChecks CheckSurroundings() =>
        new InputChecks()
            .Within("ambientTemperature", AmbientTemperature, -60, 200, "from -60 to 200 °C")
            .Within("altitude", Altitude, -500, 9000, "from -500 to 9,000 m");
}
