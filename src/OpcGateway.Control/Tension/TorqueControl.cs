using OpcGateway.Control.Diameter;
using OpcGateway.Control.Excitation;
using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Tension;

/// <summary>The way from the tension setpoint to the coil current: target, torque, trim, lead, curve and hysteresis.</summary>
internal struct TorqueControl
{
    public FeedbackTrim Trim;
    public LoadCell LoadCell;

    private TensionRamp ramp;
    private TorqueLead lead;
    private HysteresisOffset hysteresis;
    private bool started;
    private bool tensioning;
    private double tensionedTime;

    public readonly double Target => ramp.Target;

    /// <summary>Whether the web should have its target tension by now.</summary>
    public bool IsEstablished { get; private set; }

    /// <summary>Whether feedback, too, has had the time to bring it there.</summary>
    public bool IsSettled { get; private set; }

    public TorqueDemand Demand { get; private set; }

    /// <summary>The torque asked of the device, within its rating.</summary>
    public double Torque { get; private set; }

    /// <summary>The torque that the powder is thought to transmit, which leaves out what only makes up for its weakness.</summary>
    public double DeliveredTorque { get; private set; }

    public double Current { get; private set; }

    public double BiasCurrent { get; private set; }

    /// <summary>1 while more torque is needed than the device may give, −1 while less than it gives without current.</summary>
    public int Saturation { get; private set; }

    /// <summary>Holds a fixed share of the rated current, with no regard to the web.</summary>
    public void Excite(LoopConfig config, double share, double target)
    {
        (started, tensioning, IsEstablished, IsSettled, tensionedTime) = (true, false, false, false, 0);
        ramp.JumpTo(target);
        (Demand, Saturation) = (default, 0);
        Current = share * config.Device.RatedCurrent;
        BiasCurrent = share * (config.Bias?.Device.RatedCurrent ?? 0);
        Torque = DeliveredTorque = Math.Min(config.Device.TorqueAt(Current), config.Device.RatedTorque);
        hysteresis = default;
        LoadCell = default;
        Trim.Freeze();
    }

    public void Tension(
        LoopConfig config, in LoopSettings settings, in LoopInputs inputs, in LineMotion line, in RollDiameter diameter, double dt)
    {
        var starting = !tensioning;
        Aim(config, settings, line, diameter.Value, dt);

        var adjacent = inputs.IsSupplied(Input.AdjacentTension) ? inputs[Input.AdjacentTension] : config.Tension.Adjacent;
        var reelSpeed = double.CopySign(2 * line.Speed / diameter.Value, line.IsReversed ? -1 : 1);
        Demand = TorqueDemand.AtSpeed(config, Target, adjacent, diameter.Value, reelSpeed)
            .WithMotion(config, settings, line, diameter.Value, diameter.Thickness);
        if (starting)
        {
            lead.JumpTo(Demand.Inertia);
        }

        Correct(config, inputs, line, diameter, dt);
        Convert(config, dt);
    }

    private void Aim(LoopConfig config, in LoopSettings settings, in LineMotion line, double diameter, double dt)
    {
        var goal = TensionRamp.Goal(config, settings, diameter, line);
        if (!tensioning)
        {
            // A web that already runs, or that the gateway finds under tension when it starts, cannot wait for a ramp.
            var weak = Torque * config.Leverage * 2 / diameter;
            ramp.JumpTo(line.IsMoving || !started ? goal : Math.Min(weak, goal));
        }

        (started, tensioning) = (true, true);
        ramp.MoveTo(goal, config.Tension.RampTime, dt);
        tensionedTime = line.IsMoving ? tensionedTime + dt : 0;
        IsEstablished = tensionedTime > 3 * config.Device.TorqueTimeConstant;
        IsSettled = config.Tension.Feedback ? tensionedTime > 2 + (6 * config.Device.TorqueTimeConstant) : IsEstablished;
    }

    private void Correct(LoopConfig config, in LoopInputs inputs, in LineMotion line, in RollDiameter diameter, double dt)
    {
        // A slack reading says nothing about the cell while the reel shows that the web has gone.
        var isJudged = IsEstablished && !ramp.IsChanging && !diameter.WebIsBroken;
        LoadCell.Update(inputs, isJudged ? Target : 0, Trim.Factor, dt);
        if (!config.Tension.Feedback || !inputs.IsGood(Input.MeasuredTension) || LoadCell.IsFaulty)
        {
            Trim.Drop(dt);
        }
        else if (isJudged && LoadCell.IsUsable && !diameter.ReelIsApart && line.MovingTime > 1)
        {
            var missing = (Target - inputs[Input.MeasuredTension]) * diameter.Value / 2 / config.Leverage;
            var scale = Math.Max(Math.Max(Demand.Total, Demand.Steady), config.Device.MinTorque);
            Trim.Correct(missing / scale, config.Device.TorqueTimeConstant, Saturation, dt);
        }
        else
        {
            Trim.Freeze();
        }
    }

    private void Convert(LoopConfig config, double dt)
    {
        var device = config.Device;
        var factor = Trim.Factor;
        var least = device.IdlingTorque / factor;
        var full = Math.Max(device.TorqueAt(device.RatedCurrent) / factor, least);
        var most = Math.Clamp(device.RatedTorque, least, full);
        Saturation = Demand.Total > most * (1 + 1e-9) ? 1 : Demand.Total < least ? -1 : 0;
        DeliveredTorque = Math.Clamp(Demand.Total, least, most);
        Torque = Math.Clamp(Demand.Total * factor, 0, device.RatedTorque);

        // Only inertia needs hurrying. The lead may overdrive the coil up to its rated current, but aims within the rated torque.
        var ahead = Demand.Steady + (Demand.GrowthRate * device.TorqueTimeConstant);
        var steady = Math.Clamp(ahead, least, most);
        var change = Math.Clamp(ahead + Demand.Inertia + Demand.InertiaChange, least, most) - steady;
        var hurried = lead.Command(change, device.TorqueTimeConstant, least - steady, full - steady, dt);

        var midway = device.CurrentFor((steady + hurried) * factor);
        var onBranch = hysteresis.Apply(midway, device.Hysteresis * device.RatedCurrent, device.TorqueTimeConstant, dt);
        Current = Math.Clamp(onBranch, 0, device.RatedCurrent);
        if (config.Bias is { Device: var unit })
        {
            // The bias only ever rises to its value, from the weak excitation.
            var torque = Math.Min(Demand.Bias * config.Count, unit.RatedTorque);
            BiasCurrent = Math.Min(unit.CurrentFor(torque) + (unit.Hysteresis * unit.RatedCurrent / 2), unit.RatedCurrent);
        }
    }
}
