namespace OpcGateway.Control.Identification;

/// <summary>What the configuration says that a current gives, with the iron on the branch that it came from.</summary>
/// <param name="Torque">By the configured curve and hysteresis.</param>
/// <param name="PerHysteresis">By how much that falls for a hysteresis that is wider by the whole rated current.</param>
/// <param name="MoreLag">What has been identified on top of the configured lag, in s.</param>
/// <param name="PowderLag">The part of the whole lag that the torque has yet to go through, in s.</param>
internal readonly record struct Asked(double Torque, double PerHysteresis, double MoreLag, double PowderLag);

/// <summary>Follows a current through the coil's lag and the iron's hysteresis.</summary>
internal struct HysteresisModel
{
    /// <summary>
    /// The slope by the hysteresis is taken between half the gap and a gap that is wider by this share of the rated current.
    /// </summary>
    private const double Wider = 0.01;

    private double coil;

    /// <summary>The current that the iron is at: with the gap as it is assumed, with the narrower and with the wider one.</summary>
    private double level, narrow, wide;

    /// <param name="context">The scan.</param>
    /// <param name="given">The current that was last set.</param>
    /// <param name="model">With the lag and the hysteresis, as far as they are known.</param>
    /// <param name="isFresh">Whether the coil is taken to carry that current already.</param>
    public Asked Follow(in ScanContext context, double given, in MachineModel model, bool isFresh)
    {
        var (device, hysteresis, lag) = (context.Config.Device, model.Hysteresis(context.Config), model.Lag(context.Config));
        var current = coil += (given - coil) * (isFresh ? 1 : Lag.Share(context.Dt, Tuning.CoilShare * lag));
        void Follow(ref double iron, double gap) =>
            iron = Math.Clamp(iron, current - (gap * device.RatedCurrent / 2), current + (gap * device.RatedCurrent / 2));

        Follow(ref level, hysteresis);
        Follow(ref narrow, hysteresis / 2);
        Follow(ref wide, hysteresis + Wider);
        var perHysteresis = (device.TorqueAt(narrow) - device.TorqueAt(wide)) / ((hysteresis / 2) + Wider);
        return new Asked(
            device.TorqueAt(level) + (perHysteresis * (hysteresis - device.Hysteresis)), perHysteresis, model[ModelParameter.Lag],
            (1 - Tuning.CoilShare) * lag);
    }
}
