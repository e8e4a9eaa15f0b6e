using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.OnOff;

public enum Operation
{
    /// <summary>A clutch brings the load up to the speed.</summary>
    Start,

    /// <summary>A brake, or a clutch to a slower shaft, slows the load down by the speed.</summary>
    Stop,

    /// <summary>A clutch takes the load from the speed to the reverse speed.</summary>
    Reverse,
}

/// <summary>Starting, stopping or reversing a load, in SI and referred to the unit's shaft. A null is not checked.</summary>
public sealed record OnOffDuty : Surroundings
{
    public required Operation Operation { get; init; }

    /// <summary>The difference in speed at the moment of engaging; for a reversal, the forward speed.</summary>
    public required double Speed { get; init; }

    /// <summary>The inertia of the load, without the unit's own.</summary>
    public required double Inertia { get; init; }

    /// <summary>The speed after a reversal. By default it is the forward speed.</summary>
    public double? ReverseSpeed { get; init; }

    /// <summary>Positive if it resists the motion. By default the motor's torque if its power is given, and otherwise zero.</summary>
    public double? LoadTorque { get; init; }

    public double? MotorPower { get; init; }

    /// <summary>The efficiency of the transmission from the motor to the unit.</summary>
    public double Efficiency { get; init; } = 1;

    /// <summary>The inertia of the driving side, for a clutch that engages at rest and is then accelerated by the motor.</summary>
    public double? DriveInertia { get; init; }

    /// <summary>The slip time to size the torque for.</summary>
    public double? Time { get; init; }

    /// <summary>
    /// The longest allowed time from the command to the end of the slip. Without a slip time, half of it sizes the torque.
    /// </summary>
    public double? TotalTime { get; init; }

    /// <summary>The delay of the relays and the controller.</summary>
    public double Delay { get; init; }

    /// <summary>The torque that a powder unit is set to. By default it is what the slip time needs, or else the rated torque.</summary>
    public double? Torque { get; init; }

    /// <summary>By default 2 for a friction unit and 1.5 for a powder unit.</summary>
    public double? SafetyFactor { get; init; }

    /// <summary>Operations per second.</summary>
    public double? Frequency { get; init; }

    /// <summary>The operations wanted before the air gap needs adjusting.</summary>
    public double? Operations { get; init; }

    /// <summary>The share of the time with the coil on.</summary>
    public double? Energization { get; init; }

    /// <summary>The scatter of the stopping angle, as a share of it.</summary>
    public double Scatter { get; init; } = 0.15;

    /// <summary>The diameter of a roll on the unit's shaft. It is used to give the stopping precision as a length.</summary>
    public double? Diameter { get; init; }

    /// <summary>A friction unit has its maker's over-exciting supply, which shortens its operating times.</summary>
    public bool OverExcitation { get; init; }

    internal bool NeedsClutch => Operation != Operation.Stop;

    internal double? MotorTorque => MotorPower * Efficiency / Speed;

    internal double Load => LoadTorque ?? MotorTorque ?? 0;

    internal double? SlipTime => Time ?? (TotalTime / 2);

    internal InputChecks Check() => CheckSurroundings()
        .Positive("speed", Speed).Positive("inertia", Inertia).Positive("reverseSpeed", ReverseSpeed)
        .Number("loadTorque", LoadTorque).Positive("motorPower", MotorPower).Efficiency(Efficiency).Positive("driveInertia", DriveInertia)
        .Positive("time", Time).Positive("totalTime", TotalTime).NotNegative("delay", Delay).Positive("torque", Torque)
        .Within("safetyFactor", SafetyFactor, 0.5, 100, "from 0.5 to 100")
        .Positive("frequency", Frequency).Positive("operations", Operations).Positive("diameter", Diameter)
        .Within("energization", Energization, 0.001, 1, "from 0.1 to 100 %")
        .Within("scatter", Scatter, 0.01, 1, "from 1 to 100 %")
        .Require(DriveInertia is null || MotorPower is not null, "motorPower", "is needed with a drive inertia");
}
