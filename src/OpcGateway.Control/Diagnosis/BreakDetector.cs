namespace OpcGateway.Control.Diagnosis;

/// <summary>
/// Tells a broken web from a faulty sensor. While the web is whole, the reel and the line can differ only by its stretch and its slack.
/// A free reel is taken away from the line's speed by its own torque, at a rate that its inertia allows, until it has stopped or turns
/// with the clutch's input. A reading that freezes, jumps or settles anywhere else is not that of a free reel.
/// </summary>
internal struct BreakDetector
{
    /// <summary>In s: the time over which the rates are taken, and over which the web's measured stretch is forgotten.</summary>
    private const double RateTime = 0.15, StretchMemory = 10;

    /// <summary>The web that the reel has taken beyond what the line has brought, or on an unwinder kept back. Slack is negative.</summary>
    private double missing;

    /// <summary>The most that has been missing, and has come back: so much the web can stretch.</summary>
    private double stretch;

    private double smoothLoose, smoothSurface;
    private double freeTime, slackTime;

    /// <summary>Whether the reel moves as a free one would.</summary>
    public readonly bool IsReelFree => freeTime > 0;

    /// <summary>Whether it has done so for long enough to be sure.</summary>
    public bool ReelShowsBreak { get; private set; }

    /// <summary>Whether the load cell or the dancer has lost its tension, and the reel does not show that the web is whole.</summary>
    public bool SensorShowsBreak { get; private set; }

    /// <summary>Whether the load cell or the dancer has lost its tension while the line runs.</summary>
    public readonly bool IsSlack => slackTime > 0;

    /// <summary>Whether either shows that the web is whole.</summary>
    public bool IsTaut { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var alarms = context.Config.Alarms;
        var isPulled = state.Station.Phase == Phase.Running && state.Torque.IsEstablished && !state.Coil.IsSuspect;
        var share = context.Config.HasDancer ? sensors.Dancer.IsGood ? sensors.Dancer.Value < SensorStage.DancerStop ? 1 : 0 : double.NaN
            : context.MayUseCell ? sensors.Cell.Reading / state.Torque.Reference : double.NaN;
        Lag.Time(ref slackTime, isPulled && share < alarms.BreakTension && state.Torque.HasHadTension, context.Dt);

        IsTaut = share > Math.Max(0.6, alarms.BreakTension) && state.Diagnosis.Feedback.State <= SensorState.Suspect;
        var reelFollows = sensors.HasReelSpeed && state.Station.Phase > Phase.TakeUp && WatchReel(context, state);
        if (!sensors.HasReelSpeed || state.Station.Phase <= Phase.TakeUp)
        {
            (missing, freeTime, ReelShowsBreak) = (state.Station.Phase == Phase.TakeUp ? -TakeUp.UsualSlack : 0, 0, false);
        }

        // Where the reel cannot tell a torn web from a torn cable, it is taken for the worse of the two.
        // A dancer also drops when its reel is only behind, so a reel speed that is accepted decides alone.
        var reelDecides = reelFollows || (context.Config.HasDancer && sensors.HasReelSpeed && !state.Diagnosis.Roll.IsRatioRejected);
        SensorShowsBreak = slackTime >= alarms.BreakDelay + RateTime && !reelDecides && !state.Diagnosis.Feedback.IsRejected;
    }

