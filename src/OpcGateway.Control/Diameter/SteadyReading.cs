namespace OpcGateway.Control.Diameter;

/// <summary>The mean of a reading since it last moved, and for how long it has stayed there.</summary>
internal struct SteadyReading
{
    private int samples;

    public double Mean { get; private set; }

    public double Duration { get; private set; }

    /// <returns>Whether the reading has moved, and starts a new mean.</returns>
    public bool Add(double reading, double tolerance, double interval)
    {
        if (samples == 0 || Math.Abs(reading - Mean) > tolerance)
        {
            this = new SteadyReading { samples = 1, Mean = reading };
            return true;
        }

        samples = Math.Min(samples + 1, 100);
        Mean += (reading - Mean) / samples;
        Duration += interval;
        return false;
    }
}
