namespace OpcGateway.Control.Totals;

/// <summary>Books each scan to the loop's totals and to the roll on the reel.</summary>
internal struct Ledger
{
    public const uint Faults = (1u << (int)Alarm.InputLost) | (1u << (int)Alarm.WebBreak) | (1u << (int)Alarm.SurfaceTemperatureExceeded);

    public Utilization Totals;
    public RollStatistics Roll;
    public RollStatistics LastRoll;
    public TensionSample Sample;

    /// <summary>Whether this scan has found a new roll that nobody announced.</summary>
    public bool HasFoundRoll { get; private set; }

    /// <summary>Closes the roll. One that has taken or given no web does not count.</summary>
    public void FinishRoll()
    {
        if (Roll.Length > 0)
        {
            LastRoll = Roll;
            Totals.RollCount++;
        }

        Roll = default;
    }

    public void Record(in ScanContext context, in LoopState state, in LoopOutputs outputs)
    {
        var (config, dt, isLive) = (context.Config, context.Dt, outputs.Quality == SetpointQuality.Good);
        var isSettled = state.Diagnosis.Roll.State == RollState.Verified || (!state.Sensors.HasReelSpeed && !state.Estimator.Sensor.IsUsed)
            || state.Diagnosis.Roll.Fault.State != SensorState.Good;
        RecordMissedWeb(state.Outage);
        HasFoundRoll = isSettled && isLive && state.Station.IsTensioned && IsFreshRoll(config, context.Rolls, outputs.Diameter);
        if (HasFoundRoll)
        {
            FinishRoll();
        }

        var isRunning = outputs.State == StationState.Running && (outputs.AlarmWord & Faults) == 0;
        if (isRunning)
        {
            Totals.RunTime += dt;
            Totals.TorqueTime += outputs.SetTorque / config.Device.RatedTorque * dt;
            Totals.HeatTime += state.Heat.Load * dt;
            Totals.EnergySaved += SavedPower(context, state) * dt;
        }
        else if ((outputs.AlarmWord & Faults) != 0)
        {
            Totals.FaultTime += dt;
        }
        else
        {
            Totals.IdleTime += dt;
        }

        RecordTension(context, state, outputs);
        var energy = ((outputs.HeatDissipation * config.Count) + outputs.Diagnostics.BiasHeat) * dt;
        Totals.SlipEnergy += energy;
        Roll.SlipEnergy += energy;
        Roll.PeakHeat = Math.Max(Roll.PeakHeat, outputs.HeatDissipation);
        Roll.PeakTemperature = Math.Max(Roll.PeakTemperature, outputs.SurfaceTemperature);
        Roll.AlarmWord |= outputs.AlarmWord & ~(Roll.Length > 0 ? 0 : LoopAlarms.Mask(Alarm.RollEnd));
        if (isLive && state.Estimator.WindingSpeed != 0)
        {
            RecordWeb(outputs.Diameter, state.Estimator.WindingSpeed * dt, isSettled);
        }
    }

    /// <summary>A total never falls, so only the roll takes the correction.</summary>
    private void RecordMissedWeb(in Outage outage)
    {
        var length = Math.Max(outage.Missed + outage.Correction, -Math.Min(Roll.EstimatedLength, Roll.Length));
        (Roll.Length, Roll.EstimatedLength) = (Roll.Length + length, Roll.EstimatedLength + length);
        Totals.TotalLength += outage.Missed;
    }

    /// <summary>Web that is wound while the device is too hot is on the roll too, so that time counts here.</summary>
    private void RecordTension(in ScanContext context, in LoopState state, in LoopOutputs outputs)
    {
        Sample = default;
        if (outputs.State != StationState.Running || state.Alarms.IsActive(Alarm.WebBreak) || context.Dt <= 0)
        {
            return;
        }

        ref readonly var cell = ref state.Sensors.Cell;
        Sample = outputs.Diagnostics.Sensors[(int)Input.MeasuredTension] is SensorState.Good or SensorState.Suspect
            ? TensionSample.Measured(cell.Unfiltered, outputs.TargetTension, context.Config.Alarms.DeviationBand)
            : TensionSample.Commanded(outputs.TargetTension);
        Roll.AddTension(Sample.IsMeasured ? cell.Tension : Sample.Tension, Sample.Tension, context.Dt);
    }

    private void RecordWeb(double diameter, double length, bool isSettled)
    {
        Roll.Length = Math.Max(Roll.Length + length, 0);
        Totals.TotalLength += Math.Max(length, 0);
        if (isSettled)
        {
            Roll.StartDiameter = Roll.StartDiameter > 0 ? Roll.StartDiameter : diameter;
            Roll.EndDiameter = diameter;
        }
    }

    /// <summary>A diameter that has jumped a long way back is a new roll, whether or not anybody called NewRoll.</summary>
    private readonly bool IsFreshRoll(LoopConfig config, in RollRange rolls, double diameter) =>
        Roll.EndDiameter > 0 && config.Kind.Growth() * (Roll.EndDiameter - diameter) > 0.25 * rolls.Span;

    /// <summary>Against the slowest fixed input that could have started this roll at the present line speed, with the same slip.</summary>
    private static double SavedPower(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        if (config.Kind != StationKind.Winder || config.Drive.Mode != DriveMode.ConstantSlip)
        {
            return 0;
        }

        var fixedSpeed = (2 * state.Sensors.Line.Speed / context.Rolls.Core * config.GearRatio) + context.Settings.SlipSetpoint;
        return state.Excitation.DeliveredTorque * config.Count * Math.Max(fixedSpeed - state.Drive.InputSpeed, 0);
    }
}
