namespace OpcGateway.Control;

/// <summary>Reads a scan's results out of the state.</summary>
internal static class ScanReport
{
    private const double LargestResidual = 10;

    /// <summary>Whether nothing can find or move the diameter.</summary>
    public static bool IsDiameterUnknown(in LoopState state)
    {
        ref readonly var roll = ref state.Diagnosis.Roll;
        return !state.Estimator.Sensor.IsUsed && (!state.Sensors.HasReelSpeed || roll.IsRatioRejected)
            && (!state.Estimator.HasThickness || (state.Sensors.HasReelSpeed && roll.State == RollState.Unknown));
    }

    public static void Write(in ScanContext context, in LoopState state, ref LoopOutputs outputs)
    {
        var config = context.Config;
        outputs.Diameter = state.Estimator.Diameter;
        outputs.TargetTension = state.Torque.Target;
        outputs.SetTorque = state.Excitation.Torque;
        outputs.SetCurrent = state.Excitation.Current;
        outputs.SetCurrentPercent = state.Excitation.Current / config.Device.RatedCurrent;
        outputs.SetBiasCurrent = state.Excitation.BiasCurrent;
        outputs.SetVoltage = state.Excitation.Current * state.Coil.Resistance(config.Device);
        outputs.InverterSpeed = state.Drive.MotorSpeed;
        outputs.InverterFrequency = state.Drive.MotorSpeed / config.Drive.RatedSpeed * config.Drive.RatedFrequency;
        outputs.Slip = state.Drive.Slip(config.Kind);
        outputs.HeatDissipation = state.Heat.Heat;
        outputs.AllowableDissipation = state.Heat.Allowance;
        outputs.HeatMargin = 1 - state.Heat.Load;
        outputs.SurfaceTemperature = state.Heat.Surface;
        outputs.TimeToOverheat = state.Heat.TimeToOverheat;
        outputs.MaxLineSpeed = state.SpeedLimit.Value;
        outputs.DriveDemand = state.SpeedLimit.Demand;
        outputs.PowderLife = state.Wear.Life;
        outputs.TorqueLoss = state.Wear.TorqueLoss;
        outputs.State = state.State;
        outputs.Quality = state.Watch.Quality;
        outputs.Valid = state.Watch.Quality == SetpointQuality.Good && !context.Inputs.OutputLost && !state.Outage.IsSearching;
        outputs.Fallback = state.Fallback.Law;
        outputs.ScanCount = state.ScanCount;
        Diagnose(config, state, ref outputs.Diagnostics);
        CollectSensors(context, state, ref outputs.Diagnostics);
    }

    /// <summary>What rests on the alarms and the totals.</summary>
    public static void Conclude(in ScanContext context, in LoopState state, ref LoopOutputs outputs)
    {
        static LoopStatus If(LoopStatus bit, bool isSet) => isSet ? bit : 0;

        const uint Unready = (1u << (int)Alarms.Alarm.WebBreak) | (1u << (int)Alarms.Alarm.CoilFault);
        var isLive = outputs.Quality == SetpointQuality.Good;
        ref readonly var roll = ref state.Diagnosis.Roll;
        var isProven = roll.State != RollState.Unknown && roll.IsConfirmed && !IsDiameterUnknown(state);
        outputs.Length = state.Ledger.Roll.Length;
        outputs.Utilization = state.Ledger.Totals;
        outputs.RemainingLength = state.Left.Length;
        outputs.RemainingTime = state.Left.Time;
        outputs.StatusWord = state.Handshake.Status | state.Left.Status
            | If(LoopStatus.DiameterProven, context.Config.Kind.IsFeedRoll() || isProven)
            | If(LoopStatus.Ready, outputs.Valid && state.Station.IsReady && (outputs.AlarmWord & Unready) == 0)
            | If(LoopStatus.Manual, context.Settings.Manual)
            | If(LoopStatus.FeedbackActive, isLive && state.Torque.Feedback.IsActive)
            | If(LoopStatus.JobPending, state.Core.IsPending);
    }

