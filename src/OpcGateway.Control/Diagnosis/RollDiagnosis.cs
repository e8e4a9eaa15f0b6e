namespace OpcGateway.Control.Diagnosis;

/// <summary>What the diameter rests on. Programs are bound to the numbers.</summary>
public enum RollState
{
    /// <summary>Any roll may be on the reel.</summary>
    Unknown,

    /// <summary>NewRoll, the stored state or one source has given it, and nothing has confirmed it yet.</summary>
    Declared,

    /// <summary>It changes only with the web that passes, so a source that jumps is the faulty one.</summary>
    Verified,

    /// <summary>The web is broken, and the diameter is held.</summary>
    Broken,
}

/// <summary>The roll's state machine, and the vote of the sources on its diameter. <see cref="RollCauses"/> has the table.</summary>
internal struct RollDiagnosis
{
    /// <summary>In s: for how long a wrong NewRoll is shown after it was corrected, and a splice may leave the web loose.</summary>
    private const double NoticeTime = 5, SpliceTime = 3;

    public RollChanges Changes;

    /// <summary>What ReelSpeed must be multiplied by, less 1. It is not zero while the speeds have lost a vote against NewRoll.</summary>
    public double ReelError;

    private SensorHealth sensor;
    private RollState beforeBreak;
    private RollCause cause;

    /// <summary>The web by which the reel is ahead of the line, beyond what their errors explain.</summary>
    private double gap;

    /// <summary>While the vote is one against one: the other diameter, as a multiple of the estimate. Otherwise zero.</summary>
    private double rival;

    /// <summary>The diameter before the last splice or stop, or zero.</summary>
    private double former;

    /// <summary>The <see cref="ReelError"/> that would explain a rejected ratio.</summary>
    private double rejectedError;

    private double agreeTime, sinceRestart, noticeTime;
    private bool isStated, mayBeSpliced;

    public RollState State { get; private set; }

    /// <summary>The diameter that the filter must start again from in the next scan, or zero.</summary>
    public (double Diameter, double Deviation) Restart { get; private set; }

    /// <summary>A smaller diameter that one source shows and nothing rules out, or zero.</summary>
    public double SmallerVote { get; private set; }

    /// <summary>For how long the speeds have not fitted the estimate.</summary>
    public double ApartTime { get; private set; }

    /// <summary>Whether a source or NewRoll has given the diameter, and the line has not run unseen since.</summary>
    public bool IsConfirmed { get; set; }

    public bool HasJustRejected { get; private set; }

    /// <summary>Whether LineSpeed is not to be used, which begins before it is rejected.</summary>
    public bool SuspectsLineSpeed { get; private set; }

    public readonly double ReelScale => 1 + ReelError;

    public readonly bool IsRatioRejected => cause != RollCause.None;

    /// <summary>Whether the speeds may correct the estimate. They do not correct a stated diameter by much without a vote.</summary>
    public readonly bool Accepts(in SourceReading ratio) => !IsRatioRejected && State != RollState.Broken
        && !(isStated && !(Math.Abs(Math.Log(1 + ratio.Residual)) <= Tuning.DeclaredTolerance && ratio.Measurement > 0));

    /// <summary>Whether the reel is seen to follow the line on a roll that is verified.</summary>
    public readonly bool IsFollowing => State == RollState.Verified && agreeTime > 0;

    public readonly bool IsSpliced => mayBeSpliced && sinceRestart < SpliceTime;

    public readonly SensorState SensorState => sensor.State;

    /// <summary>The speed that is at fault, and how.</summary>
    public readonly (Input Input, SensorState State) Fault => IsRatioRejected ? RollCauses.FaultOf(cause)
        : (Input.ReelSpeed, rival != 0 || ReelError != 0 || noticeTime > 0 ? SensorState.DisagreesWithNewRoll : SensorState.Good);

