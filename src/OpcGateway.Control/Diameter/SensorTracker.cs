namespace OpcGateway.Control.Diameter;

/// <summary>Feeds a diameter sensor to a filter, and notices when it reads nonsense or has stopped reading.</summary>
internal struct SensorTracker
{
    private const double NewDiameterTime = 0.5;
    private const double FaultTime = 0.5;

    /// <summary>The noise of a typical ultrasonic or laser sensor, in m.</summary>
    private const double Noise = 0.001;

    private SteadyReading outlier;
    private double lastReading;
    private double ratioAtLastChange;
    private double doubtTime;
    private bool started;

    public bool IsFaulty { get; private set; }

    /// <summary>Lets the next reading overrule the diameter.</summary>
    public void Resume() => started = false;

    /// <param name="config">The loop.</param>
    /// <param name="filter">The filter that the sensor corrects.</param>
    /// <param name="inputs">The scan's inputs.</param>
    /// <param name="byRatio">The diameter that the speed ratio has proven, or zero.</param>
    /// <param name="dt">The scan's step.</param>
    /// <returns>Whether the diameter was replaced.</returns>
    public bool Update(LoopConfig config, ref DiameterFilter filter, in LoopInputs inputs, double byRatio, double dt)
    {
        var reading = inputs[Input.MeasuredDiameter];
        var isStuck = IsStuck(reading, byRatio);
        if (!inputs.IsGood(Input.MeasuredDiameter) || !config.Reel.IsPlausible(reading) || isStuck)
        {
            doubtTime += dt;
            IsFaulty |= isStuck || doubtTime >= FaultTime;
            return false;
        }

        var tolerance = (0.03 * filter.Diameter) + (4 * Noise);
        if (started && Math.Abs(reading - filter.Diameter) <= tolerance)
        {
            (outlier, doubtTime, IsFaulty) = (default, 0, false);
            filter.Widen(Noise * Noise * dt);
            filter.Measure(reading, Noise * Noise * Math.Clamp(0.05 / dt, 1, 1000), config.Reel);
            return false;
        }

        outlier.Add(reading, tolerance / 2, dt);
        if (started && outlier.Duration < NewDiameterTime)
        {
            doubtTime += dt;
            IsFaulty |= doubtTime >= 4 * FaultTime;
            return false;
        }

        filter.SetDiameter(started ? outlier.Mean : reading, Noise);
        (outlier, doubtTime, IsFaulty, started) = (default, 0, false, true);
        return true;
    }

    private bool IsStuck(double reading, double byRatio)
    {
        if (reading != lastReading || ratioAtLastChange == 0 || (byRatio == 0 && !IsFaulty))
        {
            (lastReading, ratioAtLastChange) = (reading, byRatio);
            return false;
        }

        return byRatio == 0 || Math.Abs(byRatio - ratioAtLastChange) > (0.01 * byRatio) + (2 * Noise);
    }
}
