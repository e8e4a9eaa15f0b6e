namespace OpcGateway.Control.Alarms;

/// <summary>
/// The cause of each alarm. A limit is eased while its alarm is active, so that a value close to it does not make it chatter.
/// </summary>
internal static class AlarmRules
{
    public const double OverheatWarningTime = 300;

    /// <summary>A value that is at its limit but for rounding has not passed it.</summary>
    private const double Exactly = 1e-6;

    /// <summary>A peak of this many times the tension limit raises the alarm, however short it is.</summary>
    private const double Spike = 1.25;

    public static uint Causes(in ScanContext context, in LoopState state, in LoopOutputs outputs) =>
        Heat(context.Config, state, context.Inputs, outputs)
        | Limits(context, state, outputs)
        | Web(context, state, outputs)
        | Roll(context, state, outputs)
        | If(Alarm.InputLost, state.Watch.IsLost)
        | If(Alarm.OutputLost, context.Inputs.OutputLost)
        | If(Alarm.SensorFault, outputs.Diagnostics.FaultyInputs != 0)
        | If(Alarm.CoilFault, state.Coil.IsFaulty)
        | Feedback(state, outputs)
        | If(Alarm.PowderWorn, outputs.PowderLife <= (state.Alarms.IsActive(Alarm.PowderWorn) ? 0.05 : 0))
        | If(Alarm.CutUnprepared, state.TurretReel.WasCutUnprepared)
        | If(Alarm.ScanOverrun, context.Inputs.Overrun);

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

    private static uint Limits(in ScanContext context, in LoopState state, in LoopOutputs outputs)
    {
        var (config, device) = (context.Config, context.Config.Device);
        var isTensioning = outputs.State is StationState.Running or StationState.Stall && !state.Excitation.IsManual;

        // Every start passes through low slip, and inertia may ask for next to no torque, so these two are checked at steady speed.
        var isSteady = outputs.State == StationState.Running && !state.Sensors.Line.IsRamping
            && state.Diagnosis.Roll.State != RollState.Broken;
        var isLow = state.Torque.Demand.Steady < LeastTorque(config) * (1 - Exactly + Ease(state, Alarm.TorqueBelowRange, 0.03));
        var isSlow = outputs.Slip < device.MinSlip * (0.97 + Ease(state, Alarm.SlipTooLow, 0.02));

        ref readonly var demand = ref state.Torque.Demand;
        var needed = demand.Total - demand.Steering - Math.Max(demand.Friction - config.Reel.Friction[0].Y, 0);
        var isHigh = (state.Excitation.Saturation > 0 && (!config.HasDancer || outputs.SetCurrentPercent > 0.999))
            || needed > device.RatedTorque * (1 + Exactly - Ease(state, Alarm.TorqueAboveRating, 0.02));
        var speedShare = 1 + Exactly - Ease(state, Alarm.Overspeed, 0.02);
        var isFast = Math.Abs(state.Drive.DeviceSpeed) > speedShare * device.MaxSpeed
            || state.Drive.WantedSpeed > speedShare * DriveControl.Clutch(config).MaxSpeed;
        return If(Alarm.TorqueAboveRating, isTensioning && isHigh)
            | If(Alarm.TorqueBelowRange, isSteady && isLow && isTensioning)
            | If(Alarm.SlipTooLow, isSteady && isSlow && !state.Diagnosis.Roll.IsSpliced && DriveControl.DancerRoom(context, state) == 1)
            | If(Alarm.Overspeed, outputs.Quality == SetpointQuality.Good && isFast);
    }

    private static uint Web(in ScanContext context, in LoopState state, in LoopOutputs outputs)
    {
        var (alarms, isLive) = (context.Config.Alarms, outputs.Quality == SetpointQuality.Good);
        ref readonly var cell = ref state.Sensors.Cell;
        ref readonly var torque = ref state.Torque;
        var isRunning = isLive && state.Station.Phase == Phase.Running;
        var isBroken = state.Diagnosis.Roll.State == RollState.Broken || state.Station.TakeUp.FindsNoWeb;
        var hasFullTorque = torque.IsEstablished && state.SafeDiameter.Value > 0.97 * state.Estimator.Diameter;
        var band = alarms.DeviationBand * (1 - Ease(state, Alarm.TensionDeviation, 0.2)) * torque.Target;
        var isOff = isRunning && hasFullTorque && !isBroken && cell.IsGood && !state.Diagnosis.Feedback.IsRejected
            && Math.Abs(cell.Tension - torque.Target) > band;

        // The limit is over the running tension at standstill too, so that a low stall tension does not lower it.
        var limit = context.Config.Tension.Limit * (1 - Ease(state, Alarm.TensionLimit, 0.02));
        var tension = Math.Max(cell.Tension, cell.Peak / Spike);
        var isOver = isLive && cell.IsGood && state.Station.IsTensioned && tension > limit * torque.RecentTarget
            && tension > limit * TensionRamp.Tapered(context.Config, context.Settings, state.Estimator.Diameter);
        var isAtStop = context.FeedbackInput == Input.DancerPosition && Math.Abs(state.Sensors.Dancer.Value) >= SensorStage.DancerStop
            && (torque.HasHadTension || state.Sensors.Line.Travel > 4 * context.Config.DancerStorage);
        return If(Alarm.WebBreak, isBroken) | If(Alarm.TensionDeviation, isOff) | If(Alarm.TensionLimit, isOver)
            | If(Alarm.DancerLimit, isRunning && isAtStop);
    }

    private static uint Feedback(in LoopState state, in LoopOutputs outputs)
    {
        ref readonly var feedback = ref state.Torque.Feedback;

        // On a roll that is not known, it is the safe torque that holds the tension back. DiameterProven shows that.
        var isActing = outputs.Quality == SetpointQuality.Good && state.Torque.IsEstablished
            && state.Diagnosis.Roll.State is RollState.Declared or RollState.Verified
            && !state.Torque.HasCollapsed;
        var isSteady = isActing && outputs.State == StationState.Running && !state.Sensors.Line.IsRamping;
        var isUnexplained = feedback.IsFarBelowNormal || (feedback.IsAtBound && !state.Identification.Balance.IsExplained);
        return If(Alarm.FeedbackLimit, isActing && feedback.IsAtBound && state.Identification.Balance.IsChecked)
            | If(Alarm.ModelMismatch, isSteady && feedback.IsActive && isUnexplained);
    }

    private static uint Roll(in ScanContext context, in LoopState state, in LoopOutputs outputs)
    {
        var (rolls, growth) = (context.Rolls, context.Config.Kind.Growth());
        var warning = context.Config.Reel.WarningDiameter
            ?? (growth > 0 ? rolls.Max - (0.02 * rolls.Span) : rolls.Core + (0.02 * rolls.Span));
        var isNearEnd = growth != 0 && outputs.State != StationState.Waiting
            && growth * (state.Estimator.Diameter - warning) >= -Ease(state, Alarm.RollEnd, 0.01 * rolls.Span);
        return If(Alarm.RollEnd, isNearEnd)
            | If(Alarm.DiameterUnknown, growth != 0 && outputs.State == StationState.Running && ScanReport.IsDiameterUnknown(state));
    }

    private static double Ease(in LoopState state, Alarm alarm, double band) => state.Alarms.IsActive(alarm) ? band : 0;

    private static uint If(Alarm alarm, bool cause) => cause ? LoopAlarms.Mask(alarm) : 0;
}
