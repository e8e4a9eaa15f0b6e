namespace OpcGateway.Control.Lines;

/// <summary>
/// While a turret turns, the reel's speed and the line's differ by the change of the web's path. So they are allowed to differ, but only
/// by as much web as a path can change by. Beyond that the cause is another one, and the diagnosis takes over again.
/// </summary>
internal struct PathChange
{
    /// <summary>In m and m/s. The speed counts as a standard deviation, so twice as much passes.</summary>
    private const double LongestChange = 1.5, UsualSpeed = 0.4;

    /// <summary>The share of the line speed that an error of the diameter may add to the difference.</summary>
    private const double DiameterError = 0.01;

    /// <summary>In s: the longest turn that the PLC need not announce, and for how long the speeds agree between two turns.</summary>
    private const double TurnTime = 12, PauseTime = 1;

    private double change;
    private double timeLeft;
    private double agreeTime;

    /// <summary>The speed at which the path may be changing, in m/s.</summary>
    public double Speed { get; private set; }

    /// <summary>Whether it seems to change now, so that the speeds say nothing of the diameter.</summary>
    public bool IsChanging { get; private set; }

    /// <param name="context">The scan.</param>
    /// <param name="state">The loop, which has the web.</param>
    /// <param name="isAnnounced">Whether a roll change is under way.</param>
    /// <param name="isTakingOver">Whether the reel has got the web in this scan.</param>
    public void Update(in ScanContext context, in LoopState state, bool isAnnounced, bool isTakingOver)
    {
        ref readonly var roll = ref state.Estimator;
        var (web, dt) = (Math.Abs(state.Sensors.Line.Speed), context.Dt);
        var tolerance = (2.5 * Math.Max(roll.MismatchDeviation - Speed, 0)) + (DiameterError / 2 * web);
        var isApart = Math.Abs(roll.Mismatch) > tolerance;

        // Many turrets turn after the cut, when the new diameter would follow the speeds too readily to show it. Later a turn shows as
        // speeds that part on a roll whose diameter is verified.
        var (isVerified, hasPaused) = (state.Diagnosis.Roll.State == RollState.Verified, agreeTime >= PauseTime);
        var begins = isApart && hasPaused && (isVerified || timeLeft > 0) && !state.Sensors.Line.IsRamping;
        timeLeft = isTakingOver || begins ? TurnTime : hasPaused && isVerified ? 0 : timeLeft - dt;
        Lag.Time(ref agreeTime, !isApart, dt);

        // With no announcement, speeds that part as those of a free reel do are a break, unless a sensor shows the web taut.
        var mayBeBreak = context.Direction * roll.Mismatch > tolerance && !state.Diagnosis.Break.IsTaut;
        var mayTurn = isAnnounced || (timeLeft > 0 && !mayBeBreak);
        change = mayTurn ? Math.Clamp(change + (roll.Mismatch * dt), -2 * LongestChange, 2 * LongestChange) : 0;
        Lag.Slew(ref change, 0, DiameterError * web * dt);
        Speed = mayTurn && Math.Abs(change) < LongestChange ? UsualSpeed : 0;
        IsChanging = Speed > 0 && isApart;
    }
}