    /// <summary>For a roll from NewRoll or from the stored state.</summary>
    /// <param name="state">What its diameter rests on.</param>
    /// <param name="isStated">Whether somebody has stated that diameter, so that it has a vote.</param>
    public void Begin(RollState state, bool isStated) =>
        this = new RollDiagnosis
        {
            Changes = Changes,
            State = state,
            IsConfirmed = isStated,
            isStated = isStated,
            sensor = sensor,
            mayBeSpliced = IsFollowing,
        };

    public void Update(in ScanContext context, in LoopState state)
    {
        (Restart, HasJustRejected, SmallerVote) = (default, false, 0);
        (sinceRestart, noticeTime) = (sinceRestart + context.Dt, noticeTime - context.Dt);
        if (state.Estimator.WasFound)
        {
            Start(RollState.Declared, default);
        }
        else if (state.Sensors.IsRestart && state.Sensors.Line.IsMoving && State != RollState.Broken && !isStated)
        {
            // The line has run on unseen, and no source says how far.
            (State, IsConfirmed) = (State == RollState.Verified ? RollState.Declared : State, false);
        }

        WatchBreak(context, state);
        if (context.Config.Kind.IsFeedRoll())
        {
            State = State == RollState.Broken ? State : RollState.Verified;
            return;
        }

        WatchStop(context, state);
        if (!state.Sensors.HasReelSpeed || context.IsBasic)
        {
            (cause, rival, ReelError, SuspectsLineSpeed, isStated) = (RollCause.None, 0, 0, false, isStated && !context.IsBasic);
        }

        if (state.Sensors.HasReelSpeed && state.Station.IsTensioned && Restart.Diameter == 0)
        {
            CompareSpeeds(context, state);
            SettleVote(state);
        }

        if (context.Config.DiameterSource == DiameterSource.Sensor && Restart.Diameter == 0)
        {
            CompareSensor(context, state);
        }
    }

    private void Start(RollState state, (double Diameter, double Deviation) restart)
    {
        (State, Restart, IsConfirmed, cause, SuspectsLineSpeed) = (state, restart, state != RollState.Unknown, RollCause.None, false);
        (gap, rival, agreeTime, ApartTime, sinceRestart, isStated) = (0, 0, 0, 0, 0, false);
    }

    private void WatchBreak(in ScanContext context, in LoopState state)
    {
        ref readonly var detector = ref state.Diagnosis.Break;
        var isShown = detector.ReelShowsBreak || detector.SensorShowsBreak || state.TurretReel.HasMissedWeb;
        var isWhole = !context.Inputs.IsOn(Input.Run) && (context.Config.Kind.Growth() >= 0 || !state.Station.IsTensioned);
        isWhole |= !isShown && !detector.IsSlack && (detector.IsTaut || !state.Sensors.HasReelSpeed || agreeTime >= Tuning.SteadyTime);
        if (State != RollState.Broken && isShown)
        {
            (beforeBreak, State, agreeTime, cause) = (State, RollState.Broken, 0, RollCause.None);
        }
        else if (State == RollState.Broken && isWhole)
        {
            State = beforeBreak;
        }
    }

    /// <summary>
    /// A stop with Run off may have changed the roll. A PLC that announces its rolls can still forget one, which a cell shows.
    /// </summary>
    private void WatchStop(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        var isHeld = context.Inputs.IsOn(Input.Run) || state.Station.IsTensioned;
        var mayBeChanged = Changes.Watch(context, isHeld, state.Sensors.Line.IsMoving);
        var isForgotten = Changes.MayBeForgotten && context.MayUseCell && !state.Sensors.Line.IsMoving && state.Station.IsTensioned
            && state.Sensors.Cell.Tension > (2 * state.Torque.Reference) + (0.25 * context.Settings.TensionSetpoint);
        if ((mayBeChanged || isForgotten) && State is RollState.Declared or RollState.Verified && !roll.Sensor.IsUsed)
        {
            (former, ReelError) = (roll.Diameter, IsRatioRejected ? Math.Max(rejectedError, 0) : ReelError);
            Start(RollState.Unknown, (roll.Diameter, context.Rolls.Span));
        }
    }

