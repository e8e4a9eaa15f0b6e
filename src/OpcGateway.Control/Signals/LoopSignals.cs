using OpcGateway.Clutches;
using static OpcGateway.Control.Signals.SignalUnit;
using static OpcGateway.Control.Signals.ValueRange;

namespace OpcGateway.Control.Signals;

/// <summary>
/// The one declaration of a loop's variables, from which the nodes, registers, columns and tables derive.
/// PLC programs are bound to these names and to their order: add at the end of a group, and change nothing.
/// </summary>
public static class LoopSignals
{
    private static readonly InputSignal[] InputsById =
    [
        new(Input.LineSpeed, Real(MetrePerMinute, -3000, 3000), "Speed of the web; negative while the line runs backwards."),
        new(Input.ReelSpeed, Real(Rpm, -20_000, 20_000), "Speed of the reel itself, before any gearing."),
        new(Input.LineAcceleration, Real(MetrePerSecondSquared, -50, 50), "Acceleration of the web; estimated while not supplied."),
        new(Input.MeasuredDiameter, Real(Millimetre, 0, 10_000), "Roll diameter from a sensor."),
        new(Input.MeasuredTension, Real(Newton, -1000, 100_000), "Web tension from a load cell."),
        new(Input.SurfaceTemperature, Real(Celsius, -50, 400), "Surface temperature of the device from a sensor."),
        new(Input.AmbientTemperature, Real(Celsius, -50, 150), "Temperature of the air around the device."),
        new(Input.ThermalSwitch, Flag, "True when the device's thermal switch has tripped."),
        new(Input.Run, Flag, "True to tension the web."),
        new(Input.Heartbeat, Word, "Any write shows that the PLC is alive."),
        new(Input.AdjacentTension, Real(Newton, 0, 100_000), "For a feed roll, the tension on its other side."),
        new(Input.NewRoll, Flag, "A rising edge starts a roll of NewRollDiameter."),
        new(Input.Acknowledge, Flag, "A rising edge acknowledges the loop's alarms."),
        new(Input.ZeroTension, Flag, "A rising edge takes the load cell's reading as zero; refused while Run is on."),
        new(Input.FastStop, Flag, "True from the start of an emergency stop."),
        new(Input.MeasuredCurrent, Real(Ampere, -10, 100), "Coil current of one device, as the amplifier measures it."),
        new(Input.MotorTorque, Real(NewtonMetre, -100_000, 100_000), "Torque at the motor's shaft, as the inverter reports it."),
        new(Input.DancerPosition, Real(Percent, -150, 150), "Dancer position: -100 at the tight stop, 100 at the slack stop."),
        new(Input.MotorSpeed, Real(Rpm, -20_000, 20_000), "Actual speed of the motor; while supplied, slip and heat are computed from it."),
    ];

    public static IReadOnlyList<InputSignal> Inputs => InputsById;

