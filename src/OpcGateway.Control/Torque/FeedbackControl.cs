namespace OpcGateway.Control.Torque;

/// <summary>
/// Trims the torque by a PI controller on the load cell or the motor's torque, or by a PID controller on the dancer. The trim is a factor,
/// because the largest error is that of the torque curve. It may always fall, and may rise only a bounded share over what is normal.
/// </summary>
internal struct FeedbackControl
{
    /// <summary>The logarithm of the least trim.</summary>
    private const double Lowest = -2.5;

    /// <summary>Ready waits until the error is smaller than this share.</summary>
    private const double SettledError = 0.07;

    /// <summary>The logarithm of the trim's integral part.</summary>
    public double Integral;

    private DancerControl dancer;
    private double proportional;
    private double lowered;
    private ControlMode mode;

    /// <summary>What the torque is multiplied by.</summary>
    public readonly double Trim => Math.Exp(Integral + proportional) * (1 - lowered);

    /// <summary>The torque that a dancer asks for on top, at one device.</summary>
    public double Steering { get; private set; }

    /// <summary>The share of the torque that is missing, filtered.</summary>
    public double Error { get; private set; }

    /// <summary>All that the integral part has moved by on an error that stands out from the noise.</summary>
    public double Travel { get; private set; }

    /// <summary>One over the angular frequency at which the roll would bounce on a soft span, in s.</summary>
    public double BounceTime { get; private set; }

    public bool IsActive { get; private set; }

    public bool IsAtBound { get; private set; }

    /// <summary>Whether the trim is as far under what is normal as it may be over it.</summary>
    public bool IsFarBelowNormal { get; private set; }

    /// <summary>Whether it has done what it can for now.</summary>
    public bool IsSettled { get; private set; }

    /// <summary>Call while the web is not held. The next start begins from what is normal.</summary>
    public void Rest(in ScanContext context, in LoopState state) =>
        this = new FeedbackControl { Integral = context.IsBasic ? Integral : state.Identification.Balance.NormalTrim, Travel = Travel };

    public void Update(in ScanContext context, in LoopState state)
    {
        var mass = context.FeedbackInput is null && !context.Config.HasDancer ? 0 : Mass(context, state);
        BounceTime = Math.Min(Math.Sqrt(Tuning.SoftStretch * mass / Math.Max(context.Settings.TensionSetpoint, 1e-3)), 2);
        KeepTorque(context, state);

        var hasDancer = context.Config.HasDancer;
        var isHeld = context.Settings.Manual || state.Coil.IsSuspect || (state.Diagnosis.Break.ReelShowsBreak && !hasDancer);
        IsActive = context.FeedbackInput is not null && !state.Diagnosis.Feedback.IsRejected && !isHeld;
        var (rate, push) = (0.0, 0.0);
        if (hasDancer)
        {
            var isBlind = !IsActive || state.Diagnosis.Feedback.State != SensorState.Good;
            (rate, Steering) = isHeld ? default : dancer.Update(context, state, mass, isBlind);
            IsSettled = !IsActive || dancer.IsSettled;
        }
        else
        {
            // A device that does not slip could hold more than the cell shows, so only a tension that is too high says anything then.
            var isCell = context.FeedbackInput == Input.MeasuredTension;
            var isTooHigh = IsActive && isCell && state.Torque.IsEstablished
                && state.Sensors.Cell.Tension > 1.1 * state.Torque.RecentTarget;
            IsActive &= state.Drive.IsSlipping && (state.Sensors.Line.IsMoving || isCell);
            var waits = state.Diagnosis.Feedback.IsHeld || context.Inputs.Turret.IsTransferring;
            (rate, push) = (IsActive || isTooHigh) && !waits ? Pi(context, state) : default;
            IsSettled = !IsActive || IsAtBound || rate == 0 || (rate < 0 ? Error > -SettledError : Error < SettledError);
        }

        Integrate(context, state, rate, push);
        lowered = state.Diagnosis.Feedback.Test.Step;
    }

