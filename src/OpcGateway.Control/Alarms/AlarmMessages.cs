using OpcGateway.Clutches;

namespace OpcGateway.Control.Alarms;

/// <summary>
/// Words an alarm for an operator: what is wrong, with the figures, and what to do. It allocates, so it stays outside the scan.
/// </summary>
public static class AlarmMessages
{
    public static string Describe(Alarm alarm, LoopConfig config, in LoopInputs inputs, in LoopOutputs outputs)
    {
        var device = config.Device;
        var diagnostics = outputs.Diagnostics;
        return alarm switch
        {
            Alarm.DissipationExceeded => Dissipation(config, outputs),
            Alarm.SurfaceTemperatureExceeded => (inputs.IsOn(Input.ThermalSwitch)
                ? "The thermal switch has tripped."
                : $"The surface is at {outputs.SurfaceTemperature:0.#} °C, over its limit of {device.SurfaceLimit:0.#} °C.")
                + " Stop the line, let the device cool, and check its cooling.",
            Alarm.InputLost => $"No good {Lost(inputs)} has come for {config.InputTimeout * 1000:0} ms. "
                + (outputs.Quality == SetpointQuality.Held ? $"The current is held at {outputs.SetCurrent:0.###} A. " : "")
                + "Check the PLC and its connection.",
            Alarm.OverheatPredicted =>
                $"The surface is at {outputs.SurfaceTemperature:0.#} °C, and {outputs.HeatDissipation:0} W of slip heat "
                + $"will take it to {device.SurfaceLimit:0.#} °C in {outputs.TimeToOverheat:0} s. {LessHeat(config)}",
            Alarm.TorqueAboveRating => $"{diagnostics.AskedTorque:0.##} N·m is needed, and the device gives at most "
                + $"{Math.Min(device.RatedTorque, device.TorqueAt(device.RatedCurrent)):0.##} N·m, so the tension is low. "
                + "Lower the tension, add taper, lengthen the ramps, or renew worn powder.",
            Alarm.TorqueBelowRange => $"{diagnostics.AskedTorque:0.###} N·m is needed, and the device controls only from "
                + $"{AlarmRules.LeastTorque(config):0.###} N·m, so the tension is uncertain. Raise the tension, or fit a "
                + "smaller device or a larger core.",
            Alarm.SlipTooLow =>
                $"The slip is {outputs.Slip / Si.Rpm:0.#} r/min, and a steady torque needs {device.MinSlip / Si.Rpm:0.#} r/min. "
                + (config.Kind.UsesClutch() ? "Raise the slip or input speed, or slow the line." : "Run faster, or gear the brake up."),
            Alarm.Overspeed => $"The reel turns the device at {Math.Abs(diagnostics.DeviceSpeed) / Si.Rpm:0} r/min"
                + (config.HasDrive ? $" and its input is at {diagnostics.InputSpeed / Si.Rpm:0} r/min" : "")
                + $"; the limit is {Math.Min(device.MaxSpeed, DriveControl.Clutch(config).MaxSpeed) / Si.Rpm:0} r/min. Slow "
                + "the line, or use a larger core.",
            Alarm.WebBreak => Break(config, inputs, outputs) + " Stop the line and check the web; if it is whole, check that sensor.",
            Alarm.TensionDeviation =>
                $"The tension is {diagnostics.Tension:0.#} N, and its target is {outputs.TargetTension:0.#} N. "
                + "Check the amplifier, the powder, the load cell and the torque curve.",
            Alarm.SensorFault => SensorMessages.Describe(inputs, diagnostics),
            Alarm.RollEnd => config.Kind == StationKind.Winder
                ? $"The roll is at {outputs.Diameter * 1000:0} mm of {config.Reel.MaxDiameter * 1000:0} mm. Prepare to change it."
                : $"The roll is down to {outputs.Diameter * 1000:0} mm, near its core. Prepare to change it.",
            Alarm.PowderWorn => (outputs.TorqueLoss >= 0.25
                ? $"The powder has lost {outputs.TorqueLoss * 100:0} % of its torque."
                : $"The powder has run the equivalent of {device.PowderLife / 3600:0} h at its full heat allowance.")
                + " Have it renewed, and record the change.",
            Alarm.ScanOverrun =>
                "Scans miss their deadline, so the setpoints come late. Take load off this computer, or lengthen scanPeriod.",
            Alarm.DiameterUnknown => "Nothing measures the roll or says how fast it changes, so the torque stays that of "
                + $"{Math.Min(outputs.Diameter, diagnostics.SmallestDiameter) * 1000:0} mm. Supply a good ReelSpeed, a diameter sensor, "
                + "or the web's Thickness and NewRoll.",
            Alarm.TensionLimit when diagnostics.Tension < config.Tension.Limit * outputs.TargetTension =>
                $"A spike took the tension to {diagnostics.PeakTension:0.#} N, over {config.Tension.Limit * 100:0} % of its target of "
                + $"{outputs.TargetTension:0.#} N. Check the web. Tighten it before a start, and announce each roll with NewRoll.",
            Alarm.TensionLimit => $"The tension is {diagnostics.Tension:0.#} N, over {config.Tension.Limit * 100:0} % of its target of "
                + $"{outputs.TargetTension:0.#} N. Stop the line, and check the roll's diameter, the amplifier and the load cell.",
            Alarm.CoilFault =>
                $"The coil has {inputs[Input.MeasuredCurrent]:0.###} A where {outputs.SetCurrent:0.###} A is set. Stop the line. "
                + (inputs[Input.MeasuredCurrent] < outputs.SetCurrent
                    ? "Check the coil, its cable and the amplifier's supply." : "Check the amplifier and its scaling."),
            Alarm.DancerLimit => $"The dancer is at {inputs[Input.DancerPosition] * 100:0} %, against its "
                + (inputs[Input.DancerPosition] < 0 ? "tight stop, so the tension may be too high" : "slack stop, so the web is loose")
                + ". Check its load against TensionSetpoint, its sensor, and the device.",
            Alarm.OutputLost => "A link cannot deliver one of this loop's setpoints, so a device runs on an old one. "
                + "Stop the line; the link's status names the cause.",
            Alarm.ModelMismatch => $"The feedback has changed the torque by {diagnostics.FeedbackTrim * 100:+0;-0} %, and the measurement is far "
                + "from what this machine should give. Check the sensor's span, the reel's bearings, the amplifier's scaling and the gear "
                + "ratio. If all is sound, call ResetLearning.",
            Alarm.FeedbackLimit => $"The feedback has raised the torque by {diagnostics.FeedbackTrim * 100:0} %, and may not raise it further. "
                + (config.HasDancer ? "Either the dancer's load is too high" : "Either the load cell reads too little")
                + ", or the machine loses torque. Check the sensor, and then the bearings, the amplifier and the powder.",
            _ => throw new ArgumentOutOfRangeException(nameof(alarm), alarm, null),
        };
    }

