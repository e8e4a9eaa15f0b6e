namespace OpcGateway.Control.Excitation;

/// <summary>The last stage of a scan: from a torque to the coil current, by limits, lead, curve and hysteresis, or else by hand.</summary>
internal struct CoilDrive
{
    /// <summary>
    /// When the current turns round, it crosses the hysteresis this many times faster than it moves otherwise. Wherever the hysteresis is
    /// overrated, that multiplies the loop's gain, so a PI controller at steady speed gets no more than its gain margin allows.
    /// </summary>
    private const double OpenLoopCrossing = 30, FastCrossing = 5, PiCrossing = 1.5;

    public Handover Handover;

    /// <summary>Where the current is in the hysteresis: from 0 on the rising branch to 1 on the falling one.</summary>
    public double Branch;

    private TorqueLead lead;
    private double inCoil, offset, steadyTime;
    private double byHand;
    private bool isTensioning;
    private ControlMode mode;

    public bool IsManual { get; private set; }

    /// <summary>The torque asked of the device, within its rating.</summary>
    public double Torque { get; private set; }

    /// <summary>The torque that the powder is thought to transmit, which leaves out what only makes up for its weakness.</summary>
    public double DeliveredTorque { get; private set; }

    /// <summary>How many times the needed torque the configured curve is asked for, without the feedback's trim.</summary>
    public double CurveFactor { get; private set; }

    public double Current { get; private set; }

    public double BiasCurrent { get; private set; }

    /// <summary>1 while more torque is needed than the device may give, −1 while less than it gives without current.</summary>
    public int Saturation { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        if (!state.Station.IsTensioned)
        {
            Excite(config, state.Station.Phase == Phase.RunningIn ? state.Station.RunningIn.Excitation
                : state.TurretReel.Excitation ?? config.WeakExcitation);
            return;
        }

        var current = Convert(context, state, state.Identification.ModelFor(context));
        if (context.Settings.Manual)
        {
            SetByHand(context, isFirst: state.Station.Before == Phase.Waiting && !IsManual);
        }
        else
        {
            if (IsManual || (isTensioning && mode != context.Settings.ControlMode))
            {
                Handover.Begin();
            }

            Current = Handover.IsUnderWay ? Set(config, Handover.Apply(Current, current, config.Tension.RampTime, context.Dt)) : current;
        }

        (isTensioning, IsManual, mode) = (true, context.Settings.Manual, context.Settings.ControlMode);
        SetBias(config);
    }

    /// <summary>Manual needs no LineSpeed, so it goes on working while that is dead.</summary>
    public void UpdateWithoutLineSpeed(in ScanContext context, in LoopState state)
    {
        if (!context.Inputs.IsOn(Input.Run))
        {
            Excite(context.Config, context.Config.WeakExcitation);
            return;
        }

        SetByHand(context, isFirst: state.Station.Phase == Phase.Waiting && CurveFactor == 0);
        SetBias(context.Config);
        IsManual = true;
    }

    /// <summary>Holds a fixed share of the rated current, with no regard to the web.</summary>
    private void Excite(LoopConfig config, double share)
    {
        this = new CoilDrive { CurveFactor = 1, BiasCurrent = share * (config.Bias?.Device.RatedCurrent ?? 0) };
        Set(config, share * config.Device.RatedCurrent);
    }

    /// <param name="context">The scan.</param>
    /// <param name="isFirst">Whether there is no current before this one to start from.</param>
    private void SetByHand(in ScanContext context, bool isFirst)
    {
        var rated = context.Config.Device.RatedCurrent;
        var wanted = context.Settings.ManualCurrent * rated;
        byHand = isFirst ? wanted : Current;
        Lag.Slew(ref byHand, wanted, rated * context.Dt / Math.Max(context.Config.Tension.RampTime, 1e-9));
        (Handover, Saturation, CurveFactor) = (default, 0, CurveFactor > 0 ? CurveFactor : 1);
        Set(context.Config, byHand);
    }

