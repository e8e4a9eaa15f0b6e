namespace OpcGateway.Control.Sensors;

/// <summary>What is usual for one signal, in its own SI unit.</summary>
/// <param name="Scale">A typical reading.</param>
/// <param name="Rate">The fastest that the measured quantity can change.</param>
/// <param name="Step">The most that it can change between two samples, however far apart.</param>
/// <param name="Coarsest">The coarsest resolution that such a signal has.</param>
/// <param name="HasSpikes">Whether a jump must be confirmed by two more samples before it is passed on.</param>
internal readonly record struct SensorLimits(double Scale, double Rate, double Step, double Coarsest, bool HasSpikes);

/// <summary>One signal by itself: its quality, update rate, noise, resolution, spikes and jumps, and whether it has frozen.</summary>
internal struct SensorChannel
{
    /// <summary>A spike lasts for two samples at most, and never longer than this, in s.</summary>
    private const double LongestSpike = 0.25;

    private const int LeastSteps = 5;

    private SampleClock clock;
    private NoiseMeter noise;
    private FrozenSignalDetector frozen;
    private int outliers, steps;
    private double smallestStep;
    private double outlierTime;
    private double firstStep;

    public bool IsGood { get; private set; }

    /// <summary>As it came.</summary>
    public double Raw { get; private set; }

    /// <summary>Without spikes.</summary>
    public double Value { get; private set; }

    /// <summary>Whether this scan brought a new sample.</summary>
    public bool IsNew { get; private set; }

    /// <summary>The smallest step that has been seen, or zero until there have been several or it is one of the first from zero.</summary>
    public readonly double Resolution => steps >= LeastSteps || Math.Abs(Value) <= LeastSteps * smallestStep ? smallestStep : 0;

    /// <summary>The size and the sign of the last jump: a change that the measured quantity cannot make.</summary>
    public double Jump { get; private set; }

    /// <summary>The time between the two samples of that jump.</summary>
    public double JumpInterval { get; private set; }

    public double SinceJump { get; private set; }

    /// <summary>Whether the jump was in this scan.</summary>
    public bool HasJumped { get; private set; }

    /// <summary>The standard deviation of one sample.</summary>
    public readonly double Noise => Math.Max(noise.Deviation, 0.3 * Resolution);

    public readonly bool IsNoiseKnown => noise.IsKnown;

    /// <summary>The time between the last two samples.</summary>
    public readonly double Interval => clock.Interval;

    /// <summary>The PLC's update interval, as far as the samples show it.</summary>
    public readonly double UpdateTime => Math.Min(clock.Interval, SampleClock.LongestStep);

    /// <summary>The time since the last sample.</summary>
    public readonly double Age => clock.Age;

    /// <summary>The time since the reading last changed at all.</summary>
    public readonly double StillTime => frozen.StillTime;

    /// <summary>A reading with less noise than its resolution may well stay on one value, and so never counts as frozen.</summary>
    public readonly bool IsFrozen => frozen.IsFrozen && noise.Deviation > 0.7 * smallestStep;

    /// <summary>The noise that is left after a first-order filter.</summary>
    public readonly double NoiseAfter(double filterTime) => Noise * Math.Sqrt((UpdateTime + 1e-3) / (UpdateTime + 1e-3 + (2 * filterTime)));

    /// <summary>Takes the next reading as it is, after a time without inputs.</summary>
    public void Interrupt() => IsGood = false;

    public void Read(in ScanContext context, Input input, bool wasWritten, in SensorLimits limits)
    {
        var (wasGood, reading, dt) = (IsGood, context.Inputs[input], context.Dt);
        (IsGood, IsNew, HasJumped, SinceJump) = (context.Inputs.IsGood(input), false, false, SinceJump + dt);
        if (!IsGood)
        {
            return;
        }

        frozen.Watch(reading, dt);
        IsNew = clock.IsSample(reading, wasWritten, dt) || !wasGood;
        outlierTime += dt;
        if (!wasGood)
        {
            (Raw, Value, outliers, SinceJump) = (reading, reading, 0, double.MaxValue);
        }

        if (IsNew)
        {
            Sample(reading, limits);
        }

        if (outliers > 0 && (!limits.HasSpikes || outliers > 2 || outlierTime > LongestSpike))
        {
            (Value, Jump, HasJumped, SinceJump, outliers) = (Raw, firstStep, true, 0, 0);
        }
    }

    private void Sample(double reading, in SensorLimits limits)
    {
        var step = reading - Raw;
        if (step != 0)
        {
            (smallestStep, steps) = (Math.Min(Math.Abs(step), steps > 0 ? smallestStep : limits.Coarsest), Math.Min(steps + 1, LeastSteps));
        }

        // The difference of two samples has 1.4 times the noise of one, so this is over five of its standard deviations.
        var deviation = noise.IsKnown ? Noise : 0.005 * limits.Scale;
        var possible = (7 * deviation) + Math.Max(Math.Min(limits.Rate * Interval, limits.Step), 0.02 * limits.Scale);
        if (Math.Abs(reading - Value) <= possible)
        {
            (Value, outliers) = (reading, 0);
        }
        else if (outliers > 0 && (reading - Value) * firstStep > 0)
        {
            outliers++;
        }
        else
        {
            (outliers, firstStep, JumpInterval, outlierTime) = (1, reading - Value, Interval, 0);
        }

        // The zeros of a line at standstill say nothing of the noise that it has when it runs.
        Raw = reading;
        if (reading != 0 && !IsFrozen)
        {
            noise.Add(reading, floor: 0.002 * limits.Scale);
        }
    }
}
