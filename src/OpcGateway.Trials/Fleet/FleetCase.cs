using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Simulation;
using OpcGateway.Simulation.Fleet;

namespace OpcGateway.Trials.Fleet;

/// <summary>A drawn machine with the configuration that its owner would write.</summary>
/// <param name="Drawn">The machine as it is.</param>
/// <param name="Config">What the gateway is told.</param>
/// <param name="HasData">Whether that has the machine's data, each up to 20 % off, or only the required keys.</param>
public sealed record FleetCase(DrawnMachine Drawn, LoopConfig Config, bool HasData)
{
    public const double ScanPeriod = 0.01;

    private static readonly MachineGenerator Generator = new(
    [
        .. from model in Catalog.BuiltIn.Models
           where model.IsPowder && !model.Get(Property.AllowableDissipation, model.Coolings[0]).IsAbsent
           let device = PowderDevice.Resolve(model)
           where device.TorqueTimeConstant is >= 0.07 and <= 2.1
           orderby model.Name
           select new UnitSize(
               model.Name, model.IsClutch, device.RatedTorque, device.RatedCurrent, device.TorqueTimeConstant, device.Inertia,
               Math.Min(device.MaxSpeed, 1800 * Si.Rpm)),
    ]);

    public static FleetCase Draw(int seed, bool hasData)
    {
        var drawn = Generator.Draw(seed);
        var (machine, random) = (drawn.Machine, new Random((int)(((ulong)seed * 0xD1B54A32D192ED03) >> 33)));
        double Off(double value) => hasData ? value * random.Even(0.8, 1.2) : 0;

        var config = new LoopConfig
        {
            Name = $"Machine{seed}",
            Kind = machine.Position switch
            {
                Position.Winder => StationKind.Winder,
                Position.Infeed => StationKind.Infeed,
                Position.Outfeed => StationKind.Outfeed,
                _ => machine.Unit.IsDriven ? StationKind.ReverseUnwinder : StationKind.Unwinder,
            },
            Device = Device(drawn.Size, machine.Unit, Off(1), Off(1)),
            Count = machine.UnitCount,
            GearRatio = machine.GearRatio,
            Reel = new ReelConfig
            {
                CoreDiameter = machine.CoreDiameter,
                MaxDiameter = machine.FullDiameter,
                Inertia = hasData ? Off(machine.ReelInertia) : drawn.Size.Inertia * machine.UnitCount * Math.Pow(machine.GearRatio, 2),
                Friction = [new(0, Off(1.1 * machine.Friction(0)))],
            },
            Density = Off(machine.Web.Density),
            Tension = new TensionConfig { Feedback = drawn.TensionSensor == TensionSensor.LoadCell, Adjacent = machine.AdjacentTension },
            Bias = drawn.BiasSize is { } size ? new BiasConfig(Device(size, machine.BiasUnit!, Off(1), Off(1)), drawn.BiasForce) : null,
            DancerStorage = machine.Dancer?.Storage ?? 0,
            Settings = new LoopSettings
            {
                TensionSetpoint = drawn.Tension,
                SlipSetpoint = 30 * Si.Rpm,
                StallTension = 1,
                Thickness = Off(machine.Web.Thickness),
                Width = hasData ? machine.Web.Width : 0,
            },
        };
        return new FleetCase(drawn, config, hasData);
    }

    /// <summary>For the faults of the catalogue.</summary>
    public Trial Trial => new(Drawn.Program, Drawn.Sensors)
    {
        Rebuild = _ => Drawn.Machine,
        SuppliesAcceleration = Drawn.SuppliesAcceleration,
        ScanPeriod = ScanPeriod,
    };

    public BaselineController Baseline() => new(Drawn, new BaselineData(
        Config.Device.CurrentFor,
        speed => Polyline.At(Config.Reel.Friction.AsSpan(), speed),
        diameter => Config.Reel.Inertia
            + (Math.PI / 32 * Config.Density * Config.Settings.Width * (Math.Pow(diameter, 4) - Math.Pow(Config.Reel.CoreDiameter, 4))),
        Config.Bias?.Device.CurrentFor(Drawn.BiasForce * Config.Reel.CoreDiameter / 2 / Config.GearRatio) ?? 0,
        Config.Settings.SlipSetpoint,
        Drawn.AnnouncesRoll ? Drawn.Diameter : Config.StartDiameter(Config.Settings)));

    public override string ToString() =>
        $"{Drawn.Seed}{(HasData ? "d" : "r")} {Config.Kind} {Drawn.TensionSensor} {Drawn.Size.Model} ({Drawn.Size.Lag:0.##} s), "
        + $"{Drawn.Material} {Drawn.Tension:0} N, {Drawn.Program.Speed * 60:0} m/min in {Drawn.Program.RampTime:0} s, "
        + $"{Drawn.Diameter * 1000:0} of {Config.Reel.MaxDiameter * 1000:0} mm{(Drawn.AnnouncesRoll ? "" : " unannounced")}";

    /// <summary>The catalogue's device, or with a scale over zero, one whose curve and hysteresis were measured that far off.</summary>
    private static PowderDevice Device(UnitSize size, PowderUnit unit, double torqueScale, double hysteresisScale) => PowderDevice.Resolve(
        Catalog.BuiltIn.Get(size.Model),
        overrides: torqueScale == 0 ? null : new DeviceOverrides
        {
            TorqueCurve =
            [
                .. from share in (double[])[0, 0.05, 0.1, 0.2, 0.35, 0.5, 0.75, 1]
                   select new CurvePoint(share * size.RatedCurrent, torqueScale * unit.Curve(share * size.RatedCurrent)),
            ],
            Hysteresis = hysteresisScale * unit.Hysteresis / size.RatedCurrent,
        });
}
