namespace OpcGateway.Control;

public static class TensionLoop
{
    /// <summary>
    /// One scan: a function of its arguments alone, with no clock, lock or allocation. <paramref name="dt"/> is the time since the last
    /// scan in seconds; a negative or unknown time counts as none, and one over a day as a day.
    /// </summary>
    public static void Scan(
        LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings, double dt, out LoopOutputs outputs)
    {
        if (settings.Enabled)
        {
            ScanStages(config, ref state, inputs, settings, dt, out outputs);
            return;
        }

        var withoutWeb = inputs;
        withoutWeb.RemoveWeb();
        ScanStages(config, ref state, withoutWeb, settings, dt, out outputs);
    }

    private static void ScanStages(
        LoopConfig config, ref LoopState state, in LoopInputs inputs, in LoopSettings settings, double dt, out LoopOutputs outputs)
    {
        var wasLive = state.Watch.Quality == SetpointQuality.Good;
        dt = dt > 1e-9 ? Math.Min(dt, HeatBalance.Day) : 0;
        state.ScanCount++;
        state.Watch.Update(inputs, settings, config.InputTimeout, dt);
        LoopCommands.FromBits(config, ref state, inputs, settings);

        // The roll on the reel keeps the core that it was started on.
        state.Core.Update(config, settings, state);
        var job = settings with { CoreDiameter = state.Core.Diameter };
        var context = new ScanContext(config, inputs, job, dt);

        // Each stage gets the whole state to read, and can write only its own part. What it reads of a later stage is from the last scan.
        var isLive = state.Watch.Quality == SetpointQuality.Good;
        state.Sensors.Update(context, state, isResumed: isLive && !wasLive);
        if (isLive)
        {
            state.Outage.Estimate(context, state);
            state.Estimator.Update(context, state);
            state.Diagnosis.Update(context, state);
            state.Outage.Check(context, state);
            state.Station.Update(context, state);
            state.TurretReel.Update(context, state);
            state.SafeDiameter.Update(context, state);
            state.Torque.Update(context, state);
            state.Drive.Update(context, state);
            state.Excitation.Update(context, state);
            state.Identification.Update(context, state);
            state.Fallback.Update(context, state);
        }
        else
        {
            state.Outage.Miss(dt);
            state.Station.RunningIn.Stop();
            if (state.Watch.IsManualOnly)
            {
                state.Drive.UpdateWithoutLineSpeed(context, state);
                state.Excitation.UpdateWithoutLineSpeed(context, state);
                state.Fallback.Update(context, state);
            }
        }

        Account(context, ref state, isLive);
        state.SpeedLimit.Update(context, state);
        outputs = default;
        ScanReport.Write(context, state, ref outputs);
        var causes = AlarmRules.Causes(context, state, outputs)
            & (context.HasWeb ? uint.MaxValue : settings.Enabled ? LoopAlarms.WhileSpare : LoopAlarms.WhileDisabled);
        state.Alarms.Update(causes, config.Alarms, state.Torque.HasCollapsed, dt);
        outputs.AlarmWord = state.Alarms.Word;
        state.Ledger.Record(context, state, outputs);
        state.Left.Update(context, state.Estimator, state.Ledger.Roll.Length);
        ScanReport.Conclude(context, state, ref outputs);
    }

    /// <summary>While the setpoints are held, the line is taken to run on as it did: the device may well be getting hot.</summary>
    private static void Account(in ScanContext context, ref LoopState state, bool isLive)
    {
        var config = context.Config;
        var fanSpeed = config.Kind.UsesClutch() ? state.Drive.InputSpeed : state.Drive.DeviceSpeed;
        state.Heat.Update(
            config, context.Inputs, state.Excitation.DeliveredTorque * Math.Abs(state.Drive.Slip(config.Kind)), fanSpeed, context.Dt);
        state.Coil.Update(context, state.Excitation.Current, state.Heat.Surface, isLive, isNeeded: state.Station.IsTensioned);
        state.Wear.Run(config.Device, state.Heat.Load, context.Dt);
        if (isLive && state.Identification.IsObserving && !config.HasDancer)
        {
            state.Wear.Observe(1 - (Math.Exp(-state.Identification.InUse[ModelParameter.Fade]) / state.Torque.Feedback.Trim), context.Dt);
        }
    }
}
