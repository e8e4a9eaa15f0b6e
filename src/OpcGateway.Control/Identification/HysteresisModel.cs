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
    /// The least gap that is assumed, as a share of the rated current: even a unit without any must show its branch.
    /// </summary>
    private const double LeastGap = 0.01;

    private double coil;
    private double level;

    /// <summary>The same for a gap that is wider by <see cref="LeastGap"/>.</summary>
    private double wideLevel;

    /// <param name="context">The scan.</param>
    /// <param name="given">The current that was last set.</param>
    /// <param name="model">With the lag and the hysteresis, as far as they are known.</param>
    /// <param name="isFresh">Whether the coil is taken to carry that current already.</param>
    public Asked Follow(in ScanContext context, double given, in MachineModel model, bool isFresh)
    {
        var (device, hysteresis, lag) = (context.Config.Device, model.Hysteresis(context.Config), model.Lag(context.Config));
        var current = coil += (given - coil) * (isFresh ? 1 : Lag.Share(context.Dt, Tuning.CoilShare * lag));
        var half = Math.Max(hysteresis, LeastGap) * device.RatedCurrent / 2;
        level = Math.Clamp(level, current - half, current + half);
        var (branch, step) = ((current - level) / half, LeastGap * device.RatedCurrent);
        var midway = Math.Max(current - (branch * hysteresis * device.RatedCurrent / 2), 0);
        var torque = device.TorqueAt(midway);

        // A current that only flips between the branches moves no iron whose gap is wider, and so does not show that the gap is right.
        wideLevel = Math.Clamp(wideLevel, current - half - (step / 2), current + half + (step / 2));
        var side = (branch + ((level - wideLevel) / (step / 2))) / 2;
        var perHysteresis = side * (device.TorqueAt(midway + step) - torque) / (2 * LeastGap);
        return new Asked(
            torque + (perHysteresis * (hysteresis - device.Hysteresis)), perHysteresis, model[ModelParameter.Lag], (1 - Tuning.CoilShare) * lag);
    }
}
