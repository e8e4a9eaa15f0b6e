using OpcGateway.Clutches;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Simulation;

namespace OpcGateway.Trials;

/// <summary>Builds the machine that a loop's configuration describes, and as far off it as is asked.</summary>
public static class MachineFactory
{
    private const double ThicknessError = 1.03;
    private const double DensityError = 1.03;

    /// <summary>Young's modulus, between that of polypropylene film and that of paper.</summary>
    private const double Modulus = 3e9;

    /// <summary>
    /// Whether the configuration leaves part of the material to <see cref="From"/>, which then takes 50 µm polyester, 600 mm
    /// wide.
    /// </summary>
    public static bool GuessesMaterial(LoopConfig config) =>
        !config.Kind.IsFeedRoll() && (config.Settings.Thickness == 0 || config.Settings.Width == 0 || config.Density == 0);

    public static Machine From(LoopConfig config, Mismatch mismatch) => new()
    {
        Position = config.Kind switch
        {
            StationKind.Winder => Position.Winder,
            StationKind.Infeed => Position.Infeed,
            StationKind.Outfeed => Position.Outfeed,
            _ => Position.Unwinder,
        },
        Web = WebOf(config, mismatch),
        CoreDiameter = config.Reel.CoreDiameter,
        FullDiameter = config.Reel.MaxDiameter,
        ReelInertia = (1 + mismatch.Inertia) * Math.Max(config.Reel.Inertia, 1e-6),
        Friction = speed => (1 + mismatch.Friction) * Polyline.At(config.Reel.Friction.AsSpan(), speed),
        Unit = UnitOf(config.Device, config.Kind.UsesClutch(), mismatch),
        UnitCount = config.Count,
        BiasUnit = config.Bias is null ? null : UnitOf(config.Bias.Device, isDriven: !config.Kind.UsesClutch(), Mismatch.Measured),
        GearRatio = config.GearRatio,
        InputPerMotorTurn = (config.Kind == StationKind.ReverseUnwinder ? -1 : 1) / config.Drive.MotorRatio,
        AdjacentTension = config.Tension.Adjacent,
        AmbientTemperature = config.AmbientTemperature,
        RunOut = config.Kind.IsFeedRoll() ? 0 : mismatch.RunOut,
        Dancer = config.HasDancer ? new DancerRoll(config.DancerStorage, (1 + mismatch.DancerLoad) * config.Settings.TensionSetpoint)
            : null,
    };

    /// <summary>Puts the machines of a line's loops on one web.</summary>
    internal static WebRig Join(LineConfig line, IReadOnlyList<Machine> machines, LineProgram program, Sensors sensors)
    {
        int PlaceOf(LoopConfig loop) => line.Loops.Index().First(each => each.Item.Name == loop.Name).Index;

        return new(machines, line.Turrets.Select(turret => (PlaceOf(turret.Loops[0]), PlaceOf(turret.Loops[1]))), program, sensors);
    }

    internal static Web WebOf(LoopConfig config, Mismatch mismatch)
    {
        static double Or(double value, double fallback) => value > 0 ? value : fallback;

        var (thickness, width) = (Or(config.Settings.Thickness, 50e-6), Or(config.Settings.Width, 0.6));

        // The configuration names no modulus, so the stretch is kept within what converters run films and papers at.
        var tension = config.Settings.TensionSetpoint;
        var strain = Math.Clamp(tension / (Modulus * thickness * width), 0.0005, 0.004);
        var density = (mismatch.Inertia == 0 ? DensityError : 1 + mismatch.Inertia) * Or(config.Density, 1390);
        return new Web(ThicknessError * thickness, width, density, tension / strain, EnteringStrain: strain / 2);
    }

    private static double Bent(double torque, double rated, Mismatch mismatch) =>
        torque * (1 + mismatch.Torque) * (1 + (mismatch.Bend * (Math.Min(torque / rated, 1) - 0.5)));

    private static PowderUnit UnitOf(PowderDevice device, bool isDriven, Mismatch mismatch) => new()
    {
        IsDriven = isDriven,
        Curve = current => Bent(device.TorqueAt(current), device.RatedTorque, mismatch),
        Strength = 1 - mismatch.Wear,
        Fade = -Math.Log(1 - mismatch.Fade) / (device.SurfaceLimit - 40),
        Hysteresis = Math.Max(device.Hysteresis + mismatch.Hysteresis, 0) * device.RatedCurrent,
        TimeConstant = (1 + mismatch.Lag) * device.TorqueTimeConstant,

        // The allowance is the heat that holds the surface at its limit in air at 40 °C.
        Conductance = speed => device.Allowance(speed) / (device.SurfaceLimit - 40),
        CoolingTime = device.ThermalTimeConstant,

        // A life at the full allowance leaves 70 % of the torque.
        WearEnergy = device.PowderLife * device.Allowance(100 * Si.Rpm) / -Math.Log(0.7),
    };
}
