namespace OpcGateway.Simulation;

/// <summary>
/// How the line runs one roll: it tensions the web, runs up, stops and restarts a few times, and stops at the roll's end.
/// </summary>
/// <param name="Speed">In m/s.</param>
/// <param name="RampTime">From standstill to that speed, on an S-curve.</param>
public sealed record LineProgram(double Speed, double RampTime)
{
    /// <summary>The share of a ramp over which its two corners are rounded, from near 0 for a straight ramp to 1.</summary>
    public double Rounding { get; init; } = 0.5;

    /// <summary>Stops on the way, spread evenly over the diameter.</summary>
    public int Stops { get; init; } = 3;

    public double StandTime { get; init; } = 5;

    /// <summary>How long a run lasts on a feed roll, which never fills.</summary>
    public double FeedRollTime { get; init; } = 300;
}
