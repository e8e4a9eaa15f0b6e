namespace OpcGateway.Control.Sensors;

/// <summary>
/// Tells new samples of an input from repeats of the last one. A PLC that updates a speed every 200 ms turns a ramp into a staircase,
/// and a filter that took every scan for a sample would see the line hold its speed and jump by turns.
/// </summary>
internal struct SampleClock
{
    /// <summary>A value that stays for longer than this is steady, and no longer a step of a staircase.</summary>
    public const double LongestStep = 0.55;

    private double lastValue;
    private double sinceChange;

    /// <summary>How often the value last changed. It is kept through a steady spell, for the first step of the next ramp.</summary>
    private double changeInterval;

    /// <summary>The time since the last sample.</summary>
    public double Age { get; private set; }

    /// <summary>The time between the last two samples.</summary>
    public double Interval { get; private set; }

    public bool IsSample(double value, bool written, double dt)
    {
        Age += dt;
        sinceChange += dt;
        var wasSteady = sinceChange > LongestStep;
        if (value != lastValue)
        {
            changeInterval = wasSteady ? changeInterval : sinceChange;
            sinceChange = 0;
            lastValue = value;
        }
        else if (!written || sinceChange <= 1.5 * changeInterval || Age < 0.99 * changeInterval)
        {
            return false;
        }

        Interval = wasSteady && Age > 0 ? Math.Max(Age, changeInterval) : Age;
        Age = 0;
        return true;
    }
}
