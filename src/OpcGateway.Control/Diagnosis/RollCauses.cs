namespace OpcGateway.Control.Diagnosis;

/// <summary>Why the two speeds do not fit the estimated diameter.</summary>
internal enum RollCause
{
    /// <summary>It is too early to say.</summary>
    None,

    /// <summary>Another roll is on the reel. The filter starts again from the speeds.</summary>
    OtherRoll,

    /// <summary>A full winder has been spliced onto a core. The filter starts again from the core.</summary>
    SplicedOntoCore,

    /// <summary>ReelSpeed had lost a vote, and fits again as it is.</summary>
    ReelSpeedMended,

    /// <summary>The speeds stand against NewRoll. The smaller of the two rolls is used until a third source decides.</summary>
    SpeedsShowSmallerRoll,
    SpeedsShowLargerRoll,

    /// <summary>The reel's speed stands in for the line's, and the diameter goes by the thickness.</summary>
    LineSpeedJumped,
    LineSpeedFrozen,

    /// <summary>The diameter goes by the thickness.</summary>
    ReelSpeedJumped,
    ReelSpeedFrozen,

    /// <summary>Either speed may be wrong. The diameter goes by the thickness, and the torque by the smaller roll.</summary>
    SpeedsDrifted,
}

/// <summary>What the residuals show while the speeds do not fit the estimate.</summary>
internal readonly record struct RollPattern
{
    public RollState State { get; init; }

    /// <summary>The speeds have steadily shown one other diameter, by more web than stretch or slack explains.</summary>
    public bool IsSteady { get; init; }

    /// <summary>They have not fitted for long enough to blame a sensor.</summary>
    public bool IsLasting { get; init; }

    /// <summary>The reel may have fallen behind the line or run ahead of it, and the speeds are then both right.</summary>
    public bool MayBeSlack { get; init; }

    public bool IsPlausible { get; init; }

    public bool IsSmaller { get; init; }

    /// <summary>The estimate was stated, and the speeds are further from it than such a value may be off.</summary>
    public bool ContradictsStated { get; init; }

    /// <summary>The diameter sensor or the tension sides with the speeds, or the sensor with the estimate.</summary>
    public bool IsSeconded { get; init; }

    public bool IsOpposed { get; init; }

    /// <summary>A splice, or a roll change in the last stop, could have put that roll on.</summary>
    public bool IsPossibleChange { get; init; }

    public bool IsNearCore { get; init; }

    public bool FitsUnscaled { get; init; }

    public bool LineJumped { get; init; }

    public bool LineFrozen { get; init; }

    public bool ReelJumped { get; init; }

    public bool ReelFrozen { get; init; }

    public static RollPattern Of(in ScanContext context, in LoopState state, bool isApart, double gap, bool isStated, double former)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Estimator;
        ref readonly var diagnosis = ref state.Diagnosis.Roll;
        if (!isApart && diagnosis.ApartTime == 0)
        {
            return default;
        }

        var (shown, estimate, since) = (roll.Ratio.Measurement, roll.RollingDiameter, diagnosis.ApartTime + Tuning.LargestSkew);
        var isSlackSide = context.Direction * roll.Mismatch < 0;
        var isStarved = state.Diagnosis.Break.IsSlack || state.Coil.IsSuspect || state.Torque.HasCollapsed;
        var mayBeSlack = isSlackSide
            && (isStarved || (sensors.Line.IsRamping && context.Direction * sensors.Line.Acceleration * sensors.Line.Speed > 0));
        var unseenStorage = state.Diagnosis.Feedback.State != SensorState.Good ? context.Config.DancerStorage / 2 : 0;
        var isBeyondStretch = gap * Math.Sign(roll.Mismatch) > Tuning.SoftestStretch + unseenStorage;
        return new RollPattern
        {
            State = context.IsBasic && diagnosis.State == RollState.Verified ? RollState.Declared : diagnosis.State,
            IsSteady = roll.Ratio.IsSteady && isBeyondStretch && !mayBeSlack,
            IsLasting = isBeyondStretch && diagnosis.ApartTime >= Tuning.FaultTime && !context.IsBasic && !state.Diagnosis.Break.IsReelFree,
            MayBeSlack = mayBeSlack,
            IsPlausible = context.Rolls.IsPlausible(shown),
            IsSmaller = shown > 0 && shown < estimate,
            ContradictsStated = isStated && Math.Abs(Math.Log(shown / estimate)) > Tuning.DeclaredTolerance,
            IsSeconded = roll.Sensor.Prefers(shown, estimate) || (roll.ByTension.Prefers(shown, estimate) && !sensors.Line.IsRamping
                && Math.Abs(roll.ByTension.Residual) > Tuning.Agreement + (2 * roll.ByTension.Deviation)),
            IsOpposed = roll.Sensor.Agrees,
            IsPossibleChange = diagnosis.Changes.Allows(context, estimate, shown) || SourceReading.AreAlike(shown, former),
            IsNearCore = context.Config.Kind == StationKind.Winder && shown < 1.4 * context.Rolls.Core,
            FitsUnscaled = diagnosis.ReelError != 0 && SourceReading.AreAlike(shown * diagnosis.ReelScale, estimate),
            LineJumped = sensors.LineSpeed.SinceJump <= since,
            LineFrozen = sensors.LineSpeed.IsFrozen && sensors.LineSpeed.Value != 0,
            ReelJumped = sensors.ReelSpeed.SinceJump <= since,
            ReelFrozen = sensors.ReelSpeed.StillTime > since,
        };
    }
}

