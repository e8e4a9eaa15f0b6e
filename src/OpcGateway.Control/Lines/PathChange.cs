namespace OpcGateway.Control.Lines;

/// <summary>
/// While a turret turns, the reel's speed and the line's differ by the change of the web's path. So they are allowed to differ, but only
/// by as much web as a path can change by. Beyond that the cause is another one, and the diagnosis takes over again.
/// </summary>
internal struct PathChange
{
    /// <summary>In m and m/s. The speed counts as a standard deviation, so twice as much passes.</summary>
    private const double LongestChange = 1.5, UsualSpeed = 0.4;

    /// <summary>The share of the line speed that an error of the diameter may add to the difference.</summary>
    private const double DiameterError = 0.01;

    private double change;

    public double Speed { get; private set; }

    public void Update(in ScanContext context, in LoopState state, bool mayTurn)
    {
        change = mayTurn ? Math.Clamp(change + (state.Estimator.Mismatch * context.Dt), -2 * LongestChange, 2 * LongestChange) : 0;
        Lag.Slew(ref change, 0, DiameterError * Math.Abs(state.Sensors.Line.Speed) * context.Dt);
        Speed = mayTurn && Math.Abs(change) < LongestChange ? UsualSpeed : 0;
    }
}
