namespace OpcGateway.Simulation.Fleet;

/// <summary>What shows the controller the tension.</summary>
public enum TensionSensor
{
    None,
    LoadCell,
    Dancer,
}

/// <summary>A clutch or a brake as its maker's catalogue has it, in SI.</summary>
public sealed record UnitSize(string Model, bool IsClutch, double RatedTorque, double RatedCurrent, double Lag, double Inertia,
    double MaxSpeed);

/// <summary>One healthy, properly sized machine of the fleet, with the job that it runs.</summary>
public sealed record DrawnMachine
{
    public required int Seed { get; init; }

    public required Machine Machine { get; init; }

    public required Sensors Sensors { get; init; }

    public required LineProgram Program { get; init; }

    public required UnitSize Size { get; init; }

    /// <summary>The second unit of a feed roll, which pulls the other way with <see cref="BiasForce"/>.</summary>
    public UnitSize? BiasSize { get; init; }

    public double BiasForce { get; init; }

    public required string Material { get; init; }

    public required double Tension { get; init; }

    public required TensionSensor TensionSensor { get; init; }

    /// <summary>Of the roll that is on the reel at the start.</summary>
    public required double Diameter { get; init; }

    /// <summary>Whether the PLC announces that roll with NewRoll.</summary>
    public required bool AnnouncesRoll { get; init; }

    public required bool SuppliesAcceleration { get; init; }

    /// <summary>Where a dancer is at the start: in the middle, or at its slack stop.</summary>
    public required double DancerPosition { get; init; }

    /// <summary>The mass at the web that stands for the reel with a roll of this diameter.</summary>
    public double MassAt(double diameter) =>
        (Machine.ReelInertia + (Math.PI / 32 * Machine.Web.Density * Machine.Web.Width
            * (Math.Pow(diameter, 4) - Math.Pow(Machine.CoreDiameter, 4)))) * 4 / (diameter * diameter);
}
