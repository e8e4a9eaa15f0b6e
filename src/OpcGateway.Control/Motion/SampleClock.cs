namespace OpcGateway.Control.Motion;

/// <summary>
/// Tells new samples of an input from repeats of the last one. A PLC that updates a speed every 200 ms turns a ramp into a staircase,
/// and a filter that took every scan for a sample would see the line stand and leap by turns.
/// </summary>
internal struct SampleClock
{
    /// <summary>A value that stays for longer than this is steady, and no longer a step of a staircase.</summary>
    public const double LongestStep = 0.3;

    private double lastValue;
    private double sinceChange;
    private double changeInterval;

    /// <summary>The time since the last sample.</summary>
    public double Age { get; private set; }

    /// <summary>The time between the last two samples.</summary>
    public double Interval { get; private set; }

    public bool IsSample(double value, bool written, double dt)
    {
        Age += dt;
        sinceChange += dt;
        if (value != lastValue)
        {
            changeInterval = sinceChange <= LongestStep ? sinceChange : 0;
            sinceChange = 0;
            lastValue = value;
        }
        else if (!written || sinceChange <= 1.5 * changeInterval)
        {
            return false;
        }

        Interval = Age;
        Age = 0;
        return true;
    }
}