    private void CompareSpeeds(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        ref readonly var sensors = ref state.Sensors;
        ref readonly var ratio = ref roll.Ratio;
        var (web, dt) = (Math.Abs(sensors.Speeds.Web), context.Dt);
        var tolerance = (2 * roll.MismatchDeviation) + Math.Max(Math.Sign(roll.Mismatch) * roll.SkewMismatch, 0)
            + (web * (0.03 + Math.Min(2 * roll.Deviation / roll.Diameter, Tuning.Agreement)));
        var isApart = Math.Abs(roll.Mismatch) > tolerance
            && (sensors.Line.IsMoving || Math.Abs(sensors.LineSpeed.Value) > Tuning.StandstillSpeed);
        gap += isApart && !(sensors.IsDancerSlack && !state.Torque.HasHadTension) ? roll.Mismatch * dt : 0;
        Lag.Slew(ref gap, 0, tolerance * dt);
        gap = Math.Clamp(gap, -2 - context.Config.DancerStorage, 2 + context.Config.DancerStorage);

        // At a crawl and at standstill the speeds neither agree nor disagree. A dancer's noise averages out, which takes longer.
        var weight = Tuning.Agreement * Tuning.Agreement / (4 * ratio.Deviation * ratio.Deviation);
        var isNoisy = context.Config.HasDancer && ratio.IsUsed && !sensors.Line.IsRamping;
        agreeTime = isApart ? 0 : agreeTime + (ratio.Measurement == 0 ? 0 : weight > 1 ? dt : isNoisy ? weight * dt : 0);
        ApartTime = agreeTime >= Tuning.LargestSkew ? 0 : isApart || ApartTime > 0 ? ApartTime + dt : 0;
        if (agreeTime >= Tuning.FaultTime)
        {
            (cause, gap) = (RollCause.None, 0);
            Verify(state);
        }

        rejectedError = ratio.IsSteady ? (ReelScale * (1 + ratio.Residual)) - 1 : rejectedError;
        var pattern = RollPattern.Of(context, state, isApart, gap, isStated, former > 0 && sinceRestart < 3 * SpliceTime ? former : 0);
        SuspectsLineSpeed = !context.IsBasic && (RollCauses.FaultOf(cause).Input == Input.LineSpeed
            || (ApartTime > 0 && State == RollState.Verified && (pattern.LineJumped || pattern.LineFrozen) && !pattern.ReelJumped));
        var isSmaller = isApart && ratio.Residual < 0 && context.Rolls.IsPlausible(ratio.Measurement) && !pattern.MayBeSlack
            && gap > Tuning.SoftStretch;
        if (isSmaller && State != RollState.Broken && (State != RollState.Verified || (cause == RollCause.SpeedsDrifted && ratio.IsSteady)))
        {
            SmallerVote = roll.Sensor.IsUsed ? 0 : ratio.Measurement;
        }

        if (isApart)
        {
            Act(RollCauses.Of(pattern), context.Rolls, state);
        }
    }

    private void Verify(in LoopState state)
    {
        // An error of ReelSpeed is kept over a stop only if the same roll is found again.
        var diameter = state.Estimator.Diameter;
        if (State == RollState.Unknown && ReelError != 0 && !SourceReading.AreAlike(diameter, former))
        {
            Start(RollState.Declared, (diameter * ReelScale, 0.02 * diameter));
            ReelError = 0;
        }
        else if (State != RollState.Broken && rival == 0)
        {
            (State, IsConfirmed, isStated) = (RollState.Verified, true, false);
            Changes.Verify();
        }
    }

