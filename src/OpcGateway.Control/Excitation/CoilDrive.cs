using OpcGateway.Control.Learning;
using OpcGateway.Control.Limiting;
using OpcGateway.Control.Tension;

namespace OpcGateway.Control.Excitation;

/// <summary>The way from a torque to the coil current: limits, lead, curve and hysteresis, or else the operator's hand.</summary>
internal struct CoilDrive
{
    public Handover Handover;

    private TorqueLead lead;
    private HysteresisOffset hysteresis;
    private double byHand;
    private bool isTensioning;

    public bool IsManual { get; private set; }

    /// <summary>The torque asked of the device, within its rating.</summary>
    public double Torque { get; private set; }

    /// <summary>The torque that the powder is thought to transmit, which leaves out what only makes up for its weakness.</summary>
    public double DeliveredTorque { get; private set; }

    /// <summary>How many times the needed torque the configured curve is asked for.</summary>
    public double Factor { get; private set; }

    public double Current { get; private set; }

    public double BiasCurrent { get; private set; }

    /// <summary>1 while more torque is needed than the device may give, −1 while less than it gives without current.</summary>
    public int Saturation { get; private set; }

    /// <summary>Holds a fixed share of the rated current, with no regard to the web.</summary>
    public void Excite(LoopConfig config, double share)
    {
        this = default;
        BiasCurrent = share * (config.Bias?.Device.RatedCurrent ?? 0);
        Set(config, share * config.Device.RatedCurrent, factor: 1);
    }

    /// <param name="scene">The scan.</param>
    /// <param name="demand">The torque that is needed.</param>
    /// <param name="factor">How much more the configured curve must be asked for.</param>
    /// <param name="model">With the device's lag and hysteresis.</param>
    /// <param name="isFirst">Whether there is no current before this one to start from.</param>
    public void Tension(in Scene scene, in TorqueDemand demand, double factor, in MachineModel model, bool isFirst)
    {
        var (config, device) = (scene.Config, scene.Config.Device);
        if (!isTensioning)
        {
            lead.JumpTo(demand.Inertia);
        }

        var current = Convert(config, demand, factor, model, scene.Dt);
        if (scene.Settings.Manual)
        {
            var wanted = scene.Settings.ManualCurrent * device.RatedCurrent;
            byHand = IsManual ? byHand : isFirst ? wanted : Current;
            Lag.Slew(ref byHand, wanted, device.RatedCurrent * scene.Dt / Math.Max(config.Tension.RampTime, 1e-9));
            (Handover, Saturation) = (default, 0);
            Set(config, byHand, factor);
        }
        else if (IsManual || Handover.IsUnderWay)
        {
            if (IsManual)
            {
                Handover.Begin();
            }

            Set(config, Handover.Apply(Current, current, config.Tension.RampTime, scene.Dt), factor);
        }
        else
        {
            Current = current;
        }

        (isTensioning, IsManual, Factor) = (true, scene.Settings.Manual, factor);
        if (config.Bias is { Device: var unit })
        {
            // The bias only ever rises to its value, from the weak excitation.
            var torque = Math.Min(demand.Bias * config.Count, unit.RatedTorque);
            BiasCurrent = Math.Min(unit.CurrentFor(torque) + (unit.Hysteresis * unit.RatedCurrent / 2), unit.RatedCurrent);
        }
    }

    private void Set(LoopConfig config, double current, double factor)
    {
        Current = Math.Clamp(current, 0, config.Device.RatedCurrent);
        var torque = config.Device.TorqueAt(Current);
        (Torque, DeliveredTorque) = (Math.Min(torque, config.Device.RatedTorque), torque / factor);
    }

    private double Convert(LoopConfig config, in TorqueDemand demand, double factor, in MachineModel model, double dt)
    {
        var (device, lag) = (config.Device, model.Lag(config));
        var least = device.IdlingTorque / factor;
        var full = Math.Max(device.TorqueAt(device.RatedCurrent) / factor, least);
        var most = Math.Clamp(device.RatedTorque, least, full);
        Saturation = demand.Total > most * (1 + 1e-9) ? 1 : demand.Total < least ? -1 : 0;
        DeliveredTorque = Math.Clamp(demand.Total, least, most);
        Torque = Math.Clamp(demand.Total * factor, 0, device.RatedTorque);

        // Only inertia needs hurrying. The lead may overdrive the coil up to its rated current, but aims within the rated torque.
        var ahead = demand.Steady + (demand.GrowthRate * lag);
        var steady = Math.Clamp(ahead, least, most);
        var change = Math.Clamp(ahead + demand.Inertia + demand.InertiaChange, least, most) - steady;
        var hurried = steady + lead.Command(change, demand.IsClean, lag, least - steady, full - steady, dt);

        // A curve that is bent needs another factor where the lead goes.
        var bend = model.Factor(hurried, device.RatedTorque) / model.Factor(DeliveredTorque, device.RatedTorque);
        var gap = model.Hysteresis(config) * device.RatedCurrent;
        var onBranch = hysteresis.Apply(device.CurrentFor(hurried * factor * bend), gap, lag, config.HasFeedback, dt);
        return Math.Clamp(onBranch, 0, device.RatedCurrent);
    }
}