    private static string Dissipation(LoopConfig config, in LoopOutputs outputs) =>
        outputs.HeatMargin >= 0 && outputs.Diagnostics.BiasHeat > outputs.Diagnostics.BiasAllowance
            ? $"The bias unit makes {outputs.Diagnostics.BiasHeat:0} W of slip heat, "
                + $"and {outputs.Diagnostics.BiasAllowance:0} W is allowed. "
                + "Lower the bias or the line speed."
            : $"Slip heat is {outputs.HeatDissipation:0} W at {outputs.Slip / Si.Rpm:0} r/min of slip, "
                + $"and {outputs.AllowableDissipation:0} W is allowed. "
                + LessHeat(config);

    private static string LessHeat(LoopConfig config) =>
        !config.Kind.Pulls() ? "Lower the tension or the line speed, or improve the cooling."
        : config.Drive.Mode == DriveMode.FixedSpeed ? "Lower the tension or the input speed, or change to constant slip."
        : "Lower the slip or the tension, or improve the cooling.";

    private static string Lost(in LoopInputs inputs) =>
        inputs.IsGood(Input.LineSpeed) && !inputs.IsGood(Input.Run) ? nameof(Input.Run) : "LineSpeed or Heartbeat";

    private static string Break(LoopConfig config, in LoopInputs inputs, in LoopOutputs outputs) =>
        outputs.Diagnostics.FindsNoWeb ? "The reel keeps winding in, and finds no web."
        : outputs.Diagnostics.ReelShowsBreak ? $"The reel turns at {inputs[Input.ReelSpeed] / Si.Rpm:0.#} r/min where the line calls "
            + $"for {outputs.Diagnostics.ExpectedReelSpeed / Si.Rpm:0.#} r/min."
        : config.HasDancer ? "The dancer has dropped to its slack stop."
        : $"The load cell reads {inputs[Input.MeasuredTension]:0.#} N of {outputs.TargetTension:0.#} N.";
}
