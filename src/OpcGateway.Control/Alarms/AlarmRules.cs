using OpcGateway.Control.Drive;
using OpcGateway.Control.Station;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control.Alarms;

/// <summary>
/// The cause of each alarm. A limit is eased while its alarm is active, so that a value close to it does not make it chatter.
/// </summary>
internal static class AlarmRules
{
    public const double OverheatWarningTime = 300;

    /// <summary>A value that is at its limit but for rounding has not passed it.</summary>
    private const double Exactly = 1e-6;

    /// <summary>A peak of this many times the tension limit is told, however short it is.</summary>
    private const double Snatch = 1.25;

    public static uint Causes(in Scene scene, in LoopState state, in LoopOutputs outputs) =>
        Heat(scene.Config, state, scene.Inputs, outputs)
        | Limits(scene.Config, state, outputs)
        | Web(scene, state, outputs)
        | Roll(scene, state, outputs)
        | If(Alarm.InputLost, state.Watch.IsLost)
        | If(Alarm.OutputLost, scene.Inputs.OutputLost)
        | If(Alarm.SensorFault, outputs.Diagnostics.FaultyInputs != 0)
        | If(Alarm.CoilFault, state.Coil.IsFaulty)
        | If(Alarm.ModelMismatch, state.Feedback.IsMismatched)
        | If(Alarm.PowderWorn, outputs.PowderLife <= (state.Alarms.IsActive(Alarm.PowderWorn) ? 0.05 : 0))
        | If(Alarm.ScanOverrun, scene.Inputs.Overrun);

    public static double LeastTorque(LoopConfig config) =>
        config.Tension.Feedback || config.HasDancer ? config.Device.MinTorqueWithFeedback : config.Device.MinTorque;

    private static uint Heat(LoopConfig config, in LoopState state, in LoopInputs inputs, in LoopOutputs outputs)
    {
        var load = 1 - Ease(state, Alarm.DissipationExceeded, 0.03);
        var limit = config.Device.SurfaceLimit - Ease(state, Alarm.SurfaceTemperatureExceeded, 3);
        var isBiasHot = outputs.Diagnostics.BiasHeat > load * outputs.Diagnostics.BiasAllowance;
        return If(Alarm.DissipationExceeded, state.Heat.Load > load + Exactly || isBiasHot)
            | If(Alarm.SurfaceTemperatureExceeded, outputs.SurfaceTemperature > limit || inputs.IsOn(Input.ThermalSwitch))
            | If(Alarm.OverheatPredicted, outputs.TimeToOverheat < OverheatWarningTime + Ease(state, Alarm.OverheatPredicted, 30));
    }

    private static uint Limits(LoopConfig config, in LoopState state, in LoopOutputs outputs)
    {
        var device = config.Device;
        var isTensioning = outputs.State is StationState.Running or StationState.Stall && !state.Excitation.IsManual;

        // Every start passes through low slip, and inertia may ask for next to no torque, so these two are judged at steady speed.
        var isSteady = outputs.State == StationState.Running && !state.Motion.Now.IsRamping && !state.Diameter.Reel.IsBroken;
        var isLow = state.Torque.Demand.Steady < LeastTorque(config) * (1 - Exactly + Ease(state, Alarm.TorqueBelowRange, 0.03));
        var isSlow = outputs.Slip < device.MinSlip * (0.97 + Ease(state, Alarm.SlipTooLow, 0.02));

        var isHigh = (state.Excitation.Saturation > 0 && (!config.HasDancer || outputs.SetCurrentPercent > 0.999))
            || state.Torque.Demand.Total - state.Steering.Steering > device.RatedTorque
            * (1 + Exactly - Ease(state, Alarm.TorqueAboveRating, 0.02));
        var speedShare = 1 + Exactly - Ease(state, Alarm.Overspeed, 0.02);
        var isFast = Math.Abs(state.Drive.DeviceSpeed) > speedShare * device.MaxSpeed
            || state.Drive.WantedSpeed > speedShare * DriveControl.Clutch(config).MaxSpeed;
        return If(Alarm.TorqueAboveRating, isTensioning && isHigh)
            | If(Alarm.TorqueBelowRange, isSteady && isLow && isTensioning)
            | If(Alarm.SlipTooLow, isSteady && isSlow)
            | If(Alarm.Overspeed, outputs.Quality == SetpointQuality.Good && isFast);
    }

    private static uint Web(in Scene scene, in LoopState state, in LoopOutputs outputs)
    {
        var (alarms, isLive) = (scene.Config.Alarms, outputs.Quality == SetpointQuality.Good);
        ref readonly var cell = ref state.Cell;
        var isRunning = isLive && state.Station.Phase == Phase.Running;

        // Where no reel speed can tell a torn web from a torn cable, a slack load cell or dancer is taken for the worse of the two.
        var isSlack = cell.HasGoneSlack(alarms) || state.Dancer.HasDropped(alarms);
        var isBroken = state.Diameter.Reel.IsBroken || state.TakeUp.FindsNoWeb || (isRunning && isSlack && state.Diameter.IsBlindToBreak);
        var isOff = isRunning && state.Torque.IsSettled && cell.IsGood && !isBroken
            && Math.Abs(cell.Tension - state.Torque.Target) > alarms.DeviationBand * (1 - Ease(state, Alarm.TensionDeviation, 0.2))
            * state.Torque.Target;

        // The limit stands above the running tension at standstill too, so that a low stall tension does not lower it.
        var tension = Math.Max(cell.Tension, cell.Peak / Snatch);
        var isOver = isLive && cell.IsGood && state.Station.IsTensioned
            && tension > scene.Config.Tension.Limit * state.Torque.Target * 0.98
            && tension > scene.Config.Tension.Limit * (1 - Ease(state, Alarm.TensionLimit, 0.02))
                * Math.Max(state.Torque.Target, TensionRamp.Tapered(scene.Config, scene.Settings, state.Diameter.Value));
        return If(Alarm.WebBreak, isBroken) | If(Alarm.TensionDeviation, isOff) | If(Alarm.TensionLimit, isOver)
            | If(Alarm.DancerLimit, isRunning && state.Dancer.IsAtStop && (state.Dancer.WasCentred || state.Motion.Now.MovingTime > 4));
    }

    private static uint Roll(in Scene scene, in LoopState state, in LoopOutputs outputs)
    {
        var (rolls, growth) = (scene.Rolls, scene.Config.Kind.Growth());
        var warning = scene.Config.Reel.WarningDiameter
            ?? (growth > 0 ? rolls.Max - (0.02 * rolls.Span) : rolls.Core + (0.02 * rolls.Span));
        var isNearEnd = growth != 0 && outputs.State != StationState.Waiting
            && growth * (state.Diameter.Value - warning) >= -Ease(state, Alarm.RollEnd, 0.01 * rolls.Span);
        return If(Alarm.RollEnd, isNearEnd)
            | If(Alarm.DiameterUnknown, growth != 0 && outputs.State == StationState.Running && state.Diameter.IsUnknown);
    }

    private static double Ease(in LoopState state, Alarm alarm, double band) => state.Alarms.IsActive(alarm) ? band : 0;

    private static uint If(Alarm alarm, bool cause) => cause ? LoopAlarms.Mask(alarm) : 0;
}
