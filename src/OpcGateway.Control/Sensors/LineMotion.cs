namespace OpcGateway.Control.Sensors;

/// <summary>The web's motion from one speed signal, which may be noisy, slow to update, or set by hand.</summary>
internal struct LineMotion
{
    /// <summary>An estimated acceleration counts by half at this many standard deviations.</summary>
    private const double Gate = 3;

    /// <summary>The least noise that the filter assumes, as a share of the speed plus 1 m/s.</summary>
    private const double NoiseFloor = 0.0003;

    /// <summary>For how long an announced emergency stop is taken as announced, and then faded into what the speed shows, in s.</summary>
    private const double FastStopLead = 0.3;

    /// <summary>The time over which the top speed is forgotten, in s.</summary>
    private const double TopSpeedMemory = 60;

    public Movement Now;

    private SpeedFilter filter;
    private double accelerationBefore;
    private double smoothAcceleration, usualAcceleration;
    private double stopRate;
    private double stoppingTime;

    /// <param name="context">The scan.</param>
    /// <param name="channel">The signal that the speed comes from.</param>
    /// <param name="sample">The speed.</param>
    /// <param name="perUnit">The speed for each unit of the signal.</param>
    /// <param name="supplied">The acceleration, if the PLC gives one that is accepted.</param>
    /// <param name="isFirst">Whether earlier samples say nothing of this one.</param>
    public void Update(in ScanContext context, in SensorChannel channel, double sample, double perUnit, double? supplied, bool isFirst)
    {
        var (dt, scale) = (context.Dt, Math.Max(Math.Abs(sample), Now.TopSpeed));
        var (noise, resolution) = (channel.Noise * perUnit, channel.Resolution * perUnit);
        var deviation = Math.Max(Math.Max(noise, channel.IsNoiseKnown ? 0 : 0.005 * scale), NoiseFloor * (scale + 1));
        var isStep = channel.HasJumped
            || Math.Abs(sample - filter.Speed) > (8 * deviation) + resolution + (Tuning.FastestAcceleration * channel.Interval);
        if (isFirst || (channel.IsNew && (isStep || channel.Interval > 2)))
        {
            filter.Reset(sample, deviation * deviation);
        }
        else if (channel.IsNew)
        {
            // A reading in steps says only that the speed is within half a step of it. The equal steps of a clean ramp are no such steps.
            var change = filter.Acceleration * channel.Interval;
            var (expected, halfStep) = (filter.Speed + change, Math.Max(resolution - Math.Abs(change), 0) / 2);
            filter.Update(Math.Clamp(expected, sample - halfStep, sample + halfStep), deviation * deviation, UsualJerk(), channel.Interval);
        }

        Now.FilterTime = channel.IsNew ? filter.Time : Now.FilterTime;

        // Filtering never takes the speed further from the sample than noise can explain, so a clean input is followed at once.
        var (age, band) = (Math.Min(channel.Age, SampleClock.LongestStep), 3 * noise);
        Accelerate(supplied, channel.UpdateTime, age, isFirst ? double.PositiveInfinity : dt);
        Now.Speed = sample == 0 ? 0 : Math.Clamp(filter.Speed, sample - band, sample + band) + (Now.Acceleration * age);

        var speed = Math.Abs(Now.Speed);
        Now.IsMoving = speed > Math.Max(Tuning.StandstillSpeed, band) * (Now.IsMoving ? 0.7 : 1);
        Now.Travel = !Now.IsMoving ? 0 : isFirst || channel.HasJumped ? double.MaxValue : Now.Travel + (speed * dt);
        if (Now.IsMoving)
        {
            // A spike must not set the scale for minutes.
            var reachable = isFirst ? speed : Math.Min(speed, Now.TopSpeed + (Tuning.FastestAcceleration * dt));
            (Now.TopSpeed, Now.IsReversed) = (Math.Max(reachable, Now.TopSpeed * (1 - Lag.Share(dt, TopSpeedMemory))), Now.Speed < 0);
        }

        Lag.Follow(ref smoothAcceleration, Now.Acceleration, dt, 1);
        var kept = 1 - Lag.Share(Now.IsRamping ? dt : 0, TopSpeedMemory);
        usualAcceleration = Math.Max(Math.Abs(smoothAcceleration), usualAcceleration * kept);
        AnticipateStop(context, channel.UpdateTime);
    }

    /// <summary>A ramp ends when its acceleration is gone, so that is not extrapolated any further.</summary>
    private static double UpToZero(double acceleration, double change) =>
        acceleration * (acceleration + change) > 0 ? change : -acceleration;

    /// <summary>A ramp takes top speed ÷ acceleration, and its corner a sixth of that or more. Until one is seen, it may be any.</summary>
    private readonly double UsualJerk() => usualAcceleration < 0.005 * Now.TopSpeed ? 0.4
        : Math.Clamp(6 * usualAcceleration * usualAcceleration / (Now.TopSpeed + 0.3), 0.03, 1);

    /// <summary>The acceleration is extrapolated over the signals' delay, and an estimate also over part of its own lag.</summary>
    private void Accelerate(double? supplied, double updateTime, double age, double dt)
    {
        Now.IsSupplied = supplied is not null;
        if (supplied is { } given)
        {
            var smoothing = 0.015 + updateTime;
            accelerationBefore += (given - accelerationBefore) * (double.IsFinite(dt) ? Lag.Share(dt, smoothing) : 1);
            var change = (given - accelerationBefore) / smoothing * Tuning.SignalDelay;

            // Torque that is late at the end of a stop stays in the web, held by friction, and rings at the next start.
            (Now.Acceleration, Now.AccelerationChange) = (given, UpToZero(given, given * change < 0 ? 2 * change : change));
            return;
        }

        // An estimate counts as far as it stands out from its own uncertainty, so that noise shakes no torque at steady speed.
        var ratio = filter.Acceleration * filter.Acceleration / (Gate * Gate * filter.AccelerationVariance);
        var weight = ratio > 100 ? 1 : ratio * ratio / (1 + (ratio * ratio));
        Now.Acceleration = accelerationBefore = weight * (filter.Acceleration + (filter.Jerk * age));
        Now.AccelerationChange = UpToZero(Now.Acceleration, weight * filter.Jerk * 2 * Tuning.SignalDelay);
    }

    private void AnticipateStop(in ScanContext context, double updateTime)
    {
        if (!context.Inputs.IsGood(Input.FastStop) || !context.Inputs.IsOn(Input.FastStop))
        {
            stoppingTime = stopRate = 0;
            return;
        }

        stopRate = stoppingTime == 0 ? -Now.Speed / context.Config.Tension.FastStopTime : stopRate;
        stoppingTime += context.Dt;
        var weight = Now.IsMoving ? Math.Clamp(2 - (stoppingTime / (FastStopLead + updateTime)), 0, 1) : 0;
        Now.Acceleration += weight * (stopRate - Now.Acceleration);
        Now.AccelerationChange *= 1 - weight;
    }
}
