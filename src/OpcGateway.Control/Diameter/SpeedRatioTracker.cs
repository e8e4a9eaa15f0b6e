using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Diameter;

/// <summary>
/// Compares the reel's speed with the line's. While they agree, their ratio corrects the diameter. When they part, the diameter is
/// left to the thickness until the cause shows: a ratio that settles at another plausible diameter is another roll, and a reel that
/// keeps moving the way its own torque would take it has lost the web.
/// </summary>
internal struct SpeedRatioTracker
{
    /// <summary>More slack than a span's stretch can take up, in m.</summary>
    private const double BreakSlack = 0.02;

    private const double BreakTime = 0.25;
    private const double NewDiameterTime = 0.6;
    private const double FaultTime = 1.5;

    private NoiseMeter meter;
    private SteadyReading ratio;
    private double lastReelSpeed;
    private double sinceSample;
    private double meanMismatch;
    private double slack;
    private double apartTime;
    private double agreedTime;
    private double implausibleTime;
    private bool resuming;

    /// <summary>Whether the reel has been seen to follow the line, so that the diameter is proven and a break can be told.</summary>
    public bool IsFollowing { get; private set; }

    public bool IsBroken { get; private set; }

    /// <summary>Whether a winder turns with its clutch's input after a break, which leaves no doubt that the web is gone.</summary>
    public bool RunsFree { get; private set; }

    /// <summary>Whether the reel speed fits neither a roll on this reel nor a break.</summary>
    public bool IsImplausible { get; private set; }

    /// <summary>Whether the two speeds disagree just now.</summary>
    public bool IsApart { get; private set; }

    /// <summary>Whether the reel turns as another roll would, though the diameter has not been changed yet.</summary>
    public bool SeesOtherRoll { get; private set; }

    /// <summary>Forgets what was proven, because the roll may have been changed.</summary>
    public void Release() => this = new SpeedRatioTracker { meter = meter };

    /// <summary>After a time without inputs, lets the first sample overrule the diameter if the line is running.</summary>
    public void Resume() => this = new SpeedRatioTracker { meter = meter, resuming = true };

    /// <returns>Whether the diameter was replaced.</returns>
    public bool Update(
        LoopConfig config, ref DiameterFilter filter, in LineMotion line, in LoopInputs inputs, in ClutchInput clutch, double dt)
    {
        sinceSample += dt;
        if (!line.HasSample && inputs[Input.ReelSpeed] == lastReelSpeed)
        {
            return false;
        }

        lastReelSpeed = inputs[Input.ReelSpeed];
        var sample = new SpeedSample(line, inputs, sinceSample);
        sinceSample = 0;
        var replaced = Compare(config, ref filter, line, sample, clutch);
        resuming = false;
        return replaced;
    }

