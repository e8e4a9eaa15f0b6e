using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;

namespace OpcGateway.Control.Tests;

/// <summary>A loop driven as a PLC would drive it: by signal name, in users' units.</summary>
internal sealed class Bench(LoopConfig config)
{
    public const double Period = 0.01;

    public LoopState State = LoopState.Start(config);
    public LoopSettings Settings = config.Settings;
    public LoopInputs Inputs;
    public LoopOutputs Outputs;

    /// <summary>
    /// Mitsubishi's constant-slip example (§24.2), on a straight curve of 25 N·m per ampere and a flat allowance of 260 W.
    /// </summary>
    public static LoopConfig Winder { get; } = new()
    {
        Name = "Winder1",
        Kind = StationKind.Winder,
        Device = Device("ZKB-5BN"),
        Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
        Settings = new LoopSettings { TensionSetpoint = 180, SlipSetpoint = 15 * Si.Rpm, StallTension = 1 },
    };

    public static LoopConfig FixedSpeedWinder { get; } =
        Winder with { Drive = new DriveConfig { Mode = DriveMode.FixedSpeed, InputSpeed = 440 * Si.Rpm } };

    public static LoopConfig Unwinder { get; } = Winder with { Kind = StationKind.Unwinder, Device = Device("ZKB-5XN", allowance: 500) };

    public LoopConfig Config => config;

    public string[] Alarms => [.. LoopAlarms.All.Where(alarm => alarm.IsActive(Outputs.AlarmWord)).Select(alarm => alarm.Name)];

    public double this[string output] =>
        (LoopSignals.Find($"Outputs.{output}") ?? LoopSignals.Find($"Utilization.{output}"))!.Get(Inputs, Settings, Outputs);

    public static PowderDevice Device(string model, double allowance = 260, double hysteresis = 0) => PowderDevice.Resolve(
        Catalog.BuiltIn.Get(model),
        overrides: new DeviceOverrides
        {
            RatedCurrent = 2.5,
            TorqueCurve = [new(0, 0), new(2.5, 62.5)],
            AllowableDissipation = [new(0, allowance)],
            Hysteresis = hysteresis,
            ThermalTimeConstant = 1800,
        });

    /// <summary>The reel speed in r/min for a line speed in m/min and a diameter in mm.</summary>
    public static double ReelSpeed(double lineSpeed, double diameter) => 1000 * lineSpeed / (Math.PI * diameter);

    public Bench Write(Input input, double value)
    {
        LoopSignals.Of(input).Set(ref Inputs, value);
        return this;
    }

    public Bench Set(string setting, double value)
    {
        LoopSignals.Settings.Single(signal => signal.Name == setting).Set(ref Settings, value);
        return this;
    }

    public Bench NewRoll(double diameter)
    {
        LoopCommands.NewRoll(config, ref State, Settings, diameter / 1000);
        return this;
    }

    public Bench Restarted(double away = 5, LoopConfig? edited = null, Action<string>? warn = null) => new(edited ?? config)
    {
        State = RetainedState.Restore(edited ?? config, RetainedState.Save(State), TimeSpan.FromSeconds(away), warn: warn),
    };

    public bool Shows(LoopStatus bit) => Outputs.StatusWord.HasFlag(bit);

    public Bench At(double lineSpeed, double diameter) =>
        Write(Input.Run, 1).Write(Input.LineSpeed, lineSpeed).Write(Input.ReelSpeed, ReelSpeed(lineSpeed, diameter));

    public Bench Scan(double dt = Period, bool alive = true)
    {
        Inputs.SignsOfLife += alive ? 1u : 0;
        TensionLoop.Scan(config, ref State, Inputs, Settings, dt, out Outputs);
        return this;
    }

    /// <summary>Scans for a time. <paramref name="each"/> is called before each scan with the time that it stands for.</summary>
    public Bench For(double seconds, Action<double>? each = null, double dt = Period, bool alive = true)
    {
        for (var i = 1; i <= Math.Round(seconds / dt); i++)
        {
            each?.Invoke(i * dt);
            Scan(dt, alive);
        }

        return this;
    }

    public string Describe(Alarm alarm) => $"{AlarmMessages.Describe(alarm, config, Inputs, Outputs)}";
}