    public static IReadOnlyList<SettingSignal> Settings { get; } =
    [
        new("TensionSetpoint", Real(Newton, 0, 100_000), "Web tension at the core, before taper.",
            (in s) => s.TensionSetpoint, (ref s, x) => s.TensionSetpoint = x)
        {
            Fits = (loop, x) => loop.Tension.SetpointRange is not var (min, max) || (x >= min && x <= max),
        },
        new("TaperAmount", Real(Percent, 0, 100), "How far the tension falls as the roll grows.",
            (in s) => s.TaperAmount, (ref s, x) => s.TaperAmount = x),
        new("TaperProfile", OneOf<TaperProfile>(), "The shape of the taper.",
            (in s) => (int)s.TaperProfile, (ref s, x) => s.TaperProfile = (TaperProfile)x)
        {
            Fits = (loop, x) => (TaperProfile)x != TaperProfile.Table || !loop.Tension.TaperTable.IsEmpty,
        },
        new("SlipSetpoint", Real(Rpm, 0, 1800), "Slip that the inverter keeps at the clutch; on a reverse unwinder, the input speed.",
            (in s) => s.SlipSetpoint, (ref s, x) => s.SlipSetpoint = x),
        new("StallTension", Real(Percent, 0, 200), "Share of the target tension that is held while Run is on at standstill.",
            (in s) => s.StallTension, (ref s, x) => s.StallTension = x),
        new("Thickness", Real(Micrometre, 0, 50_000), "Thickness of the web; 0 when unknown.",
            (in s) => s.Thickness, (ref s, x) => s.Thickness = x),
        new("Width", Real(Millimetre, 0, 20_000), "Width of the web, for the roll's inertia; 0 when unknown.",
            (in s) => s.Width, (ref s, x) => s.Width = x),
        new("NewRollDiameter", Real(Millimetre, 0, 10_000), "Diameter for the NewRoll input; 0 for the core, or an unwinder's maximum.",
            (in s) => s.NewRollDiameter, (ref s, x) => s.NewRollDiameter = x),
        new("CoreDiameter", Real(Millimetre, 1, 10_000), "Diameter of this job's core. A feed roll ignores it.",
            (in s) => s.CoreDiameter, (ref s, x) => s.CoreDiameter = x)
        {
            Fits = (loop, x) => loop.Kind.IsFeedRoll() || x < loop.Reel.MaxDiameter,
        },
        new("Density", Real(KilogramPerCubicMetre, 0, 25_000), "Density of this job's web, for the roll's inertia; 0 when unknown.",
            (in s) => s.Density, (ref s, x) => s.Density = x),
        new("Manual", Flag, "True to set the current by hand.", (in s) => s.Manual ? 1 : 0, (ref s, x) => s.Manual = x != 0)
        {
            IsInRecipes = false,
        },
        new("ManualCurrent", Real(Percent, 0, 100), "Current in manual mode, as a share of the rated one; on entering, the present one.",
            (in s) => s.ManualCurrent, (ref s, x) => s.ManualCurrent = x) { IsInRecipes = false },
        new("TargetLength", Real(Metre, 0, 1e7), "Length at which the roll is finished; 0 for none.",
            (in s) => s.TargetLength, (ref s, x) => s.TargetLength = x),
        new("RecipeNumber", Word, "A change loads the recipe whose name is, or starts with, this number.",
            (in s) => s.RecipeNumber, (ref s, x) => s.RecipeNumber = (uint)x) { IsInRecipes = false },
        new("ControlMode", OneOf<ControlMode>(),
            "Auto: as configured. OpenLoop: the load cell is only shown. Basic: no model and no checks.",
            (in s) => (int)s.ControlMode, (ref s, x) => s.ControlMode = (ControlMode)x) { IsInRecipes = false },
        new("Response", Real(Percent, 25, 400), "Scales the speed of the feedback.", (in s) => s.Response, (ref s, x) => s.Response = x),
        new("Enabled", Flag, "False for a shaft that this product does not use: it stays idle, and raises no alarm about the web.",
            (in s) => s.Enabled ? 1 : 0, (ref s, x) => s.Enabled = x != 0),
        new("RollNumber", Word, "The id of the roll that the NewRoll input starts; 0 lets the gateway number it.",
            (in s) => s.RollNumber, (ref s, x) => s.RollNumber = (uint)x) { IsInRecipes = false },
    ];

