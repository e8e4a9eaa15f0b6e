namespace OpcGateway.Control.Torque;

/// <summary>The fifth stage of a scan: from the tension setpoint to the torque that the device must give.</summary>
internal struct TorqueControl
{
    public FeedbackControl Feedback;
    public TorqueDemand Demand;

    private TensionRamp ramp;
    private double coilTarget, reference, earlier;
    private double torqueReference;

    public readonly double Target => ramp.Target;

    /// <summary>The tension that the web should have by now: the target, after the device's lag.</summary>
    public readonly double Reference => Math.Max(reference, 1e-6);

    /// <summary>The highest target of the last seconds. A web does not lose its tension as fast as a target can fall.</summary>
    public readonly double RecentTarget => Math.Max(Target, earlier);

    /// <summary>By what share the target has changed in the last seconds. A soft web stretches with it.</summary>
    public readonly double Change => Math.Abs(Target - earlier) / Math.Max(RecentTarget, 1e-6);

    /// <summary>Whether the torque for the target has arrived.</summary>
    public bool IsEstablished { get; private set; }

    /// <summary>Whether the torque is still on its way down from that of the weak excitation, which can be too much for a core.</summary>
    public bool IsFalling { get; private set; }

    /// <summary>Whether the web has been taut since Run came on, or must have been by now.</summary>
    public bool HasHadTension { get; private set; }

    /// <summary>Whether the load cell shows under 40 % of the tension that the web has had.</summary>
    public bool HasCollapsed { get; private set; }

    /// <summary>Whether the load cell has been near its target since Run came on.</summary>
    public bool WasOnTarget { get; private set; }

    /// <summary>The torque that the target's tension alone takes, as a multiple of the device's steady torque.</summary>
    public readonly double TensionShare(in ScanContext context, in LoopState state) =>
        Target * state.SafeDiameter.Value / 2 / context.Config.Leverage / Math.Max(Demand.Steady, 1e-6);

    /// <summary>The share of the torque that the feedback sensor shows to be missing.</summary>
    public readonly double ErrorNow(in ScanContext context, in LoopState state)
    {
        var steady = Math.Max(Demand.Steady, 0.3 * Reference * state.SafeDiameter.Value / 2 / context.Config.Leverage);
        return context.FeedbackInput == Input.MotorTorque
            ? (torqueReference - (Math.Abs(state.Sensors.MotorTorque.Value) * context.Config.PerMotorTorque)) / steady
            : (Reference - state.Sensors.Cell.Reading) * state.SafeDiameter.Value / 2 / context.Config.Leverage / steady;
    }

    public void Update(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        ref readonly var line = ref state.Sensors.Line;
        if (!state.Station.IsTensioned)
        {
            this = new TorqueControl { Feedback = Feedback };
            var tapered = TensionRamp.Tapered(config, context.Settings, state.Estimator.Diameter);
            ramp.JumpTo(state.Station.Phase == Phase.RunningIn ? 0 : tapered);
            Feedback.Rest(context, state);
            return;
        }

        ref readonly var model = ref state.Identification.ModelFor(context);
        Aim(context, state, model.Lag(config));

        var diameter = state.SafeDiameter.Value;
        var reelSpeed = double.CopySign(2 * line.Speed / diameter, line.IsReversed ? -1 : 1);
        var steady = TorqueDemand.AtSpeed(config, Target, context.AdjacentTension, diameter, reelSpeed, model[ModelParameter.Friction]);
        Demand = context.IsBasic ? steady with { Friction = 0 }
            : steady.WithMotion(config, line, diameter, state.Estimator.Thickness, model.Inertia(context, diameter));
        Lag.Follow(ref torqueReference, Demand.Total, context.Dt, state.Station.Before < Phase.TakeUp ? 0 : model.Lag(config));

        Feedback.Update(context, state);
        var catchingUp = 0.7 * Demand.Tension * state.SafeDiameter.Rate;
        Demand = Demand with { Steering = Feedback.Steering, GrowthRate = Demand.GrowthRate + catchingUp };
    }

    private void Aim(in ScanContext context, in LoopState state, double lag)
    {
        ref readonly var sensors = ref state.Sensors;
        var (config, dt) = (context.Config, context.Dt);
        var goal = TensionRamp.Goal(context, state.Estimator.Diameter, sensors.Line);
        if (state.Station.Before < Phase.TakeUp)
        {
            // A web that already runs, or that the gateway finds under tension when it starts, cannot wait for a ramp.
            var weak = state.Excitation.Torque * config.Leverage * 2 / state.SafeDiameter.Value;
            var isAtOnce = sensors.Line.IsMoving || state.Station.Before == Phase.Waiting || config.HasDancer;
            ramp.JumpTo(isAtOnce ? goal : Math.Min(weak, TakeUp.LowShare * goal));
            coilTarget = reference = earlier = state.Station.Before == Phase.Waiting || state.TurretReel.IsTakingOver ? goal : weak;
        }

        // The ramp waits while slack is wound in, and while the load cell shows that its torque already gives more than the goal.
        var isAhead = context.FeedbackInput == Input.MeasuredTension && Feedback.IsActive && !config.Kind.IsFeedRoll()
            && sensors.Cell.Tension * Target > (1 + config.Tension.Limit) / 2 * goal * Math.Max(Reference, 0.15 * goal) && !WasOnTarget;
        var waits = Target < goal && (isAhead || IsFalling || (state.Station.TakeUp.IsWinding && Target >= TakeUp.LowShare * goal));
        ramp.MoveTo(goal, config.Tension.RampTime, waits ? 0 : dt);
        Lag.Follow(ref coilTarget, Target, dt, (Tuning.CoilShare * lag) + Tuning.SignalDelay);
        Lag.Follow(ref reference, coilTarget, dt, (1 - Tuning.CoilShare) * lag);
        Lag.Follow(ref earlier, Target, dt, 2 + lag);
        IsEstablished = Math.Abs(Target - goal) <= 0.1 * goal
            && Math.Abs(reference - goal) <= (0.1 * goal) + (0.01 * context.Settings.TensionSetpoint);
        IsFalling = state.Station.Phase == Phase.TakeUp && reference > 0.8 * goal && Target < 0.5 * reference;

        var share = sensors.Cell.Tension / Reference;
        WasOnTarget |= IsEstablished && Math.Abs(share - 1) < 0.25;
        HasCollapsed = context.MayUseCell && WasOnTarget && share < 0.4 && !state.Excitation.IsManual;
        var mustBeTaut = Feedback.IsSettled && sensors.Line.Travel > 2 * Tuning.SoftestStretch
            && state.SafeDiameter.Value > 0.97 * state.Estimator.Diameter;
        HasHadTension |= sensors.Line.Travel > Tuning.SoftestStretch
            && (config.HasDancer ? sensors.Dancer.Value < 0.5 : Math.Abs(share - 1) < 0.25 || mustBeTaut);
    }
}
