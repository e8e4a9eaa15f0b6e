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

    public SensorState State { get; private set; }

    public readonly bool IsRejected => State >= SensorState.Missing;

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

        // The powder lets go with its own time constant, which may be a third of the configured lag.
        var fall = Math.Max(LeastFall, 1 - Math.Exp(-3 * channel.JumpInterval / context.Config.Device.TorqueTimeConstant));
        var isJump = channel.HasJumped && (isDancer || channel.Jump < -fall * scale || channel.Jump > scale);
        hasJumped = isPulled && (isDancer ? (isJump || (hasJumped && Test.Step > 0)) : (isJump || hasJumped) && Math.Abs(state.Torque.ErrorNow(context, state)) > Recovered);

        var mayTest = isPulled && sensors.Line.IsMoving && !state.Drive.IsLocked && state.Excitation.Saturation == 0
            && (isDancer ? hasJumped || Math.Abs(channel.Value) < SensorStage.DancerStop : !hasJumped && !state.Diagnosis.Break.IsSlack);
        Test.Update(context, state, channel, scale, isDue: hasJumped || state.Torque.Feedback.IsAtBound, mayTest);

        // A dancer at a stop, and a cell on a slack web, may read quite still.
        var isFrozen = channel.IsFrozen && isPulled && (isDancer ? Math.Abs(channel.Value) < SensorStage.DancerStop : !state.Diagnosis.Break.IsSlack);
        var finding = isFrozen ? SensorState.Frozen : isDancer ? SensorState.Good : hasJumped ? SensorState.Jumped
            : isPulled && state.Diagnosis.Break.IsSlack ? SensorState.Impossible
            : SensorState.Good;
        health.Update(finding, Tuning.TorqueLossTime, context.Dt);
        State = context.IsBasic ? SensorState.Good
            : Test.HasFailed ? SensorState.NoResponse
            : Test.Step > 0 && !health.IsRejected ? SensorState.Suspect
            : health.State;
    }
}