    /// <returns>Whether the reel would show a break, and shows none.</returns>
    private bool WatchReel(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Estimator;
        var (web, dt, pulls) = (Math.Abs(sensors.Speeds.Web), context.Dt, context.Config.Kind.Pulls());
        var (loose, surface) = (context.Direction * roll.Mismatch, roll.Mismatch + sensors.Speeds.Web);
        var tolerance = (2.5 * roll.MismatchDeviation) + Math.Max(context.Direction * roll.SkewMismatch, 0)
            + (web * Math.Min((pulls ? 0 : 0.02) + (2 * roll.Deviation / roll.Diameter), 0.5));
        var isLoose = loose > tolerance;
        var hasStopped = sensors.Line.IsMoving && sensors.ReelHasTurned && Math.Abs(surface) < 0.05 * web
            && web > 2 * roll.MismatchDeviation;

        // A winder that has stopped beside a running line is as bad as a break: the web piles up.
        missing += (hasStopped ? web : loose) * dt;
        Lag.Slew(ref missing, 0, hasStopped ? 0 : tolerance * dt);
        missing = IsTaut && context.Config.HasDancer ? 0 : missing;
        stretch = Math.Max(stretch * (1 - Lag.Share(dt, StretchMemory)), isLoose || hasStopped || ReelShowsBreak ? 0 : missing);
        missing = Math.Min(missing, isLoose || hasStopped ? 1 : Tuning.SoftestStretch);

        var movesFreely = (isLoose && state.Drive.IsLocked) || hasStopped || (IsParting(context, state, loose, surface) && isLoose);
        var dancerHangs = context.Config.HasDancer && sensors.Dancer.IsGood && !IsSlack;
        var isFree = movesFreely && !IsTaut && !dancerHangs && !IsSignalAtFault(context, state);
        freeTime = isFree ? freeTime + dt : Math.Max(Math.Min(freeTime, context.Config.Alarms.BreakDelay) - (2 * dt), 0);

        var isStarting = sensors.Line.Travel < Tuning.SoftestStretch
            || (context.Config.HasDancer && state.Diagnosis.Roll.State == RollState.Unknown);
        var stretching = Math.Max(isStarting ? Tuning.SoftestStretch : 0, stretch + (Tuning.SoftestStretch * state.Torque.Change));
        var splice = state.Diagnosis.Roll.IsSpliced ? 2 * TakeUp.UsualSlack : 0;
        var allowed = context.Config.Alarms.BreakSlack + splice + stretching;
        ReelShowsBreak = freeTime >= context.Config.Alarms.BreakDelay && missing >= allowed;

        // Free of the web, a winder gains only its slip, which at a small core and a high speed is very little.
        var gain = state.Drive.Slip(context.Config.Kind) / context.Config.GearRatio * roll.Diameter / 2;
        var isBlind = gain < 1.3 * tolerance && state.Diagnosis.Roll.State != RollState.Unknown && pulls && !context.Config.HasDancer;
        return (freeTime < RateTime || missing < Tuning.StiffStretch) && !isBlind && !state.Diagnosis.Roll.IsRatioRejected;
    }

    /// <summary>
    /// Whether the reel's own torque takes it away from the line: at tension ÷ mass, which is least for the heaviest roll.
    /// </summary>
    private bool IsParting(in ScanContext context, in LoopState state, double loose, double surface)
    {
        var (rise, own) = ((loose - smoothLoose) / RateTime, context.Direction * (surface - smoothSurface) / RateTime);
        Lag.Follow(ref smoothLoose, loose, context.Dt, RateTime);
        Lag.Follow(ref smoothSurface, surface, context.Dt, RateTime);
        var diameter = state.Estimator.Diameter;
        var least = Math.Min(0.3 * state.Torque.Reference / RollInertia.Mass(RollInertia.Most(context, diameter), diameter), 1);
        return rise > least && own > 0.25 * rise && state.Sensors.ReelSpeed.SinceJump > Tuning.FaultTime
            && state.Diagnosis.Roll.State is RollState.Verified or RollState.Broken;
    }

    /// <summary>Whether a speed has frozen, or has jumped further than even the lightest roll could.</summary>
    private readonly bool IsSignalAtFault(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var diameter = state.Estimator.Diameter;
        var fastest = 3 * state.Torque.Reference / RollInertia.Mass(RollInertia.Least(context, diameter), diameter);
        var isImpossible = sensors.ReelSpeed.Jump * context.Direction < 0
            || Math.Abs(sensors.ReelSpeed.Jump) * diameter / 2 > fastest * Math.Max(sensors.ReelSpeed.JumpInterval, context.Dt);
        var since = state.Diagnosis.Roll.ApartTime + Tuning.LargestSkew;
        var hasJumped = isImpossible && sensors.ReelSpeed.SinceJump <= since;
        var isFrozen = sensors.ReelSpeed.StillTime > since && sensors.ReelSpeed.Value != 0 && !IsReelFree;
        return state.Diagnosis.Roll.SuspectsLineSpeed || (!IsSlack && (hasJumped || isFrozen || state.Diagnosis.Roll.IsRatioRejected));
    }
}
