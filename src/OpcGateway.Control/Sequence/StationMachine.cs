namespace OpcGateway.Control.Sequence;

internal enum Phase
{
    /// <summary>No live inputs have come yet.</summary>
    Waiting,
    Idle,
    RunningIn,

    /// <summary>Run has come on, and the web may still be slack.</summary>
    TakeUp,
    Stall,
    Running,

    /// <summary>Run has fallen, and an unwinder still brakes its roll, or a dancer is being let down.</summary>
    Stopping,
}

/// <summary>The fourth stage of a scan: what the station is doing. Lost inputs leave it where it was.</summary>
internal struct StationMachine
{
    /// <summary>How long line and reel must be at standstill for a stop to be over, in s. The last of a stop is too slow to see.</summary>
    private const double RestTime = 0.5;

    /// <summary>A reel whose surface is slower than this is at standstill, in m/s.</summary>
    private const double ReelStandstill = 0.03;

    /// <summary>The longest that Ready waits for the feedback, in s.</summary>
    private const double FeedbackTime = 8;

    public RunningIn RunningIn;
    public TakeUp TakeUp;

    /// <summary>Whether the web was held when the gateway last saw it, which may be before a restart.</summary>
    public bool WasTensioned;

    /// <summary>Whether the web on the reel has been tensioned since it was threaded.</summary>
    public bool WasPulled;

    private double phaseTime;
    private double restTime;
    private bool isMoving;

    public Phase Phase { get; private set; }

    public Phase Before { get; private set; }

    /// <summary>Whether the tension has been built up, so that the line may start.</summary>
    public bool IsReady { get; private set; }

    public readonly bool IsTensioned => Phase >= Phase.TakeUp;

    public readonly StationState State => Phase switch
    {
        Phase.Waiting => StationState.Waiting,
        Phase.Idle => StationState.Idle,
        Phase.RunningIn => StationState.RunningIn,
        Phase.TakeUp or Phase.Stall => StationState.Stall,
        Phase.Stopping when !isMoving => StationState.Stall,
        _ => StationState.Running,
    };

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var line = ref sensors.Line;
        var run = context.Inputs.IsOn(Input.Run);
        RunningIn.Advance(context.Dt);
        if (run || line.IsMoving || state.Alarms.IsActive(Alarm.SurfaceTemperatureExceeded))
        {
            RunningIn.Stop();
        }

        // A dancer that hangs in the web would set the roll spinning if it were let go at once.
        var reelTurns = sensors.HasReelSpeed && !sensors.Speeds.IsCoarse && !state.Diagnosis.Roll.IsRatioRejected
            && sensors.ReelSpeed.Value * state.Estimator.Diameter / 2 > ReelStandstill;
        var hangs = context.Config.HasDancer && state.Torque.Feedback.IsActive && sensors.Dancer.Value < 0.97;
        Lag.Time(ref restTime, !line.IsMoving && !reelTurns, context.Dt);
        var isUnwinder = context.Config.Kind.Growth() < 0;
        var mustBrake = (Phase == Phase.Stopping ? phaseTime + context.Dt : 0) < context.Config.Tension.StopTime && Phase switch
        {
            Phase.Running => isUnwinder && (line.IsMoving || reelTurns),
            Phase.Stopping => restTime < RestTime || hangs,
            Phase.Waiting => isUnwinder && WasTensioned && line.IsMoving,
            Phase.TakeUp or Phase.Stall => hangs,
            _ => false,
        };

        // A dancer that falls to its slack stop before Ready leaves slack, which must be wound in as gently as at first.
        var hasFallen = Phase == Phase.Stall && !IsReady && context.Config.Kind.UsesClutch() && state.Torque.Feedback.IsActive
            && sensors.IsDancerSlack;
        (Before, isMoving) = (Phase, line.IsMoving);
        Phase = !run ? (mustBrake && context.HasWeb ? Phase.Stopping : RunningIn.IsActive ? Phase.RunningIn : Phase.Idle)
            : line.IsMoving ? Phase.Running
            : !WasTensioned || (Phase == Phase.TakeUp && !TakeUp.IsTaut) || hasFallen ? Phase.TakeUp
            : Phase.Stall;
        Lag.Time(ref phaseTime, Phase == Before, context.Dt);
        (WasTensioned, WasPulled) = (IsTensioned, WasPulled || IsTensioned);

        var isSettled = state.Torque.IsEstablished && (state.Torque.Feedback.IsSettled || phaseTime > FeedbackTime);
        IsReady = Phase == Phase.Running || (Phase == Phase.Stall && (IsReady || isSettled || Before == Phase.Waiting));
        if (Phase == Phase.TakeUp)
        {
            TakeUp.Update(context, state);
        }
        else
        {
            TakeUp.Leave(IsTensioned, context.Dt);
        }
    }
}