/// <summary>The table from a pattern to its cause. The first row that fits counts. docs/control.md has a summary.</summary>
internal static class RollCauses
{
    public static RollCause Of(in RollPattern pattern) => pattern switch
    {
        { State: RollState.Broken, IsSteady: true, IsPlausible: true } => RollCause.OtherRoll,
        { State: RollState.Broken } => RollCause.None,
        { IsSteady: true, FitsUnscaled: true } => RollCause.ReelSpeedMended,
        { IsSteady: true, IsPlausible: true, IsSeconded: true } => RollCause.OtherRoll,
        { State: RollState.Verified, LineJumped: true, ReelJumped: false, IsLasting: true } => RollCause.LineSpeedJumped,
        { State: RollState.Verified, LineFrozen: true, IsLasting: true } => RollCause.LineSpeedFrozen,
        { State: RollState.Verified, ReelFrozen: true, IsLasting: true } => RollCause.ReelSpeedFrozen,

        // A splice onto a core would tear the web before it could be confirmed.
        { State: RollState.Verified, IsPossibleChange: true, IsPlausible: true, IsNearCore: true, ReelJumped: true } =>
            RollCause.SplicedOntoCore,
        { State: RollState.Verified, IsSteady: true, IsPlausible: true, IsPossibleChange: true, IsOpposed: false, IsLasting: true } =>
            RollCause.OtherRoll,
        { IsSteady: true, ContradictsStated: true, IsSmaller: true, IsPlausible: true, IsOpposed: false } =>
            RollCause.SpeedsShowSmallerRoll,
        { IsSteady: true, ContradictsStated: true } => RollCause.SpeedsShowLargerRoll,
        { State: not RollState.Verified, IsSteady: true, IsPlausible: true } => RollCause.OtherRoll,
        { IsLasting: false } => RollCause.None,
        { ReelJumped: true, State: RollState.Verified } => RollCause.ReelSpeedJumped,
        { MayBeSlack: true } => RollCause.None,
        { IsPlausible: false } or { State: RollState.Verified, IsSteady: true } => RollCause.SpeedsDrifted,
        _ => RollCause.None,
    };

    public static (Input Input, SensorState State) FaultOf(RollCause cause) => cause switch
    {
        RollCause.LineSpeedJumped => (Input.LineSpeed, SensorState.Jumped),
        RollCause.LineSpeedFrozen => (Input.LineSpeed, SensorState.Frozen),
        RollCause.ReelSpeedJumped => (Input.ReelSpeed, SensorState.Jumped),
        RollCause.ReelSpeedFrozen => (Input.ReelSpeed, SensorState.Frozen),
        RollCause.SpeedsDrifted => (Input.ReelSpeed, SensorState.Disagrees),
        _ => (Input.ReelSpeed, SensorState.Good),
    };
}
