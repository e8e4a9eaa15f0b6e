namespace OpcGateway.Control.Diagnosis;

/// <summary>The third stage of a scan: from the residuals to their causes.</summary>
internal struct DiagnosisStage
{
    /// <summary>The share of the setpoint that a cell may show with no web on it, and for how many seconds.</summary>
    private const double ZeroBand = 0.08, ZeroDelay = 3;

    public BreakDetector Break;
    public RollDiagnosis Roll;
    public FeedbackDiagnosis Feedback;
    public SensorHealth Acceleration, CellZero;

    private double integrated, smoothAcceleration, smoothSpeed;

    public void Update(in ScanContext context, in LoopState state)
    {
        Break.Update(context, state);
        Roll.Update(context, state);
        Feedback.Update(context, state);
        CheckAcceleration(context, state.Sensors);
        CheckZero(context, state);
    }

    /// <summary>The most tension that the web can have where it is known to be slack or nearly so.</summary>
    private static double MostTension(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        if (state.Station.Phase == Phase.RunningIn)
        {
            return 0;
        }

        if (state.Station.Phase != Phase.Idle || state.Sensors.Line.IsMoving || config.Kind.IsFeedRoll() || config.HasDancer)
        {
            return double.PositiveInfinity;
        }

        // A web that was once pulled stays as tight as the weak excitation and the friction can hold it.
        var hysteresis = config.Device.Hysteresis * config.Device.RatedCurrent;
        var holding = (config.Device.TorqueAt(state.Excitation.Current + hysteresis) * config.Leverage) + config.Reel.Friction[0].Y;
        return state.Station.WasPulled ? 1.5 * holding * 2 / state.Estimator.Smallest : 0;
    }

    /// <summary>LineAcceleration is integrated to a speed, which is drawn towards LineSpeed with a time constant of a second.</summary>
    private void CheckAcceleration(in ScanContext context, in SensorStage sensors)
    {
        var (supplied, speed) = (context.Inputs[Input.LineAcceleration], sensors.Motion.Now.Speed);
        if (!context.Inputs.IsGood(Input.LineAcceleration) || context.IsBasic)
        {
            Acceleration = default;
        }

        // A speed that never changes, or has jumped, proves nothing.
        if (!context.Inputs.IsGood(Input.LineAcceleration) || context.IsBasic || sensors.LineSpeed.HasJumped || sensors.IsRestart
            || sensors.LineSpeed.StillTime > SampleClock.LongestStep || context.Dt > Tuning.FaultTime)
        {
            (integrated, smoothAcceleration, smoothSpeed) = (speed, supplied, speed);
            return;
        }

        integrated += supplied * context.Dt;
        Lag.Follow(ref integrated, speed, context.Dt, 1);
        Lag.Follow(ref smoothSpeed, speed, context.Dt, 1);
        Lag.Follow(ref smoothAcceleration, supplied, context.Dt, 1);
        var noise = (4 * sensors.LineSpeed.Noise) + 0.01 + (Tuning.LargestSkew * Math.Abs(supplied - smoothAcceleration));
        var isOff = Math.Abs(integrated - speed) > noise + (0.25 * Math.Abs(smoothAcceleration));
        if (isOff || !Acceleration.IsRejected || Math.Abs(speed - smoothSpeed) > 2 * noise)
        {
            Acceleration.Update(isOff ? SensorState.Disagrees : SensorState.Good, Tuning.SteadyTime, context.Dt);
        }
    }

    private void CheckZero(in ScanContext context, in LoopState state)
    {
        var (tension, band) = (state.Sensors.Cell.Tension, ZeroBand * context.Settings.TensionSetpoint);
        var isOff = context.MayUseCell && !context.IsBasic && band > 0 && (tension < -band || tension > MostTension(context, state) + band);
        CellZero.Update(isOff ? SensorState.OffZero : SensorState.Good, ZeroDelay, context.Dt);
    }
}
