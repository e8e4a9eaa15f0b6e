using System.Runtime.CompilerServices;
using OpcGateway.Clutches;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control;

/// <summary>One station as it is built, in SI. The reader of the configuration file has checked the values.</summary>
public sealed record LoopConfig : IUnitConfig
{
    public required string Name { get; init; }

    /// <summary>What operators see in place of the name, if anything.</summary>
    public string? Title { get; init; }

    /// <summary>What it was called before, so that it takes over the state and history stored under that name.</summary>
    public string? FormerName { get; init; }

    public SignalSet Signals => SignalSet.Loop;

    public required StationKind Kind { get; init; }

    public required PowderDevice Device { get; init; }

    /// <summary>Units in parallel, which share the torque equally.</summary>
    public int Count { get; init; } = 1;

    /// <summary>Device turns per reel turn.</summary>
    public double GearRatio { get; init; } = 1;

    public DriveConfig Drive { get; init; } = new();

    public required ReelConfig Reel { get; init; }

    /// <summary>Of the web, in kg/m³; zero leaves the roll's own inertia out.</summary>
    public double Density { get; init; }

    public DiameterSource DiameterSource { get; init; }

    public TensionConfig Tension { get; init; } = new();

    /// <summary>The second unit of a feed roll, if it has one.</summary>
    public BiasConfig? Bias { get; init; }

    /// <summary>The web between a dancer's two stops, in m; zero without a dancer.</summary>
    public double DancerStorage { get; init; }

    public AlarmConfig Alarms { get; init; } = new();

    /// <summary>The settings that hold until an operator changes them. The job's core and density start from the machine's.</summary>
    public required LoopSettings Settings
    {
        get => field with { CoreDiameter = Reel.CoreDiameter, Density = Density, Response = field.Response > 0 ? field.Response : 1 };
        init;
    }

    /// <summary>The share of the rated current that keeps the powder in its gap while Run is off. Mitsubishi advises 5 to 10 %.</summary>
    public double WeakExcitation { get; init; } = 0.075;

    public double AmbientTemperature { get; init; } = 30;

    public double InputTimeout { get; init; } = 0.5;

    /// <summary>Whether a motor turns a clutch here: the controlled one, or the bias clutch of an in-feed roll.</summary>
    public bool HasDrive => Kind.UsesClutch() || Bias is not null;

    public bool HasDancer => DancerStorage > 0;

    /// <summary>Whether a load cell or the motor's torque corrects the current.</summary>
    public bool HasFeedback => !HasDancer && (Tension.Feedback || Drive.TorqueFeedback);

    /// <summary>Torque at the reel for each N·m of one device.</summary>
    internal double Leverage => GearRatio * Count;

    /// <summary>Without reel.inertia, the configuration has only the device's own.</summary>
    internal bool HasReelInertia => Reel.Inertia > 1.01 * Device.Inertia * Leverage * GearRatio;

    /// <summary>Torque at one device for each N·m of MotorTorque.</summary>
    internal double PerMotorTorque => Drive.MotorRatio * Drive.Efficiency / Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public RollRange Rolls(in LoopSettings settings) => new(
        settings.CoreDiameter > 0 && settings.CoreDiameter < Reel.MaxDiameter && !Kind.IsFeedRoll() ? settings.CoreDiameter
            : Reel.CoreDiameter,
        Reel.MaxDiameter);

    /// <summary>The diameter of a roll about which nothing is known.</summary>
    public double StartDiameter(in LoopSettings settings) => Kind == StationKind.Winder ? Rolls(settings).Core : Reel.MaxDiameter;

    /// <summary>Whether this loop can work with the value, which is in the signal's unit.</summary>
    public bool Accepts(SettingSignal signal, double value) => signal.Accepts(value) && signal.Suits(this, value);
}

public enum DiameterSource
{
    SpeedRatio,
    Thickness,
    Sensor,
}

/// <summary>
/// A unit that works against the controlled one with a constant force, so that a feed roll can both raise and lower tension.
/// </summary>
/// <param name="Device">A clutch on an in-feed roll, a brake on an out-feed roll. It has the loop's gear ratio.</param>
/// <param name="Force">At the roll's surface, in N.</param>
public sealed record BiasConfig(PowderDevice Device, double Force);
