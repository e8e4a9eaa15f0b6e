using OpcGateway.Control.Diameter;
using OpcGateway.Control.Feedback;
using OpcGateway.Control.Station;

namespace OpcGateway.Control.Stages;

/// <summary>The second stage of a scan: what the trusted measurements say of the roll and the machine.</summary>
internal static class Estimate
{
    public static void Machine(in Scene scene, ref LoopState state)
    {
        var (config, line) = (scene.Config, state.Motion.Now);
        ref var diameter = ref state.Diameter;
        if (!config.Kind.IsFeedRoll())
        {
            SizeByTension(scene, ref state);
            SizeByDancer(scene, ref state);
            diameter.Estimate(scene, line, state.Dancer.Payout(config.Kind));
        }

        state.Drive.Observe(config, scene.Inputs, line, diameter, isHeld: state.Station.Phase > Phase.TakeUp);
        if (config.HasFeedback)
        {
            state.Feedback.Update(scene, Seen(scene, state), line, state.Motion.Line.HasLeapt, isFirst: !state.Station.IsTensioned);
        }
        else
        {
            state.Feedback.Memory.WatchJob(scene);
        }
    }

    /// <summary>A load cell that shows far more than the torque should give has found a smaller roll.</summary>
    private static void SizeByTension(in Scene scene, ref LoopState state)
    {
        var (config, tension) = (scene.Config, state.Cell.Tension);
        ref var diameter = ref state.Diameter;
        if (!state.Cell.IsGood || state.Torque.Pull <= 0 || state.Excitation.IsManual || state.Feedback.Verdict != Judging.Doubt.None)
        {
            return;
        }

        if (config.Tension.Feedback && tension > config.Tension.Limit * state.Torque.Target)
        {
            diameter.Shrink(scene, 1 - (Lag.Share(scene.Dt, 0.5) * (1 - (state.Torque.Target / tension))));
        }

        // A PLC that announces its rolls can still forget one, and the cell shows that long before the torque is built up.
        var mayBeOther = diameter.Changes.WasReleased && !diameter.Changes.IsAnnounced && diameter.Changes.Basis != Basis.Guess;
        if (mayBeOther && state.Station.Phase == Phase.TakeUp && config.DiameterSource != DiameterSource.Sensor
            && tension > (2 * state.Torque.Pull) + (0.25 * scene.Settings.TensionSetpoint))
        {
            diameter.Distrust(scene.Rolls);
        }
    }

    private static void SizeByDancer(in Scene scene, ref LoopState state)
    {
        ref var diameter = ref state.Diameter;
        if (scene.Config.HasDancer && state.Station.IsTensioned && diameter.Changes.Basis == Basis.Guess && diameter.SeesReel
            && state.Gauge.Measure(scene, state.Dancer, state.Motion.Now.Speed) is { } measured)
        {
            diameter.Load(measured, 0.08 * measured);
            diameter.Changes.Set(Basis.Presumed);
        }
    }

    private static FeedbackScene Seen(in Scene scene, in LoopState state)
    {
        var config = scene.Config;
        ref readonly var diameter = ref state.Diameter;
        var (source, reading, wanted) = ((Input?)null, 0.0, 0.0);
        if (config.Tension.Feedback && state.Cell.IsGood)
        {
            (source, reading, wanted) = (Input.MeasuredTension, state.Cell.Reading, state.Torque.Target);
        }
        else if (config.Drive.TorqueFeedback && scene.Inputs.IsGood(Input.MotorTorque))
        {
            (source, reading, wanted) = (Input.MotorTorque, scene.MotorTorque, state.Torque.Demand.Steady);
        }

        var slips = !config.Kind.UsesClutch() || state.Drive.Slip(config.Kind) > 0.2 * config.Device.MinSlip;
        var holds = state.Station.Phase == Phase.Running && !diameter.Reel.MayBeFree
            && !state.Excitation.IsManual && !state.Excitation.Handover.IsUnderWay && !state.Coil.IsDoubted && state.TakeUp.Caution == 0;
        var canAct = holds && state.Torque.IsEstablished && slips && diameter.IsSettled;
        return new FeedbackScene(
            source, reading, wanted, diameter.Value, diameter.Thickness, state.Excitation.Current, canAct,
            CanLearn: diameter.IsProven || source == Input.MotorTorque, IsSaturated: state.Excitation.Saturation != 0,
            Tension: holds && source == Input.MeasuredTension && state.Cell.IsUsable && wanted > 0 ? state.Cell.Tension / wanted : null);
    }
}
