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

    private double accelerationOffTime;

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

    private void CheckAcceleration(in ScanContext context, in SensorStage sensors)
    {
        if (!context.Inputs.IsGood(Input.LineAcceleration) || context.IsBasic)
        {
            Acceleration = default;
            return;
        }

        // A speed that never changes proves nothing. Its slope trails the truth at a ramp's corners, which is what the delay is for.
        var (supplied, slope, noise) = (context.Inputs[Input.LineAcceleration], sensors.Motion.Slope, (2 * sensors.Motion.SlopeDeviation) + 0.01);
        var isOff = sensors.LineSpeed.StillTime < SampleClock.LongestStep
            && Math.Abs(supplied - slope) > noise + (0.25 * Math.Max(Math.Abs(slope), Math.Abs(supplied)));
        if (isOff || !Acceleration.IsRejected || Math.Abs(slope) > 2 * noise)
        {
            Lag.Time(ref accelerationOffTime, isOff, context.Dt);
            var isWrong = isOff && (Acceleration.IsRejected || accelerationOffTime > Tuning.LargestSkew + (2 * sensors.LineSpeed.UpdateTime));
            Acceleration.Update(isWrong ? SensorState.Disagrees : SensorState.Good, Tuning.SteadyTime, context.Dt);
        }
    }

    private void CheckZero(in ScanContext context, in LoopState state)
    {
        var (tension, band) = (state.Sensors.Cell.Tension, ZeroBand * context.Settings.TensionSetpoint);
        var isOff = context.MayUseCell && !context.IsBasic && band > 0 && (tension < -band || tension > MostTension(context, state) + band);
        CellZero.Update(isOff ? SensorState.OffZero : SensorState.Good, ZeroDelay, context.Dt);
    }
}
