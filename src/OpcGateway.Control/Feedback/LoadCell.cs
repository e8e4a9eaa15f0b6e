using OpcGateway.Control.Judging;
using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Feedback;

/// <summary>The load cell's reading after its zero and span, and what can be said against it with no model of the machine.</summary>
internal struct LoadCell
{
    public const double LeastSpan = 0.5, MostSpan = 2;

    /// <summary>The share of the setpoint that a cell may show with no web on it, and for how many seconds.</summary>
    private const double ZeroBand = 0.08, ZeroPatience = 3;

    /// <summary>The reading that stands for no tension.</summary>
    public double Zero;

    public double Span;

    private SteadyReading resting;
    private NoiseMeter noise;
    private Flicker flicker;
    private PeakHold peak;
    private Trust trust;
    private Trust zero;
    private double last;
    private double beforeLast;
    private double slackTime;

    public bool IsGood { get; private set; }

    /// <summary>This scan's.</summary>
    public double Reading { get; private set; }

    /// <summary>Smoothed, and free of single spikes.</summary>
    public double Tension { get; private set; }

    /// <summary>Of the last moments, free of spikes but not smoothed.</summary>
    public readonly double Peak => peak.Value;

    /// <summary>The mean of the bare reading since it last moved.</summary>
    public readonly double Resting => resting.Mean;

    public readonly bool IsUsable => IsGood && trust.IsTrusted;

    public readonly bool IsLively => IsUsable && flicker.IsLively;

    public readonly Doubt Verdict => trust.IsRejected ? trust.Verdict : zero.Verdict;

    /// <summary>Whether it shows next to no tension where there should be some, and has for longer than a flutter of the web.</summary>
    public readonly bool HasGoneSlack(AlarmConfig alarms) => slackTime >= alarms.BreakDelay + 0.15;

    public void Adjust(double newZero, double newSpan)
    {
        (Zero, Span, trust, zero) = (newZero, newSpan, default, default);
        Tension = last = beforeLast = Reading = (Resting - Zero) * Span;
    }

    public void Read(in Scene scene)
    {
        if (!scene.Inputs.IsGood(Input.MeasuredTension))
        {
            this = IsGood ? new LoadCell { Zero = Zero, Span = Span } : this;
            return;
        }

        var bare = scene.Inputs[Input.MeasuredTension];
        Reading = (bare - Zero) * Span;
        flicker.Watch(bare, scene.Dt);
        if (!IsGood)
        {
            (Tension, last, beforeLast, IsGood) = (Reading, Reading, Reading, true);
        }

        var median = Math.Max(Math.Min(last, beforeLast), Math.Min(Math.Max(last, beforeLast), Reading));
        Tension += ((scene.Dt > 0.1 ? Reading : median) - Tension) * Lag.Share(scene.Dt, 0.1);
        (beforeLast, last) = (last, Reading);
        peak.Add(Reading, scene.Dt);
        if (flicker.StillTime == 0)
        {
            noise.Add(bare, floor: 0.05 * scene.Settings.TensionSetpoint);
        }

        resting.Add(bare, (5 * noise.Deviation) + (0.01 * scene.Settings.TensionSetpoint), scene.Dt, memory: 200);
    }

    /// <param name="scene">The scan.</param>
    /// <param name="target">The tension that the web should have, or zero while it need not have any.</param>
    /// <param name="most">The most that the web can have, where it is known to be slack or nearly so.</param>
    public void Judge(in Scene scene, double target, double? most)
    {
        if (!IsGood)
        {
            return;
        }

        var isSlack = target > 0 && Reading < scene.Config.Alarms.BreakTension * target;
        slackTime = isSlack ? slackTime + scene.Dt : 0;
        trust.Weigh(isSlack || (target > 0 && Reading > 3 * target) ? Doubt.Impossible : Doubt.None, patience: 1, scene.Dt);

        var band = ZeroBand * scene.Settings.TensionSetpoint;
        zero.Weigh(band > 0 && (Tension < -band || Tension > most + band) ? Doubt.OffZero : Doubt.None, ZeroPatience, scene.Dt);
    }
}
