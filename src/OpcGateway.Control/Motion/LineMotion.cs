namespace OpcGateway.Control.Motion;

/// <summary>How the web moves, worked out from a line speed that may be noisy, slow to update, or set by hand.</summary>
internal struct LineMotion
{
    /// <summary>An estimated acceleration counts by half at this many standard deviations.</summary>
    private const double Gate = 2.7;

    /// <summary>The least noise that the filter reckons with, as a share of the speed.</summary>
    private const double NoiseFloor = 0.0003;

    // How far ahead the acceleration is extrapolated, in s: over the signal's delay and the lag that the lead leaves, and for
    // an estimate also over part of its own lag.
    private const double SuppliedLookahead = 0.06;
    private const double EstimatedLookahead = 0.16;

    /// <summary>0.5 m/min.</summary>
    private const double StandstillSpeed = 0.5 / 60;

    /// <summary>No line accelerates like this (m/s²): such a change is a jump of the signal, and calls for no torque.</summary>
    private const double JumpAcceleration = 4;

    private const double LongAgo = 60;

    private SampleClock clock;
    private NoiseMeter noise;
    private SpeedFilter filter;
    private double suppliedBefore;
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

    public readonly bool IsRamping => Math.Abs(Acceleration) > 0.01 * TopSpeed;

    public readonly bool IsSlowing => IsRamping && Acceleration * Speed < 0;

    /// <summary>Starts afresh from the next sample, after a time without any.</summary>
    public void Interrupt() => started = false;

    public void Update(in LoopInputs inputs, bool written, double dt)
    {
        var sample = inputs[Input.LineSpeed];
        HasSample = clock.IsSample(sample, written, dt) || !started;
        if (HasSample)
        {
            Filter(sample);
        }

        // Filtering never takes the speed further from the sample than noise can explain, so a clean input is followed at once.
        var age = Math.Min(clock.Age, SampleClock.LongestStep);
        var band = 3 * noise.Deviation;
        var speed = Math.Clamp(filter.Speed, sample - band, sample + band);
        EstimateAcceleration(inputs, age, dt);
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

    private void Filter(double sample)
    {
        var interval = clock.Interval;
        var scale = Math.Max(Math.Abs(sample), TopSpeed);
        var deviation = Math.Max(noise.IsKnown ? noise.Deviation : 0.005 * scale, (NoiseFloor * scale) + 1e-5);
        var miss = Math.Abs(sample - filter.Speed);
        var isJump = miss > (8 * deviation) + (JumpAcceleration * interval) || miss > (8 * deviation) + (0.45 * scale) + 0.1;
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

    private void EstimateAcceleration(in LoopInputs inputs, double age, double dt)
    {
        if (inputs.IsGood(Input.LineAcceleration))
        {
            var supplied = inputs[Input.LineAcceleration];
            var smoothing = 0.03 + SampleInterval;
            suppliedBefore = started ? suppliedBefore + ((supplied - suppliedBefore) * Lag.Share(dt, smoothing)) : supplied;
            (Acceleration, AccelerationChange) = (supplied, (supplied - suppliedBefore) / smoothing * SuppliedLookahead);
            return;
        }

        // An estimate counts as far as it stands out from its own uncertainty, so that noise shakes no torque at steady speed.
        var ratio = filter.Acceleration * filter.Acceleration / (Gate * Gate * filter.AccelerationVariance);
        var weight = ratio > 100 ? 1 : ratio * ratio / (1 + (ratio * ratio));
        Acceleration = weight * (filter.Acceleration + (filter.Jerk * age));
        AccelerationChange = weight * filter.Jerk * EstimatedLookahead;
        suppliedBefore = Acceleration;
    }
}
