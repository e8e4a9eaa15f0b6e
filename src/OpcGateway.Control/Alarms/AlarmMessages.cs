using OpcGateway.Messages;

namespace OpcGateway.Control.Alarms;

/// <summary>
/// An alarm's message for an operator: what is wrong, with the figures, and what to do. It allocates, so it stays outside the scan.
/// </summary>
public static class AlarmMessages
{
    public static Message Describe(Alarm alarm, LoopConfig config, in LoopInputs inputs, in LoopOutputs outputs)
    {
        var (device, diagnostics) = (config.Device, outputs.Diagnostics);
        return alarm switch
        {
            Alarm.DissipationExceeded when outputs.HeatMargin >= 0 && diagnostics.BiasHeat > diagnostics.BiasAllowance =>
                Message.Of("DissipationExceeded.SecondUnit", Watts(diagnostics.BiasHeat), Watts(diagnostics.BiasAllowance)),
            Alarm.DissipationExceeded => Message.Of(
                "DissipationExceeded.Device", Watts(outputs.HeatDissipation), Speed(outputs.Slip), Watts(outputs.AllowableDissipation),
                LessHeat(config)),
            Alarm.SurfaceTemperatureExceeded when inputs.IsOn(Input.ThermalSwitch) => Message.Of("SurfaceTemperatureExceeded.Switch"),
            Alarm.SurfaceTemperatureExceeded =>
                Message.Of("SurfaceTemperatureExceeded.Limit", Temperature(outputs.SurfaceTemperature), Temperature(device.SurfaceLimit)),
            Alarm.InputLost => InputLost(config, inputs, outputs),
            Alarm.OverheatPredicted when outputs.SurfaceTemperature >= device.SurfaceLimit => Message.Of(
                "OverheatPredicted.Reached", Temperature(outputs.SurfaceTemperature), Temperature(device.SurfaceLimit), LessHeat(config)),
            Alarm.OverheatPredicted => Message.Of(
                "OverheatPredicted.Soon", Temperature(outputs.SurfaceTemperature), Watts(outputs.HeatDissipation),
                Temperature(device.SurfaceLimit), new Quantity(Math.Round(outputs.TimeToOverheat), "s"), LessHeat(config)),
            Alarm.TorqueAboveRating => Message.Of(
                "TorqueAboveRating.Needed", Torque(diagnostics.AskedTorque),
                Torque(Math.Min(device.RatedTorque, device.TorqueAt(device.RatedCurrent)))),
            Alarm.TorqueBelowRange =>
                Message.Of("TorqueBelowRange.Needed", Torque(diagnostics.AskedTorque), Torque(AlarmRules.LeastTorque(config))),
            Alarm.SlipTooLow when config.Kind.UsesClutch() => Message.Of("SlipTooLow.Clutch", Speed(outputs.Slip), Speed(device.MinSlip)),
            Alarm.SlipTooLow => Message.Of("SlipTooLow.Brake", Speed(outputs.Slip), Speed(device.MinSlip)),
            Alarm.Overspeed => Overspeed(config, diagnostics),
            Alarm.WebBreak => WebBreak(config, inputs, outputs),
            Alarm.TensionDeviation => Message.Of("TensionDeviation.Measured", Tension(diagnostics.Tension), Tension(outputs.TargetTension)),
            Alarm.SensorFault => SensorMessages.Describe(inputs, diagnostics),
            Alarm.RollEnd when config.Kind == StationKind.Winder =>
                Message.Of("RollEnd.Full", Diameter(outputs.Diameter), Diameter(config.Reel.MaxDiameter)),
            Alarm.RollEnd => Message.Of("RollEnd.Empty", Diameter(outputs.Diameter)),
            Alarm.PowderWorn when outputs.TorqueLoss >= 0.25 => Message.Of("PowderWorn.Torque", Share(outputs.TorqueLoss)),
            Alarm.PowderWorn => Message.Of("PowderWorn.Hours", new Quantity(device.PowderLife / 3600, "h")),
            Alarm.CutUnprepared => Message.Of("CutUnprepared.Early"),
            Alarm.ScanOverrun => Message.Of("ScanOverrun.Late"),
            Alarm.DiameterUnknown =>
                Message.Of("DiameterUnknown.NoSource", Diameter(Math.Min(outputs.Diameter, diagnostics.SmallestDiameter))),
            Alarm.TensionLimit when diagnostics.Tension < config.Tension.Limit * outputs.TargetTension => Message.Of(
                "TensionLimit.Spike", Tension(diagnostics.PeakTension), Share(config.Tension.Limit), Tension(outputs.TargetTension)),
            Alarm.TensionLimit => Message.Of(
                "TensionLimit.Steady", Tension(diagnostics.Tension), Share(config.Tension.Limit), Tension(outputs.TargetTension)),
            Alarm.CoilFault when inputs[Input.MeasuredCurrent] < outputs.SetCurrent =>
                Message.Of("CoilFault.Low", Current(inputs[Input.MeasuredCurrent]), Current(outputs.SetCurrent)),
            Alarm.CoilFault => Message.Of("CoilFault.High", Current(inputs[Input.MeasuredCurrent]), Current(outputs.SetCurrent)),
            Alarm.DancerLimit when inputs[Input.DancerPosition] < 0 => Message.Of("DancerLimit.Tight", Share(inputs[Input.DancerPosition])),
            Alarm.DancerLimit => Message.Of("DancerLimit.Slack", Share(inputs[Input.DancerPosition])),
            Alarm.OutputLost => Message.Of("OutputLost.Link"),
            Alarm.ModelMismatch => Message.Of("ModelMismatch.Trim", Share(diagnostics.FeedbackTrim)),
            Alarm.FeedbackLimit when config.HasDancer => Message.Of("FeedbackLimit.Dancer", Share(diagnostics.FeedbackTrim)),
            Alarm.FeedbackLimit => Message.Of("FeedbackLimit.LoadCell", Share(diagnostics.FeedbackTrim)),
            _ => throw new ArgumentOutOfRangeException(nameof(alarm), alarm, null),
        };
    }

