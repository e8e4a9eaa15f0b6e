namespace OpcGateway.Control.Motion;

/// <summary>What one speed signal says of the web's motion. The signal may be noisy, slow to update, or set by hand.</summary>
internal struct LineMotion
{
    /// <summary>An estimated acceleration counts by half at this many standard deviations.</summary>
    private const double Gate = 3;

    /// <summary>The least noise that the filter reckons with, as a share of the speed.</summary>
    private const double NoiseFloor = 0.0003;

    // How far ahead the acceleration is extrapolated, in s: over the signal's delay and the lag that the lead leaves, and for
    // an estimate also over part of its own lag.
    private const double SuppliedLookahead = 0.05;
    private const double EstimatedLookahead = 0.1;

    /// <summary>0.5 m/min.</summary>
    private const double StandstillSpeed = 0.5 / 60;

    /// <summary>No line accelerates like this (m/s²): such a change is a jump of the signal, and calls for no torque.</summary>
    private const double JumpAcceleration = 4;

    private const double LongAgo = 60;

    private SampleClock clock;
    private NoiseMeter noise;
    private SpeedFilter filter;
    private double suppliedBefore;
    private bool isSupplied;
    private bool started;

    /// <summary>Whether this scan brought a new sample of the line speed.</summary>
    public bool HasSample { get; private set; }

    public double Speed { get; private set; }

    public double Acceleration { get; private set; }

    /// <summary>How much the acceleration will have changed by the time that a torque asked for now arrives.</summary>
    public double AccelerationChange { get; private set; }

    public bool IsMoving { get; private set; }

    /// <summary>Whether the line last ran backwards.</summary>
    public bool IsReversed { get; private set; }

    /// <summary>The highest speed of the last minutes of running: the scale against which a speed is low.</summary>
    public double TopSpeed { get; private set; }

    /// <summary>The time since the line started from standstill.</summary>
    public double MovingTime { get; private set; }

    public readonly double SampleInterval => Math.Min(clock.Interval, SampleClock.LongestStep);

    /// <summary>Whether this scan's sample is further from the last than any line can accelerate.</summary>
    public bool HasLeapt { get; private set; }

    public readonly double Noise => noise.Deviation;

    /// <summary>The acceleration that the speed itself shows, noise and all.</summary>
    public readonly double Slope => filter.Acceleration;

    public readonly double SlopeVariance => filter.AccelerationVariance;

    public readonly Movement Movement =>
        new(Speed, Acceleration, AccelerationChange, TopSpeed, MovingTime, IsMoving, IsReversed, isSupplied);

    /// <summary>Starts afresh from the next sample, after a time without any.</summary>
    public void Interrupt() => started = false;

    /// <param name="sample">The speed.</param>
    /// <param name="supplied">The acceleration, if the PLC gives one that is believed.</param>
    /// <param name="written">Whether the PLC has written since the last scan.</param>
    /// <param name="dt">The scan's step.</param>
    public void Update(double sample, double? supplied, bool written, double dt)
    {
        HasLeapt = false;
        HasSample = clock.IsSample(sample, written, dt) || !started;
        if (HasSample)
        {
            Filter(sample);
        }

        // Filtering never takes the speed further from the sample than noise can explain, so a clean input is followed at once.
        var age = Math.Min(clock.Age, SampleClock.LongestStep);
        var band = 3 * noise.Deviation;
        var speed = Math.Clamp(filter.Speed, sample - band, sample + band);
        EstimateAcceleration(supplied, age, dt);
        Speed = sample == 0 ? 0 : speed + (Acceleration * age);

        var threshold = Math.Max(StandstillSpeed, band);
        IsMoving = Math.Abs(Speed) > (IsMoving ? 0.7 * threshold : threshold);
        MovingTime = !IsMoving ? 0 : started ? MovingTime + dt : LongAgo;
        if (IsMoving)
        {
            IsReversed = Speed < 0;

            // A spike must not set the scale for minutes.
            var reachable = started ? Math.Min(Math.Abs(Speed), TopSpeed + (JumpAcceleration * dt)) : Math.Abs(Speed);
            TopSpeed = Math.Max(reachable, TopSpeed * (1 - Lag.Share(dt, LongAgo)));
        }

        started = true;
    }

    /// <summary>A ramp ends when its acceleration is gone, so that is not extrapolated any further.</summary>
    private static double UpToZero(double acceleration, double change) =>
        acceleration * (acceleration + change) > 0 ? change : -acceleration;

    private void Filter(double sample)
    {
        var interval = clock.Interval;
        var scale = Math.Max(Math.Abs(sample), TopSpeed);
        var deviation = Math.Max(noise.IsKnown ? noise.Deviation : 0.005 * scale, (NoiseFloor * scale) + 1e-5);
        var miss = Math.Abs(sample - filter.Speed);
        var isJump = miss > (8 * deviation) + (JumpAcceleration * interval) || miss > (8 * deviation) + (0.45 * scale) + 0.1;
        HasLeapt = started && isJump;
        if (!started || isJump || interval > 2)
        {
            filter.Reset(sample, deviation * deviation);
        }
        else
        {
            filter.Update(sample, deviation * deviation, interval);
        }

        // The zeros of a standing line say nothing of the noise that it has when it runs.
        if (sample != 0)
        {
            noise.Add(sample, floor: 0.002 * scale);
        }
    }

    private void EstimateAcceleration(double? given, double age, double dt)
    {
        isSupplied = given is not null;
        if (given is { } supplied)
        {
            var smoothing = 0.015 + SampleInterval;
            suppliedBefore = started ? suppliedBefore + ((supplied - suppliedBefore) * Lag.Share(dt, smoothing)) : supplied;
            var change = (supplied - suppliedBefore) / smoothing * SuppliedLookahead;

            // Torque that is late at the end of a stop stays in the web, held by friction, and rings at the next start.
            (Acceleration, AccelerationChange) = (supplied, UpToZero(supplied, supplied * change < 0 ? 2 * change : change));
            return;
        }

        // An estimate counts as far as it stands out from its own uncertainty, so that noise shakes no torque at steady speed.
        var ratio = filter.Acceleration * filter.Acceleration / (Gate * Gate * filter.AccelerationVariance);
        var weight = ratio > 100 ? 1 : ratio * ratio / (1 + (ratio * ratio));
        Acceleration = weight * (filter.Acceleration + (filter.Jerk * age));
        AccelerationChange = UpToZero(Acceleration, weight * filter.Jerk * EstimatedLookahead);
        suppliedBefore = Acceleration;
    }
}