    private void Act(RollCause found, in RollRange rolls, in LoopState state)
    {
        var (estimate, shown) = (state.Estimator.RollingDiameter, state.Estimator.Ratio.Measurement);
        switch (found)
        {
            case RollCause.None:
                break;
            case RollCause.OtherRoll:
                (former, mayBeSpliced) = State == RollState.Verified ? (estimate, true) : (0, false);
                noticeTime = isStated && Math.Abs(Math.Log(shown / estimate)) > Tuning.DeclaredTolerance ? NoticeTime : noticeTime;
                Start(RollState.Declared, (shown, 0.05 * shown));
                break;
            case RollCause.SplicedOntoCore:
                (former, mayBeSpliced) = (estimate, true);
                Start(RollState.Declared, (rolls.Core, 0.02 * rolls.Core));
                break;
            case RollCause.ReelSpeedMended:
                (ReelError, rival, gap) = (0, 0, 0);
                break;
            case RollCause.SpeedsShowSmallerRoll:
                Start(RollState.Declared, (shown, 0.03 * shown));
                (rival, noticeTime) = (estimate / shown, NoticeTime);
                break;
            case RollCause.SpeedsShowLargerRoll:
                Start(RollState.Declared, (estimate, 0.03 * estimate));
                (rival, noticeTime, ReelError) = (shown / estimate, NoticeTime, (ReelScale * shown / estimate) - 1);
                break;
            default:
                (HasJustRejected, cause) = (cause == RollCause.None, cause is RollCause.None or RollCause.SpeedsDrifted ? found : cause);
                break;
        }
    }

    /// <summary>A third source decides between NewRoll and the speeds.</summary>
    private void SettleVote(in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        var (third, other) = (roll.ByTension, roll.RollingDiameter * rival);
        if (rival == 0 || Restart.Diameter > 0 || state.Sensors.Line.IsRamping || !state.Sensors.Line.IsMoving)
        {
            return;
        }

        if (third.Prefers(other, roll.RollingDiameter))
        {
            ReelError = ReelError != 0 ? 0 : (1 / rival) - 1;
            Start(RollState.Declared, (other, 0.03 * other));
        }
        else if (third.Prefers(roll.RollingDiameter, other))
        {
            rival = 0;
        }
    }

    private void CompareSensor(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Estimator;
        ref readonly var channel = ref state.Sensors.Diameter;
        var (reading, isHeld) = (roll.Sensor, state.Station.IsTensioned);
        var isLarger = reading.Residual > 0 && isHeld && State != RollState.Unknown;
        var isSteady = reading.Measurement > 0
            && (State == RollState.Unknown || reading.SteadyTime >= (isLarger ? Tuning.EchoTime : Tuning.SteadyTime));
        var isOutvoted = (agreeTime > 0 && state.Sensors.Line.IsMoving) || (isStated && reading.Residual > Tuning.DeclaredTolerance);
        var isPossible = !isHeld || State != RollState.Verified || context.IsBasic
            || Changes.Allows(context, roll.Diameter, reading.Measurement);
        if (isSteady && (State == RollState.Unknown || (!reading.Agrees && isPossible && (!isOutvoted || context.IsBasic))))
        {
            Start(RollState.Declared, (reading.Measurement, 0.02 * reading.Measurement));
            (isStated, sensor, ReelError) = (true, default, 0);
            return;
        }

        var finding = reading.Agrees || context.IsBasic || !isHeld || (!channel.IsGood && !state.Sensors.Line.IsMoving) ? SensorState.Good
            : !channel.IsGood ? SensorState.Missing
            : reading.Measurement == 0 ? SensorState.Impossible
            : channel.SinceJump <= reading.SteadyTime + Tuning.SteadyTime ? SensorState.Jumped
            : channel.StillTime > Tuning.EchoTime ? SensorState.Frozen
            : SensorState.Disagrees;
        sensor.Update(finding, finding == SensorState.Jumped ? Tuning.EchoTime : Tuning.FaultTime, context.Dt);
        if (reading.Measurement > 0 && reading.Residual < -Tuning.Agreement
            && (finding == SensorState.Disagrees || (isPossible && !isOutvoted)))
        {
            SmallerVote = reading.Measurement;
        }

        if (State == RollState.Declared && reading.IsUsed && reading.IsSteady && isHeld && !state.Sensors.HasReelSpeed)
        {
            Verify(state);
        }
    }
}