    /// <summary>The bias only ever rises to its value, from the weak excitation.</summary>
    private void SetBias(LoopConfig config)
    {
        if (config.Bias is { Device: var unit, Force: var force })
        {
            var torque = Math.Min(force * config.Reel.CoreDiameter / 2 / config.GearRatio, unit.RatedTorque);
            BiasCurrent = Math.Min(unit.CurrentFor(torque) + (unit.Hysteresis * unit.RatedCurrent / 2), unit.RatedCurrent);
        }
    }

    private double Set(LoopConfig config, double current)
    {
        Current = Math.Clamp(current, 0, config.Device.RatedCurrent);
        var torque = config.Device.TorqueAt(Current);
        (Torque, DeliveredTorque) = (Math.Min(torque, config.Device.RatedTorque), torque / CurveFactor);
        return Current;
    }

    private double Convert(in ScanContext context, in LoopState state, in MachineModel model)
    {
        ref readonly var demand = ref state.Torque.Demand;
        var trim = state.Torque.Feedback.Trim;
        var (device, lag, dt) = (context.Config.Device, model.Lag(context.Config), context.Dt);
        CurveFactor = model.Factor(device, demand.Total * trim);
        var factor = CurveFactor * trim;
        var least = device.IdlingTorque / factor;
        var full = Math.Max(device.TorqueAt(device.RatedCurrent) / factor, least);

        // Friction and a weak curve look alike at one working point, so identified friction does not count against the rating.
        var identified = Math.Max(context.Direction * model[ModelParameter.Friction], 0) / context.Config.Leverage;
        var most = Math.Clamp(device.RatedTorque + identified, least, full);
        Saturation = demand.Total > most * (1 + 1e-9) ? 1 : demand.Total < least ? -1 : 0;
        DeliveredTorque = Math.Clamp(demand.Total, least, most);
        Torque = Math.Clamp(demand.Total * factor, 0, device.RatedTorque);

        // Only inertia and a dancer need hurrying. The lead may overdrive the coil up to its rated current, but aims within the rating.
        var ahead = demand.Steady + (demand.GrowthRate * lag);
        var steady = Math.Clamp(ahead, least, most);
        var change = Math.Clamp(ahead + demand.Inertia + demand.InertiaChange + demand.Steering, least, most) - steady;
        if (!isTensioning)
        {
            lead.JumpTo(state.TurretReel.IsTakingOver ? state.TurretReel.Torque - steady : change);
        }

        var hurried = steady + lead.Command(change, demand.IsClean, lag, least - steady, full - steady, dt);
        var wanted = device.CurrentFor(hurried * trim * model.Factor(device, hurried * trim));

        // Half the hysteresis is added while the coil's current rises, and taken off while it falls. Feedback hunts across a gap that is
        // overrated, and not across one that is underrated, so it gets only the part that is sure.
        var isClosed = context.FeedbackInput is not null;
        var gap = isClosed && !context.IsBasic ? state.Identification.SureHysteresis(context.Config) : model.Hysteresis(context.Config);
        var half = gap * device.RatedCurrent / 2;
        (inCoil, offset) = isTensioning ? (inCoil, offset) : (Current > 0 ? Current - half : wanted, half * (1 - (2 * Branch)));
        Lag.Time(ref steadyTime, Math.Abs(demand.Inertia) < 0.02 * demand.Steady && state.Torque.IsEstablished, dt);
        var crossing = !isClosed ? OpenLoopCrossing : context.Config.HasDancer || steadyTime < 2 * lag ? FastCrossing : PiCrossing;
        var moved = (wanted - inCoil) * Lag.Share(dt, Tuning.CoilShare * lag);
        (inCoil, offset) = (inCoil + moved, Math.Clamp(offset + (crossing * moved), -half, half));
        Branch = half > 0 ? (1 - (offset / half)) / 2 : 0;
        return Math.Clamp(wanted + offset, 0, device.RatedCurrent);
    }
}
