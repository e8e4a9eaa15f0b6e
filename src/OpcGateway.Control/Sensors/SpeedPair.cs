namespace OpcGateway.Control.Sensors;

/// <summary>
/// Pairs each reel speed with the web speed of the same time. An encoder's speed is of this moment. One from a pulse a turn is the mean
/// over the last turn, and is then held: it is paired with the web's mean over that turn.
/// </summary>
internal struct SpeedPair
{
    /// <summary>In s: the time constant of the filter on both speeds.</summary>
    public const double FilterTime = 0.08;

    /// <summary>In turns: a reading that changes less often than this comes from single pulses.</summary>
    private const double CoarsePitch = 0.2;

    private double lastReading;
    private double held;
    private double passed;
    private double sinceSample;

    /// <summary>The turns between the last two changes of the reading, up to one.</summary>
    private double pitch;

    /// <summary>The web's speed at the reel, counted the way that the line runs.</summary>
    public double Web { get; private set; }

    public double Reel { get; private set; }

    /// <summary>The error of <see cref="Web"/> from not knowing just when a pulse came.</summary>
    public double TimingError { get; private set; }

    /// <summary>The time since the pair before, if this scan has a new one, or else zero.</summary>
    public double Interval { get; private set; }

    /// <summary>Whether the reading comes only a few times a turn, so that it cannot show a creeping reel.</summary>
    public readonly bool IsCoarse => pitch > CoarsePitch;

    /// <param name="context">The scan.</param>
    /// <param name="sensors">With this scan's readings.</param>
    /// <param name="circumference">Of the largest roll that may be on the reel.</param>
    /// <param name="isFirst">Whether earlier samples say nothing of these.</param>
    public void Update(in ScanContext context, in SensorStage sensors, double circumference, bool isFirst)
    {
        var (line, reading) = (sensors.LineSpeed.Value, sensors.ReelSpeed.Value);
        var isReversed = line < 0 || sensors.Motion.Now.IsReversed;
        var (web, timing) = (Math.Abs(line) + (isReversed ? -sensors.Payout : sensors.Payout), 0.0);
        (held, passed, sinceSample) = (held + context.Dt, passed + (Math.Abs(web) * context.Dt), sinceSample + context.Dt);
        var turns = passed / circumference;

        // A counter needs two pulses to give a speed from rest, and falls to zero when it has had none for some time.
        var isOverdue = turns > (reading != 0 ? 1.3 * pitch : IsCoarse || pitch == 0 ? 2.3 : 0);
        var isSample = sensors.LineSpeed.IsNew && isOverdue;
        if (reading != lastReading && !(reading == 0 && IsCoarse && !isOverdue))
        {
            var isMean = held > Math.Max(2.5 * sensors.LineSpeed.UpdateTime, 0.06) && turns < 1.15 && !sensors.LineSpeed.HasJumped;
            isSample = lastReading != 0 || turns < CoarsePitch || sensors.LineSpeed.HasJumped;

            // A reading of a fine encoder that was held by its resolution has no pulse to be timed.
            web = isMean ? passed / held : web;
            timing = isMean && turns > CoarsePitch ? web * Math.Max(sensors.LineSpeed.UpdateTime, context.Dt) / held : 0;
            pitch = reading != 0 ? Math.Clamp(turns, 1e-3, 1) : pitch;
            (held, passed, lastReading) = (0, 0, reading);
        }

        var isWhole = isFirst || sensors.LineSpeed.HasJumped || (isSample && sensors.ReelSpeed.HasJumped);
        Interval = isSample || isWhole ? Math.Max(sinceSample, 1e-6) : 0;
        if (Interval > 0)
        {
            var share = isWhole ? 1 : Lag.Share(Interval, FilterTime);
            Web += (web - Web) * share;
            Reel += ((isReversed ? Math.Abs(reading) : reading) - Reel) * share;
            (TimingError, sinceSample) = (timing, 0);
        }
    }
}
