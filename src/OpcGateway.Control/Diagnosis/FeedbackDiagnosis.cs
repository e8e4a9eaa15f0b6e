namespace OpcGateway.Control.Diagnosis;

/// <summary>
/// Checks the sensor that corrects the torque. It is never rejected for disagreeing with the model, because a bearing that drags and a
/// cell that drifts look alike. It is rejected if it does not respond to torque, or has stepped further than any torque could explain.
/// </summary>
internal struct FeedbackDiagnosis
{
    /// <summary>A fall by less than this share of the target may be the machine's. So may a rise by less than the whole target.</summary>
    private const double LeastFall = 0.33;

    /// <summary>A reading that is within this share of the target again has recovered from a jump.</summary>
    private const double Recovered = 0.2;

    public ResponseTest Test;

    private SensorHealth health;
    private bool hasJumped;
    private double jumpedTo, unseenWeb;

    public SensorState State { get; private set; }

    public readonly bool IsRejected => State >= SensorState.Missing;

    /// <summary>
    /// Whether the feedback must wait for the end of a check. It does not for a slack cell, which may well need more torque.
    /// </summary>
    public bool IsHeld { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        if (context.FeedbackInput is not { } input)
        {
            this = new FeedbackDiagnosis { State = SensorState.Unused };
            return;
        }

        ref readonly var sensors = ref state.Sensors;
        ref readonly var channel = ref input == Input.MeasuredTension ? ref sensors.Cell.Channel
            : ref input == Input.DancerPosition ? ref sensors.Dancer : ref sensors.MotorTorque;
        var isDancer = input == Input.DancerPosition;
        var isPulled = state.Station.Phase is Phase.Running or Phase.Stall && state.Torque.IsEstablished && !context.IsBasic
            && !state.Excitation.IsManual && !state.Coil.IsSuspect && state.Diagnosis.Roll.State != RollState.Broken;
        var scale = isDancer ? 4 : input == Input.MeasuredTension ? state.Torque.Reference / sensors.Cell.Span
            : state.Torque.Demand.Steady / context.Config.PerMotorTorque;

        var isAtStop = isDancer && Math.Abs(channel.Value) >= SensorStage.DancerStop;
        var isSlack = !isDancer && state.Diagnosis.Break.IsSlack;
        hasJumped = isPulled && !state.TurretReel.HasFreshWeb
            && (isDancer ? WatchDancer(channel) : WatchCell(context, state, channel, scale));

        // Web that the two speeds put into a dancer must move it.
        var mismatch = isDancer && sensors.Line.IsMoving && !state.Diagnosis.Roll.IsRatioRejected ? state.Estimator.Mismatch : 0;
        unseenWeb = Test.HasJustMoved ? 0 : unseenWeb + (mismatch * context.Dt);
        Lag.Slew(ref unseenWeb, 0, state.Estimator.MismatchDeviation * context.Dt);

        var isDue = state.Torque.Feedback.IsAtBound || Math.Abs(unseenWeb) > Tuning.SoftStretch;
        var mayTest = isPulled && sensors.Line.IsMoving && !hasJumped && !isAtStop && !isSlack
            && (Test.Step > 0 || (!state.Drive.IsLocked && state.Excitation.Saturation == 0));
        Test.Update(context, state, channel, scale, isDue, mayTest);

        // A dancer at a stop, and a cell on a slack web, may read quite still.
        var finding = !isPulled ? SensorState.Good
            : hasJumped ? SensorState.Jumped
            : isSlack ? SensorState.Impossible
            : channel.IsFrozen && !isAtStop ? SensorState.Frozen
            : SensorState.Good;
        health.Update(finding, isDancer ? Tuning.FaultTime : Tuning.TorqueLossTime, context.Dt);
        IsHeld = Test.Step > 0 || finding is SensorState.Jumped or SensorState.Frozen;
        State = context.IsBasic ? SensorState.Good
            : Test.HasFailed ? SensorState.NoResponse
            : Test.Step > 0 && !health.IsRejected ? SensorState.Suspect
            : health.State;
    }

    /// <summary>A dancer that has jumped is at fault until it moves on from there.</summary>
    private bool WatchDancer(in SensorChannel channel)
    {
        jumpedTo = channel.HasJumped && !hasJumped ? channel.Value : jumpedTo;
        return (channel.HasJumped || hasJumped) && Math.Abs(channel.Value - jumpedTo) < Recovered / 2;
    }

    /// <summary>The powder lets go with its own time constant, which may be a third of the configured lag.</summary>
    private readonly bool WatchCell(in ScanContext context, in LoopState state, in SensorChannel channel, double scale)
    {
        var isJump = channel.HasJumped && (channel.Jump > scale
            || -channel.Jump > scale
            * Math.Max(LeastFall, 1 - Math.Exp(-3 * channel.JumpInterval / context.Config.Device.TorqueTimeConstant)));
        return (isJump || hasJumped) && Math.Abs(state.Torque.ErrorNow(context, state)) > Recovered;
    }
}
