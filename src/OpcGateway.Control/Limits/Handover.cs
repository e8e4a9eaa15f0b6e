namespace OpcGateway.Control.Limits;

/// <summary>
/// Takes the current from one source to another without a step: into manual mode, out of it, or to a changed configuration.
/// </summary>
internal struct Handover
{
    private double offset;
    private double rate;
    private bool isDue;

    public readonly bool IsUnderWay => isDue || offset != 0;

    /// <summary>The next current comes from another source.</summary>
    public void Begin() => isDue = true;

    public double Apply(double last, double current, double time, double dt)
    {
        if (isDue)
        {
            (offset, rate, isDue) = (last - current, Math.Abs(last - current) / Math.Max(time, 0.5), false);
        }

        Lag.Slew(ref offset, 0, rate * dt);

        // Rounding must not decide in which scan it ends, or a replay would differ from the live run.
        offset = Math.Abs(offset) < 1e-9 ? 0 : offset;
        return current + offset;
    }
}