    /// <summary>
    /// Moves the trim against a change of the feed-forward that the trim had made up for, so that the torque does not step.
    /// </summary>
    private void KeepTorque(in ScanContext context, in LoopState state)
    {
        // For a better model or diameter it gives back what it has added. It takes off more only while the sensor asks for no more torque.
        var shifted = Integral - state.Identification.Shift - state.SafeDiameter.Shift;
        var isEnough = IsActive && !context.Config.HasDancer && state.Torque.WasOnTarget && Error < 0.05 && shifted < Integral;
        Integral = isEnough ? shifted : Math.Clamp(shifted, Math.Min(Integral, 0), Math.Max(Integral, 0));

        // Basic leaves out what was identified, so the trim takes that over, or gives it back.
        var asked = state.Torque.Demand.Total + Steering;
        if (mode != context.Settings.ControlMode && IsActive && asked > 0 && state.Excitation.Torque > 0)
        {
            var factor = context.IsBasic ? 1 : state.Identification.InUse.Factor(context.Config.Device, asked);
            Integral = Math.Log(state.Excitation.Torque / (asked * factor));
        }

        mode = context.Settings.ControlMode;
    }

    /// <summary>Takes the controller's step, within the bound. A saturated device must not wind the integral up.</summary>
    private void Integrate(in ScanContext context, in LoopState state, double rate, double push)
    {
        ref readonly var balance = ref state.Identification.Balance;
        var (config, dt) = (context.Config, context.Dt);
        var step = Math.Sign(rate) == state.Excitation.Saturation ? 0 : Math.Clamp(rate * dt, -0.2, 0.2);
        var normal = context.IsBasic || context.FeedbackInput is null ? 0 : balance.NormalTrim;
        var (integral, bound) = (Math.Max(Integral + step, Lowest), context.FeedbackInput is null ? 0 : Bound(context, state, normal));
        IsAtBound = IsActive && integral + push >= bound && rate > 0;
        var unexplained = normal - integral - (3 * balance.Deviation) - (config.HasDancer ? balance.Backlash : 0);
        IsFarBelowNormal = IsActive && !context.IsBasic && state.Drive.IsSlipping && unexplained > Tuning.FeedbackAuthority + 0.03;

        // A bound that has narrowed, and the way back without a sensor, take a second for every 20 %.
        var hasSensor = context.FeedbackInput is not null && !state.Diagnosis.Feedback.IsRejected;
        var withoutSensor = config.HasFeedback && context.Settings.ControlMode == ControlMode.Auto ? balance.NormalTrim : 0;
        var before = Integral;
        Lag.Slew(ref Integral, hasSensor ? Math.Min(integral, bound) : withoutSensor, Math.Abs(step) + (0.2 * dt));
        Travel += hasSensor ? (Integral - before) * (Math.Abs(Error) > 0.01 || config.HasDancer ? 1 : 0.3) : 0;
        Lag.Follow(ref proportional, Math.Min(push, Math.Max(bound - Integral, 0)), dt, IsActive ? 0 : 0.3);
    }

    /// <summary>
    /// The roll's mass at the web as identified, plus a share of the standard deviation of that. Too high a mass only slows a PI
    /// controller, but makes a dancer's unstable. So a dancer takes a small share, and the less the lower its tension is.
    /// </summary>
    private static double Mass(in ScanContext context, in LoopState state)
    {
        ref readonly var filter = ref state.Identification.Filter;
        var (diameter, share) = !context.Config.HasDancer ? (state.Estimator.Diameter, 0.5)
            : (state.Estimator.Smallest, Math.Min(context.Settings.TensionSetpoint / 400, 0.4));
        var deviation = filter.Deviation(ModelParameter.ReelInertia)
            + (filter.Deviation(ModelParameter.Web) * RollInertia.Shape(context.Rolls, diameter));
        return RollInertia.Mass(filter.Model.Inertia(context, diameter) + (share * deviation), diameter);
    }

