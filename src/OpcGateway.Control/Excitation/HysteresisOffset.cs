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

    private double _command;
    private double _wanted;
    private double _slowCurrent;
    private double _slowWanted;
    private double _fastIron;
    private double _slowIron;
    private bool _isFalling;

    public double Apply(double wanted, double gap, double deviceLag, double dt)
    {
        var half = gap / 2;
        Lag.Follow(ref _slowCurrent, _command, dt, CoilShare * deviceLag);
        Lag.Follow(ref _slowWanted, _wanted, dt, CoilShare * deviceLag);
        _fastIron = Math.Clamp(_fastIron, _command - half, _command + half);
        _slowIron = Math.Clamp(_slowIron, _slowCurrent - half, _slowCurrent + half);

        var shortfall = Math.Max(wanted - _fastIron, _slowWanted - _slowIron);
        var excess = Math.Max(_fastIron - wanted, _slowIron - _slowWanted);
        if (Math.Max(shortfall, excess) > Deadband * gap)
        {
            _isFalling = excess > shortfall;
        }

        (_wanted, _command) = (wanted, _isFalling ? wanted - half : wanted + half);
        return _command;
    }
}