    public static IReadOnlyList<OutputSignal> Outputs { get; } =
    [
        Output("Diameter", Real(Millimetre, 0, 10_000), "Diameter of the roll.", (in o) => o.Diameter),
        Output("TargetTension", Real(Newton, 0, 100_000), "Tension aimed for now, after taper, stall and ramp.", (in o) => o.TargetTension),
        Output("SetTorque", Real(NewtonMetre, 0, 10_000), "Torque asked of each device.", (in o) => o.SetTorque),
        Output("SetCurrent", Real(Ampere, 0, 100), "Coil current for each device.", (in o) => o.SetCurrent),
        Output("SetCurrentPercent", Real(Percent, 0, 100), "Coil current as a share of the rated current.", (in o) => o.SetCurrentPercent),
        Output("InverterSpeed", Real(Rpm, 0, 20_000), "Speed of the motor that drives the clutch.", (in o) => o.InverterSpeed),
        Output("InverterFrequency", Real(Hertz, 0, 1000), "Inverter frequency for that speed.", (in o) => o.InverterFrequency),
        Output("Slip", Real(Rpm, -20_000, 20_000), "Speed difference across the powder.", (in o) => o.Slip),
        Output("HeatDissipation", Real(Watt, 0, 100_000), "Slip heat in each device.", (in o) => o.HeatDissipation),
        Output("AllowableDissipation", Real(Watt, 0, 100_000), "Continuous slip heat allowed at this speed, cooling and ambient.",
            (in o) => o.AllowableDissipation),
        Output("HeatMargin", Real(Percent, -10_000, 100), "Share of the allowance left; negative when exceeded.", (in o) => o.HeatMargin),
        Output("SurfaceTemperature", Real(Celsius, -50, 400), "Surface temperature: measured if supplied, else estimated.",
            (in o) => o.SurfaceTemperature),
        Output("TimeToOverheat", Real(Second, 0, 86_400), "Time until the surface reaches its limit at this heat; 86400 for a day or more.",
            (in o) => o.TimeToOverheat),
        Output("PowderLife", Real(Percent, 0, 100), "Estimated share of the powder's life that is left.", (in o) => o.PowderLife),
        Output("Length", Real(Metre, 0, 1e7), "Web wound or unwound since the roll was started.", (in o) => o.Length),
        Output("State", OneOf<StationState>(), "What the station is doing.", (in o) => (int)o.State),
        Output("Valid", Flag, "True while the setpoints come from live inputs and reach their devices.", (in o) => o.Valid ? 1 : 0),
        Output("AlarmWord", Word, "One bit for each active alarm.", (in o) => o.AlarmWord),
        Output("ScanCount", Word, "Counts the scans, so that a PLC can see that the gateway is alive.", (in o) => o.ScanCount),
        Output("SetBiasCurrent", Real(Ampere, 0, 100), "Coil current for the second unit of a feed roll.", (in o) => o.SetBiasCurrent),
        Output("TorqueLoss", Real(Percent, 0, 100), "Torque that the powder has lost, as feedback shows it.",
            (in o) => o.TorqueLoss),
        Output("StatusWord", Word, "Ready, the commands' handshake and other status bits.", (in o) => (uint)o.StatusWord),
        Output("SetVoltage", Real(Volt, 0, 500), "Voltage that drives SetCurrent through the coil at its present temperature.",
            (in o) => o.SetVoltage),
        Output("RemainingLength", Real(Metre, 0, 1e7), "Web left to the core, the maximum diameter or TargetLength; 1e7 when unknown.",
            (in o) => o.RemainingLength),
        Output("RemainingTime", Real(Second, 0, 86_400), "Time for that length at this speed; 86400 for a day or more.",
            (in o) => o.RemainingTime),
        Output("MaxLineSpeed", Real(MetrePerMinute, 0, 3000), "Highest line speed within the heat allowance and speed limits on this roll.",
            (in o) => o.MaxLineSpeed),
        Output("FallbackGrowth", Real(SquareMillimetrePerMetre, -1e5, 1e5), "Change of the squared diameter with each metre of web.",
            (in o) => o.Fallback.Growth),
        Output("FallbackCurrent", Real(Ampere, 0, 100), "Coil current at steady speed on the present roll, with the feedback's trim.",
            (in o) => o.Fallback.Current),
        Output("FallbackCurrentSlope", Real(AmperePerMillimetre, -10, 10), "Change of that current with the diameter, with the taper.",
            (in o) => o.Fallback.CurrentSlope),
        Output("FallbackInertia", Real(AmperePerAcceleration, -1e5, 1e5), "Change of that current with the line's acceleration.",
            (in o) => o.Fallback.Inertia),
        Output("FallbackSpeedFactor", Real(RevolutionMillimetrePerMetre, 0, 1e8), "Motor speed for line speed ÷ diameter.",
            (in o) => o.Fallback.SpeedFactor),
        Output("FallbackSlip", Real(Rpm, 0, 100_000), "Motor speed on top of that.", (in o) => o.Fallback.Slip),
        Output("FallbackLag", Real(Second, 0, 100), "Time constant of the device's torque.", (in o) => o.Fallback.Lag),
        Output("FallbackHysteresis", Real(Ampere, 0, 100), "Gap between the rising and the falling current for one torque.",
            (in o) => o.Fallback.Hysteresis),
        Output("FallbackMaxCurrent", Real(Ampere, 0, 100), "Rated current of the coil.", (in o) => o.Fallback.MaxCurrent),
        Output("FallbackFilterTime", Real(Second, 0, 1), "Filter time that suits the noise of LineSpeed and the line's ramps.",
            (in o) => o.Fallback.FilterTime),
    ];