    /// <summary>
    /// The logarithm of the highest trim: the authority over what is normal, and four standard deviations of that while it is not yet
    /// known. A sensor gets that wide margin only if it has responded to torque, and if a sound device could give what it shows.
    /// </summary>
    private static double Bound(in ScanContext context, in LoopState state, double normal)
    {
        ref readonly var identifier = ref state.Identification;
        var (device, torque) = (context.Config.Device, state.Torque.Demand.Total);
        var most = Math.Log(MachineModel.MostFactor(device, torque) / (context.IsBasic ? 1 : identifier.InUse.Factor(device, torque)));
        var isUnknown = state.SafeDiameter.Value > 1.01 * state.Estimator.Smallest || state.Diagnosis.Roll.State == RollState.Unknown;
        if (context.Config.HasDancer)
        {
            // Only a dancer can find a roll that is far larger than it is taken for: the torque rises until the dancer does.
            return most + (isUnknown ? Math.Log(context.Rolls.Max / state.SafeDiameter.Value) : 0);
        }

        // The authority is a share of the tension, which on a feed roll is a small part of the torque. More torque brings back no
        // tension that has collapsed at steady speed. A torque that the machine has needed before stays allowed.
        var isLost = state.Diagnosis.Roll.State == RollState.Broken || (state.Torque.HasCollapsed && !state.Sensors.Line.IsRamping);
        var authority = isUnknown || isLost ? 0 : Tuning.FeedbackAuthority * Math.Min(state.Torque.TensionShare(context, state), 1.3);
        var isOpen = state.Diagnosis.Feedback.Test.HasResponded && identifier.Balance.IsExplained;
        var margin = Math.Log(1 + authority) + Math.Max(-identifier.Estimate[ModelParameter.Fade], 0);
        var wideMargin = isOpen ? Math.Max((4 * identifier.Balance.Deviation) - 0.06, 0) : 0;
        return context.IsBasic ? most : Math.Min(most, normal + margin + wideMargin);
    }

    /// <returns>The rate of the integral part, and the proportional part.</returns>
    private (double Rate, double Push) Pi(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var isCell = context.FeedbackInput == Input.MeasuredTension;
        var (updateTime, noise) = isCell
            ? (sensors.Cell.Channel.UpdateTime, sensors.Cell.Channel.Noise * sensors.Cell.Span / state.Torque.Reference)
            : (sensors.MotorTorque.UpdateTime, sensors.MotorTorque.Noise / Math.Max(Math.Abs(sensors.MotorTorque.Value), 1e-6));
        var lag = context.IsBasic ? context.Config.Device.TorqueTimeConstant : state.Identification.InUse.Lag(context.Config);
        var (kp, ki, filterTime) = Gains.Pi(lag, updateTime, noise, BounceTime, Math.Abs(sensors.Line.Speed));

        // Until most of the torque has arrived, the error is mostly that of the lag. A brake's web is taut only once the reel turns.
        var hasArrived = state.Torque.Reference > 0.5 * state.Torque.Target && state.Torque.Target > 0.01 * context.Settings.TensionSetpoint
            && !state.Station.TakeUp.IsWinding
            && (state.Torque.IsEstablished || sensors.Line.IsMoving || !context.Config.Kind.IsFeedRoll());
        var error = hasArrived ? Math.Clamp(state.Torque.ErrorNow(context, state), -1, 1) : 0;
        Error += (error - Error) * Lag.Share(context.Dt, filterTime);

        // At standstill friction holds the reel, so a small error would make the integral hunt, and less torque may do nothing.
        var isStuck = Error < 0 && state.Diagnosis.Feedback.Test.Unanswered >= 1;
        var acting = sensors.Line.IsMoving ? Error : isStuck ? 0 : Error - Math.Clamp(Error, -0.02, 0.02);
        return (context.Settings.Response * ki * acting, context.Settings.Response * kp * acting);
    }
}