    private static Message LessHeat(LoopConfig config) =>
        !config.Kind.Pulls() ? Message.Of("Advice.BrakeHeat")
        : config.Drive.Mode == DriveMode.FixedSpeed ? Message.Of("Advice.FixedSpeedHeat")
        : Message.Of("Advice.ClutchHeat");

    private static Message InputLost(LoopConfig config, in LoopInputs inputs, in LoopOutputs outputs)
    {
        var lost = inputs.IsGood(Input.LineSpeed) && !inputs.IsGood(Input.Run)
            ? Message.Of("InputLost.Run")
            : Message.Of("InputLost.Speed");
        var timeout = new Quantity(config.InputTimeout * 1000, "ms");
        return outputs.Quality == SetpointQuality.Held
            ? Message.Of("InputLost.Held", lost, timeout, Current(outputs.SetCurrent))
            : Message.Of("InputLost.Waiting", lost, timeout);
    }

    private static Message Overspeed(LoopConfig config, in LoopDiagnostics diagnostics)
    {
        var speed = Speed(Math.Abs(diagnostics.DeviceSpeed));
        var limit = Speed(Math.Min(config.Device.MaxSpeed, DriveControl.Clutch(config).MaxSpeed));
        return config.HasDrive
            ? Message.Of("Overspeed.Clutch", speed, Speed(diagnostics.InputSpeed), limit)
            : Message.Of("Overspeed.Brake", speed, limit);
    }

    private static Message WebBreak(LoopConfig config, in LoopInputs inputs, in LoopOutputs outputs) =>
        outputs.Diagnostics.FindsNoWeb ? Message.Of("WebBreak.NoWeb")
        : outputs.Diagnostics.ReelShowsBreak
            ? Message.Of("WebBreak.Reel", Speed(inputs[Input.ReelSpeed]), Speed(outputs.Diagnostics.ExpectedReelSpeed))
        : config.HasDancer ? Message.Of("WebBreak.Dancer")
        : Message.Of("WebBreak.LoadCell", Tension(inputs[Input.MeasuredTension]), Tension(outputs.TargetTension));

    private static Quantity Watts(double watts) => new(watts, "W");

    private static Quantity Temperature(double celsius) => new(celsius, "°C");

    private static Quantity Torque(double newtonMetres) => new(newtonMetres, "N·m");

    private static Quantity Tension(double newtons) => new(newtons, "N");

    private static Quantity Current(double amperes) => new(amperes, "A");

    private static Quantity Speed(double radiansPerSecond) => new(SignalUnit.Rpm.FromSi(radiansPerSecond), "r/min");

    private static Quantity Diameter(double metres) => new(SignalUnit.Millimetre.FromSi(metres), "mm");

    private static Quantity Share(double fraction) => new(Math.Round(100 * fraction), "%");
}
