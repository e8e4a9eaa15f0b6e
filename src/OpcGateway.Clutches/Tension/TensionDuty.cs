using OpcGateway.Clutches.Selection;

namespace OpcGateway.Clutches.Tension;

public enum Application
{
    /// <summary>A brake on the reel.</summary>
    Unwinder,

    /// <summary>A clutch whose input turns against the reel, at the slip speed.</summary>
    ReverseUnwinder,

    /// <summary>A clutch whose input stays the slip speed ahead of its output.</summary>
    Winder,

    /// <summary>A clutch whose input stays at one speed: its output's highest plus the slip, unless that speed is given.</summary>
    FixedSpeedWinder,

    /// <summary>A clutch whose input is geared to the line, so that it has the slip speed at the lowest line speed.</summary>
    PinchRoll,
}

/// <summary>A tension job and the station that does it, in SI.</summary>
public sealed record TensionDuty : Surroundings
{
    public const int MaxCount = 16;

    public required Application Application { get; init; }

    /// <summary>The lowest tension at the core, before taper.</summary>
    public required double TensionMin { get; init; }

    public required double TensionMax { get; init; }

    public required double DiameterMin { get; init; }

    public required double DiameterMax { get; init; }

    public required double LineSpeedMin { get; init; }

    public required double LineSpeedMax { get; init; }

    /// <summary>Device turns per reel turn.</summary>
    public double GearRatio { get; init; } = 1;

    /// <summary>Units in parallel.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The friction torque at the reel. It reduces the torque that a brake needs, and adds to that of a clutch.</summary>
    public double FrictionTorque { get; init; }

    /// <summary>The slip speed at the clutch. See <see cref="Application"/>.</summary>
    public double Slip { get; init; } = 30 * Si.Rpm;

    /// <summary>The clutch's input speed on a fixed-speed winder.</summary>
    public double? InputSpeed { get; init; }

    public TaperProfile TaperProfile { get; init; } = TaperProfile.Linear;

    public double TaperAmount { get; init; }

    /// <summary>For the table profile: the factor on the tension at a diameter.</summary>
    public Func<double, double>? TaperTable { get; init; }

    /// <summary>Whether tension feedback widens the control range.</summary>
    public bool Feedback { get; init; }

    /// <summary>
    /// An unwinder's brake keeps the torque that the tension needs at the full roll, so the tension rises towards the core.
    /// </summary>
    public bool ConstantTorque { get; init; }

    /// <summary>The web's width. With the density it gives the roll's inertia.</summary>
    public double? Width { get; init; }

    public double? Density { get; init; }

    /// <summary>The inertia of all that turns with the empty reel, referred to its shaft.</summary>
    public double? ReelInertia { get; init; }

    /// <summary>The time from rest to the highest line speed.</summary>
    public double? RampTime { get; init; }

    /// <summary>The time from the highest line speed to rest. By default it is the ramp time.</summary>
    public double? StopTime { get; init; }

    /// <summary>The speeds between which the motor can turn the clutch's input, if they are known.</summary>
    public (double Least, double Most)? MotorReach { get; init; }

    /// <summary>
    /// For a clutch whose motor also turns another: the input is at least that slip over the output speed at that diameter. The diameter is
    /// the other shaft's core at this gear ratio, and is infinite if the other's speed is fixed.
    /// </summary>
    public (double Slip, double Diameter)? SharedDrive { get; init; }

    internal bool IsUnwinding => Application is Application.Unwinder or Application.ReverseUnwinder;

    internal bool NeedsClutch => Application != Application.Unwinder;

    /// <summary>The factor on the greatest torque and heat: parallel units on one current share them unevenly.</summary>
    internal double Margin => Count > 1 ? 1.2 : 1;

    internal double TaperAt(double diameter) => TaperProfile switch
    {
        _ when ConstantTorque => DiameterMax / diameter,
        TaperProfile.Linear => Taper.Linear(TaperAmount, diameter, DiameterMin, DiameterMax),
        TaperProfile.Hyperbolic => Taper.Hyperbolic(TaperAmount, diameter, DiameterMin),
        TaperProfile.Table => TaperTable!(diameter),
        _ => 1,
    };

    /// <summary>The steady torque of each unit.</summary>
    internal double Torque(double tension, double diameter)
    {
        var friction = IsUnwinding ? -FrictionTorque : FrictionTorque;
        return Math.Max(0, (tension * diameter / 2) + friction) / GearRatio / Count;
    }

    internal InputChecks Check() => CheckSurroundings()
        .Range("tension", TensionMin, TensionMax)
        .Range("diameter", DiameterMin, DiameterMax)
        .Range("lineSpeed", LineSpeedMin, LineSpeedMax)
        .Positive("gearRatio", GearRatio)
        .Within("count", Count, 1, MaxCount, $"from 1 to {MaxCount}")
        .NotNegative("frictionTorque", FrictionTorque)
        .NotNegative("slip", NeedsClutch ? Slip : null)
        .Positive("inputSpeed", InputSpeed)
        .Positive("width", Width).Positive("density", Density).NotNegative("reelInertia", ReelInertia)
        .Positive("rampTime", RampTime).Positive("stopTime", StopTime)
        .Require(Density is null || Width is not null, "width", "is needed with a density")
        .Require((RampTime ?? StopTime) is null || Width is null || Density is not null, "density", "is needed for the roll's inertia")
        .Require((RampTime ?? StopTime) is null || (Width ?? Density ?? ReelInertia) is not null,
            RampTime is null ? "stopTime" : "rampTime", "needs the web's width and density, or the reel's inertia")
        .Require(!ConstantTorque || TaperAmount == 0, "constantTorque", "cannot have a taper")
        .Within("taperAmount", TaperAmount, 0, 1, "from 0 to 100 %")
        .Require(TaperProfile != TaperProfile.Table || TaperTable is not null, "taperProfile", "needs a table");
}
