namespace OpcGateway.Control.Excitation;

/// <summary>
/// Moves a current onto the rising or the falling branch of the torque curve. After a brief swing of the current, where the iron is
/// left within its gap depends on how fast the coil is, so two coils are modelled: one that an amplifier forces at once, and one with
/// its natural lag. The branch is the one that mends the larger error. Neither branch can push the iron past the wanted value.
/// </summary>
internal struct HysteresisOffset
{
    /// <summary>The error, as a share of the gap, that is not worth a change of branch.</summary>
    private const double Deadband = 0.04;

    /// <summary>A coil's time constant is up to half that of the torque (Mitsubishi §6).</summary>
    private const double CoilShare = 0.5;

    /// <summary>
    /// Feedback hunts across a gap that is overrated, and not across one that is underrated. So with feedback, this share of a change of
    /// branch follows only over this many seconds.
    /// </summary>
    private const double HeldBack = 0.13, HeldTime = 2;

    private double command;
    private double lastWanted;
    private double slowCurrent;
    private double slowWanted;
    private double fastIron;
    private double slowIron;
    private double fallen;
    private bool isFalling;

    public double Apply(double wanted, double gap, double deviceLag, bool hasFeedback, double dt)
    {
        var half = gap / 2;
        Lag.Follow(ref slowCurrent, command, dt, CoilShare * deviceLag);
        Lag.Follow(ref slowWanted, lastWanted, dt, CoilShare * deviceLag);
        fastIron = Math.Clamp(fastIron, command - half, command + half);
        slowIron = Math.Clamp(slowIron, slowCurrent - half, slowCurrent + half);

        var shortfall = Math.Max(wanted - fastIron, slowWanted - slowIron);
        var excess = Math.Max(fastIron - wanted, slowIron - slowWanted);
        if (Math.Max(shortfall, excess) > Deadband * gap)
        {
            isFalling = excess > shortfall;
        }

        var branch = isFalling ? 1 : 0;
        Lag.Follow(ref fallen, branch, dt, HeldTime);
        (lastWanted, command) = (wanted, wanted + half - (gap * double.Lerp(branch, fallen, hasFeedback ? HeldBack : 0)));
        return command;
    }
}
