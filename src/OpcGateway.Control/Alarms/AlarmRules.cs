using OpcGateway.Control.Drive;

namespace OpcGateway.Control.Alarms;

/// <summary>
/// The cause of each alarm. A limit is eased while its alarm is active, so that a value close to it does not make it chatter.
/// </summary>
internal static class AlarmRules
{
    public const double OverheatWarningTime = 300;

    /// <summary>A value that is at its limit but for rounding has not passed it.</summary>
    private const double Exactly = 1e-6;

    public static uint Causes(LoopConfig config, in LoopState state, in LoopInputs inputs, in LoopOutputs outputs) =>
        Heat(config, state, inputs, outputs)
        | Limits(config, state, outputs)
        | Web(config, state, inputs)
        | If(Alarm.InputLost, state.Watch.IsLost)
        | If(Alarm.SensorFault, outputs.Diagnostics.FaultyInputs != 0)
        | If(Alarm.PowderWorn, outputs.PowderLife <= (state.Alarms.IsActive(Alarm.PowderWorn) ? 0.05 : 0))
        | If(Alarm.ScanOverrun, inputs.Overrun);

    public static double LeastTorque(LoopConfig config) =>
        config.Tension.Feedback ? config.Device.MinTorqueWithFeedback : config.Device.MinTorque;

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
        var isTensioning = state.Station is StationState.Running or StationState.Stall;

        // Every start passes through low slip, and inertia may ask for next to no torque, so these two are judged at steady speed.
        var isSteady = state.Station == StationState.Running && !state.Line.IsRamping && !state.Diameter.WebIsBroken;
        var isLow = state.Torque.Demand.Steady < LeastTorque(config) * (1 - Exactly + Ease(state, Alarm.TorqueBelowRange, 0.03));
        var isSlow = outputs.Slip < device.MinSlip * (0.97 + Ease(state, Alarm.SlipTooLow, 0.02));

        var isHigh = state.Torque.Saturation > 0
            || state.Torque.Demand.Total > device.RatedTorque * (1 + Exactly - Ease(state, Alarm.TorqueAboveRating, 0.02));
        var speedShare = 1 + Exactly - Ease(state, Alarm.Overspeed, 0.02);
        var isFast = Math.Abs(state.Drive.DeviceSpeed) > speedShare * device.MaxSpeed
            || state.Drive.WantedSpeed > speedShare * DriveControl.Clutch(config).MaxSpeed;
        return If(Alarm.TorqueAboveRating, isTensioning && isHigh)
            | If(Alarm.TorqueBelowRange, isSteady && isLow)
            | If(Alarm.SlipTooLow, isSteady && isSlow)
            | If(Alarm.Overspeed, outputs.Valid && isFast);
    }

    private static uint Web(LoopConfig config, in LoopState state, in LoopInputs inputs)
    {
        ref readonly var cell = ref state.Torque.LoadCell;
        var isRunning = state.Station == StationState.Running;

        // Where no reel speed can tell a torn web from a torn cable, a slack load cell is taken for the worse of the two.
        var isBroken = state.Diameter.WebIsBroken || (isRunning && cell.HasGoneSlack && !state.Diameter.HasReelSpeed);
        var deviation = Math.Abs(cell.Tension - state.Torque.Target);
        var isOff = isRunning && state.Torque.IsSettled && inputs.IsGood(Input.MeasuredTension) && !isBroken
            && deviation > (0.1 - Ease(state, Alarm.TensionDeviation, 0.02)) * state.Torque.Target;

        var (reel, growth) = (config.Reel, config.Kind.Growth());
        var warning = reel.WarningDiameter ?? (growth > 0 ? reel.MaxDiameter - (0.02 * reel.Span) : reel.CoreDiameter + (0.02 * reel.Span));
        var isNearEnd = growth != 0 && state.Station != StationState.Waiting
            && growth * (state.Diameter.Value - warning) >= -Ease(state, Alarm.RollEnd, 0.01 * reel.Span);
        return If(Alarm.WebBreak, isBroken) | If(Alarm.TensionDeviation, isOff) | If(Alarm.RollEnd, isNearEnd);
    }

    private static double Ease(in LoopState state, Alarm alarm, double band) => state.Alarms.IsActive(alarm) ? band : 0;

    private static uint If(Alarm alarm, bool cause) => cause ? LoopAlarms.Mask(alarm) : 0;
}