    private static void CollectSensors(in ScanContext context, in LoopState state, ref LoopDiagnostics diagnostics)
    {
        ref readonly var diagnosis = ref state.Diagnosis;
        Span<SensorState> sensors = diagnostics.Sensors;
        var ((speed, fault), feedback) = (diagnosis.Roll.Fault, context.FeedbackInput);
        var (supplied, bad) = (context.Inputs.SuppliedInputs, context.Inputs.BadInputs);

        // A loop has few of the inputs, so only those are looked at. One that is not supplied can only be missing.
        sensors.Fill(SensorState.Unused);
        for (var rest = supplied | bad | LoopInputs.Bit(speed) | LoopInputs.Bit(Input.MeasuredDiameter); rest != 0; rest &= rest - 1)
        {
            var input = (Input)uint.TrailingZeroCount(rest);
            var sensor = input == feedback ? diagnosis.Feedback.State
                : input == Input.LineAcceleration ? diagnosis.Acceleration.State
                : input == Input.MeasuredDiameter ? diagnosis.Roll.SensorState
                : input == speed ? fault
                : input == Input.LineSpeed && diagnosis.Roll.SuspectsLineSpeed ? SensorState.Suspect : SensorState.Good;
            sensor = input == Input.MeasuredTension && diagnosis.CellZero.IsRejected && sensor < SensorState.Missing ? SensorState.OffZero
                : sensor;
            sensors[(int)input] = sensor = context.Inputs.IsBad(input) ? SensorState.Missing
                : context.Inputs.IsSupplied(input) || sensor == SensorState.Missing ? sensor : SensorState.Unused;
            diagnostics.FaultyInputs |= sensor >= SensorState.Missing ? LoopInputs.Bit(input) : 0;
        }
    }

    private static void Diagnose(LoopConfig config, in LoopState state, ref LoopDiagnostics diagnostics)
    {
        ref readonly var demand = ref state.Torque.Demand;
        diagnostics.TensionTorque = demand.Tension;
        diagnostics.InertiaTorque = demand.Inertia + demand.Steering;
        diagnostics.FrictionTorque = demand.Friction;
        diagnostics.BiasTorque = demand.Bias;
        diagnostics.TrimTorque = demand.Total * ((state.Excitation.CurveFactor * state.Torque.Feedback.Trim) - 1);
        diagnostics.FeedbackTrim = state.Torque.Feedback.Trim - 1;
        diagnostics.CurveFactor = state.Excitation.CurveFactor;
        diagnostics.TorqueDiameter = state.SafeDiameter.Value;
        diagnostics.RollState = state.Diagnosis.Roll.State;
        diagnostics.RatioResidual = Math.Min(state.Estimator.Ratio.Residual, LargestResidual);
        diagnostics.SensorResidual = Math.Min(state.Estimator.Sensor.Residual, LargestResidual);
        diagnostics.TensionResidual = Math.Min(state.Estimator.ByTension.Residual, LargestResidual);
        diagnostics.Acceleration = state.Sensors.Line.Acceleration;
        diagnostics.Thickness = state.Estimator.Thickness;
        diagnostics.InputSpeed = state.Drive.InputSpeed;
        diagnostics.DeviceSpeed = state.Drive.DeviceSpeed;
        diagnostics.ExpectedReelSpeed = 2 * state.Sensors.Line.Speed / state.Estimator.RollingDiameter;
        diagnostics.Tension = state.Sensors.Cell.Tension;
        diagnostics.PeakTension = Math.Max(state.Sensors.Cell.Tension, state.Sensors.Cell.Peak);
        diagnostics.SmallestDiameter = state.Estimator.Smallest;
        diagnostics.CoilTemperature = state.Coil.Temperature;
        diagnostics.ReelShowsBreak = state.Diagnosis.Break.ReelShowsBreak;
        diagnostics.FindsNoWeb = state.Station.TakeUp.FindsNoWeb;

        if (config.Bias is { Device: var unit })
        {
            // Only an in-feed roll's bias is driven. On an out-feed roll even a clutch has one shaft held, and slips as a brake.
            var (input, rotor, isDriven) = (state.Drive.InputSpeed, state.Drive.DeviceSpeed, config.Kind == StationKind.Infeed);
            var torque = demand.Bias > 0 ? Math.Min(demand.Bias * config.Count, unit.RatedTorque)
                : unit.TorqueAt(state.Excitation.BiasCurrent);
            diagnostics.BiasHeat = torque * Math.Abs(isDriven ? input - rotor : rotor);
            diagnostics.BiasAllowance = unit.Allowance(isDriven ? input : rotor, state.Heat.Ambient);
        }
    }
}