    public static IReadOnlyList<OutputSignal> Utilization { get; } =
    [
        Total("RunTime", Real(Second, 0, 1e10), "Time with the web moving under tension.", (in o) => o.Utilization.RunTime),
        Total("IdleTime", Real(Second, 0, 1e10), "Time neither running nor in fault.", (in o) => o.Utilization.IdleTime),
        Total("FaultTime", Real(Second, 0, 1e10), "Time with InputLost, WebBreak or SurfaceTemperatureExceeded active.",
            (in o) => o.Utilization.FaultTime),
        Total("Ratio", Real(Percent, 0, 100), "Run time as a share of run, idle and fault time.", (in o) => o.Utilization.Ratio),
        Total("TorqueUtilization", Real(Percent, 0, 100), "Mean torque over the run time, as a share of the rated torque.",
            (in o) => o.Utilization.TorqueUtilization),
        Total("HeatUtilization", Real(Percent, 0, 10_000), "Mean slip heat over the run time, as a share of the allowance.",
            (in o) => o.Utilization.HeatUtilization),
        Total("SlipEnergy", Real(KilowattHour, 0, 1e9), "Energy that the station has turned into heat.",
            (in o) => o.Utilization.SlipEnergy),
        Total("EnergySaved", Real(KilowattHour, 0, 1e9), "Slip energy that constant slip has saved against a fixed input speed.",
            (in o) => o.Utilization.EnergySaved),
        Total("TotalLength", Real(Metre, 0, 1e12), "Web that has passed the station.", (in o) => o.Utilization.TotalLength),
        Total("RollCount", Word, "Rolls finished.", (in o) => o.Utilization.RollCount),
    ];

    /// <summary>Why the scan chose its setpoints. The values are rounded, so that noise alone fills no trend.</summary>
    public static IReadOnlyList<OutputSignal> Diagnostics { get; } =
    [
        Why("FeedbackTrim", Real(Percent, -100, 2000), "Share by which the feedback changes the torque.",
            (in o) => Math.Round(o.Diagnostics.FeedbackTrim, 3)),
        Why("FrictionTorque", Real(NewtonMetre, -10_000, 10_000), "Torque that each device adds for friction.",
            (in o) => Math.Round(o.Diagnostics.FrictionTorque, 3)),
        Why("InertiaTorque", Real(NewtonMetre, -10_000, 10_000), "Torque that each device adds for inertia, and to hold a dancer.",
            (in o) => Math.Round(o.Diagnostics.InertiaTorque, 3)),
        Why("CurveFactor", Real(Percent, 0, 1000), "What the identified torque curve asks of the configured one.",
            (in o) => Math.Round(o.Diagnostics.CurveFactor, 3)),
        Why("TorqueDiameter", Real(Millimetre, 0, 10_000), "Diameter that the torque is computed for; smaller while the roll is not known.",
            (in o) => Math.Round(o.Diagnostics.TorqueDiameter, 3)),
        Why("RollState", OneOf<RollState>(), "What the diameter rests on.", (in o) => (int)o.Diagnostics.RollState),
        .. from input in (Input[])
            [Input.LineSpeed, Input.ReelSpeed, Input.LineAcceleration, Input.MeasuredDiameter, Input.MeasuredTension, Input.MotorTorque,
                Input.DancerPosition]
           select Why($"{input}State", OneOf<SensorState>(), $"The diagnosis of {input}.",
               (in o) => (int)o.Diagnostics.Sensors[(int)input]),
        Residual(Input.ReelSpeed, "the ratio of the two speeds", (in o) => o.Diagnostics.RatioResidual),
        Residual(Input.MeasuredDiameter, "the diameter sensor", (in o) => o.Diagnostics.SensorResidual),
        Residual(Input.MeasuredTension, "torque ÷ tension", (in o) => o.Diagnostics.TensionResidual),
    ];

    /// <summary>Those that PLCs and brokers get: all but the diagnostics.</summary>
    public static IReadOnlyList<Signal> Process { get; } = [.. Inputs, .. Settings, .. Outputs, .. Utilization];

    public static IReadOnlyList<Signal> All { get; } = Number([.. Process, .. Diagnostics]);

    public static InputSignal Of(Input input) => InputsById[(int)input];

    /// <summary>The signal with this path, as in <c>Outputs.SetCurrent</c>.</summary>
    public static Signal? Find(string path) => All.FirstOrDefault(signal => signal.Path == path);

    private static OutputSignal Output(string name, ValueRange range, string description, OutputSignal.Reader read) =>
        new(SignalGroup.Outputs, name, range, description, read);

    private static OutputSignal Total(string name, ValueRange range, string description, OutputSignal.Reader read) =>
        new(SignalGroup.Utilization, name, range, description, read);

    private static OutputSignal Why(string name, ValueRange range, string description, OutputSignal.Reader read) =>
        new(SignalGroup.Diagnostics, name, range, description, read);

    private static OutputSignal Residual(Input input, string source, OutputSignal.Reader read) => Why(
        $"{input}Residual", Real(Percent, -100, 1000), $"By how much {source} shows a larger roll than Diameter; 0 while it shows none.",
        (in o) => (Math.Round(200 * read(in o)) / 200) + 0);

    private static Signal[] Number(Signal[] signals)
    {
        for (var i = 0; i < signals.Length; i++)
        {
            signals[i].Index = i;
        }

        return signals;
    }
}