    private bool Compare(LoopConfig config, ref DiameterFilter filter, in LineMotion line, in SpeedSample sample, in ClutchInput clutch)
    {
        var radius = filter.Diameter / 2;
        var mismatch = (sample.ReelSpeed * radius) - sample.LineSpeed;
        meter.Add(mismatch, floor: 0.002 * line.TopSpeed);
        var noise = meter.IsKnown ? meter.Deviation : 0.005 * sample.LineSpeed;
        var share = resuming ? 1 : Lag.Share(Math.Max(sample.Interval, 0.005), 0.05);
        meanMismatch += (mismatch - meanMismatch) * share;

        var doubt = 1.5 * filter.Uncertainty * Math.Abs(sample.ReelSpeed);
        var tolerance = (0.01 * sample.LineSpeed) + sample.Error + (3 * noise * Math.Sqrt(share / (2 - share))) + doubt;

        // Free of the web, a winder gains only its slip, which at a small core and a high speed is very little.
        var looseTolerance = config.Kind.Pulls() ? Math.Clamp(0.5 * clutch.Slip * radius, 0.3 * tolerance, tolerance) : tolerance;
        var loosening = config.Kind.Pulls() != line.IsReversed ? 1 : -1;
        var isLoose = loosening * meanMismatch > looseTolerance;
        var slackRate = (loosening * mismatch) - looseTolerance;
        slack = Math.Clamp(slack + (slackRate * sample.Interval), 0, 2 * BreakSlack);
        var isPlausible = sample.IsUsable && config.Reel.IsPlausible(sample.Diameter);

        // While the diameter is only a guess, its doubt would excuse any reel speed, even one of the wrong sign or scale.
        var fitsNoRoll = !IsFollowing && sample.IsUsable && !isPlausible;
        IsApart = isLoose || fitsNoRoll || Math.Abs(meanMismatch) > tolerance;
        if (!IsApart || !isPlausible)
        {
            (ratio, SeesOtherRoll) = (default, false);
        }

        if (!IsApart)
        {
            apartTime = 0;
            if (isPlausible)
            {
                Agree(config, ref filter, sample, noise);
            }

            return false;
        }

        agreedTime = 0;
        apartTime += sample.Interval;
        IsBroken |= IsFollowing && slackRate > 0 && slack >= BreakSlack && apartTime >= BreakTime;
        implausibleTime = sample.IsUsable && !isPlausible ? implausibleTime + sample.Interval : 0;
        if (Math.Min(implausibleTime, apartTime) >= FaultTime)
        {
            // A reel that followed and then went the loose way has lost its web. Anything else may as well be its encoder.
            IsBroken |= isLoose || IsFollowing;
            IsImplausible |= !(isLoose && IsFollowing);
        }

        return isPlausible && Reconsider(config, ref filter, sample, clutch, isLoose, noise);
    }

    private void Agree(LoopConfig config, ref DiameterFilter filter, in SpeedSample sample, double noise)
    {
        // Errors of timing and stretch last for many samples, so they do not average out as noise does.
        var white = Math.Max(noise, 0.001 * sample.LineSpeed);
        var lasting = sample.Error * sample.Error * Math.Clamp(0.1 / sample.Interval, 1, 10);
        var scale = sample.Diameter / sample.LineSpeed;
        filter.Measure(sample.Diameter, ((white * white) + lasting) * scale * scale, config.Reel);

        agreedTime += sample.Interval;
        if (agreedTime >= 0.3 && filter.Uncertainty < 0.01 * filter.Diameter)
        {
            (IsFollowing, IsBroken, IsImplausible, RunsFree) = (true, false, false, false);
        }
    }

    /// <summary>Takes a ratio that has settled at another diameter for that of another roll.</summary>
    private bool Reconsider(
        LoopConfig config, ref DiameterFilter filter, in SpeedSample sample, in ClutchInput clutch, bool isLoose, double noise)
    {
        var error = ((4.5 * noise) + sample.Error) / sample.LineSpeed;
        var hasMoved = ratio.Add(sample.Diameter, (0.015 + error) * sample.Diameter, sample.Interval);
        var reelSpeed = 2 * sample.LineSpeed / ratio.Mean;
        if (hasMoved)
        {
            // No break makes a winder slower than the line, or much faster than its clutch's input.
            var isLeap = Math.Abs(sample.Diameter - filter.Diameter) > (0.05 + error) * filter.Diameter;
            SeesOtherRoll = config.Kind.Pulls() && isLeap && !RunsFree && (!isLoose || reelSpeed > 1.25 * clutch.Speed);
        }

        // A reel that turns with the clutch's input gives a steady ratio too, but that ratio says nothing of the roll.
        var isLocked = config.Kind.Pulls() && clutch.IsLockedTo(reelSpeed);
        RunsFree |= IsBroken && isLocked && ratio.Duration >= BreakTime;
        if (RunsFree || (IsFollowing && isLocked) || (!resuming && ratio.Duration < (IsBroken ? 2 : 1) * NewDiameterTime))
        {
            return false;
        }

        filter.SetDiameter(ratio.Mean, (isLocked ? 0.3 : 0.01 + error) * ratio.Mean);
        Release();
        return true;
    }
}
