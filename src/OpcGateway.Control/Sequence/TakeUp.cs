namespace OpcGateway.Control.Sequence;

/// <summary>
/// Winds in slack without a tension spike. A reel that meets its web at ω adds ω·√(stiffness × inertia) to the tension that its torque
/// gives, so the clutch's input creeps, and the torque waits at a low level for as long as the reel follows it.
/// </summary>
internal struct TakeUp
{
    /// <summary>The share of the tension at which slack is wound in.</summary>
    public const double LowShare = 0.3;

    /// <summary>
    /// In m: the slack that is usual at most, what is wound in where no sensor can tell, and what shows that there is no web.
    /// </summary>
    public const double UsualSlack = 0.2, BlindSlack = 0.12, NoWeb = 3;

    /// <summary>A dancer takes the blow, so the reel may come at this speed, in m/s.</summary>
    private const double DancerCreep = 0.15;

    /// <summary>In s: for how long the reel must be held, and over how long the slip comes in on a line that did not wait.</summary>
    private const double HeldTime = 0.3, CatchUpTime = 3;

    private double time;
    private double angle;
    private double heldTime;
    private double leastTension;

    /// <summary>The speed for the clutch's input, at the reel.</summary>
    public double Creep { get; private set; }

    /// <summary>Whether the reel is seen to wind in slack.</summary>
    public bool IsWinding { get; private set; }

    public bool IsTaut { get; private set; }

    /// <summary>Whether the reel has turned for longer than any slack explains.</summary>
    public bool FindsNoWeb { get; private set; }

    /// <summary>From 1 to 0 after a line has started with slack left: how far the slip is still held back.</summary>
    public double Caution { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var config = context.Config;
        leastTension = time == 0 ? sensors.Cell.Tension : Math.Min(leastTension, sensors.Cell.Tension);
        var isBuilt = time > 0 && state.Torque.IsEstablished;
        time += context.Dt;
        if (!config.Kind.UsesClutch())
        {
            IsTaut = true;
            return;
        }

        // A cell's offset must not pass for a taut web, so it counts by how far it has risen.
        var hasDancer = context.FeedbackInput == Input.DancerPosition && !context.Settings.Manual;
        var half = 0.5 * context.Settings.TensionSetpoint;
        var showsTaut = hasDancer ? sensors.Dancer.Value < SensorStage.DancerStop
            : context.MayUseCell && sensors.Cell.Tension - Math.Min(leastTension, half) > LowShare * half;
        var seesReel = sensors.HasReelSpeed && !sensors.Speeds.IsCoarse && !state.Diagnosis.Roll.IsRatioRejected;
        var fastest = Math.Max(context.Settings.SlipSetpoint, config.Drive.InputSpeed) / config.GearRatio;
        Creep = Math.Min(config.HasDancer ? 2 * DancerCreep / state.Estimator.Diameter : SafeSpeed(context, state), fastest);
        if (state.Torque.IsFalling)
        {
            (Creep, time) = (0, 1e-9);
            return;
        }

        var reelSpeed = Math.Abs(sensors.ReelSpeed.Value);
        IsWinding = !showsTaut && seesReel && reelSpeed > 0.4 * Creep;
        angle += (!seesReel ? Creep : IsWinding ? Math.Min(reelSpeed, Creep) : 0) * context.Dt;
        Lag.Time(ref heldTime, !IsWinding && time >= config.Drive.ResponseTime, context.Dt);

        var isHeld = heldTime >= HeldTime && (seesReel || angle * state.Estimator.Diameter / 2 >= BlindSlack || Creep == 0);
        IsTaut = showsTaut || (isBuilt && isHeld);
        FindsNoWeb = IsWinding && angle * state.Estimator.Smallest / 2 > NoWeb + config.DancerStorage;
        Caution = IsWinding && !config.HasDancer ? 1 : 0;
    }

    /// <summary>Call in every other phase.</summary>
    public void Leave(bool isTensioned, double dt) =>
        this = isTensioned && Caution > 0 ? new TakeUp { Creep = Creep, Caution = Math.Max(Caution - (dt / CatchUpTime), 0) } : default;

    private readonly double SafeSpeed(in ScanContext context, in LoopState state)
    {
        // What is put on a winder is a core, so only an unknown roll with no history may be larger than it was.
        var (diameter, smallest) = (state.Estimator.Diameter, state.Estimator.Smallest);
        var isOpen = state.Diagnosis.Roll.State == RollState.Unknown
            && !(context.Config.Kind.Growth() > 0 && diameter > 1.05 * context.Rolls.Core);
        var largest = isOpen ? context.Rolls.Max : diameter;

        // On a large roll the usual slack is gone within a small angle, so a reel that turns on is likely to be a light one.
        var likely = angle > 0 ? Math.Clamp(2 * UsualSlack / angle, smallest, largest) : largest;
        return Math.Min(Math.Min(SafeSpeed(context, state, smallest), SafeSpeed(context, state, likely)),
            3 * SafeSpeed(context, state, largest));
    }

    private static double SafeSpeed(in ScanContext context, in LoopState state, double diameter)
    {
        var tension = Math.Max(TensionRamp.Tapered(context.Config, context.Settings, diameter), 1e-3);
        var pull = state.Torque.Target * state.SafeDiameter.Value / diameter;
        var budget = Math.Max(((context.Config.Tension.Limit - 0.05) * tension) - pull, 0.05 * tension);
        return budget / Math.Sqrt(tension / Tuning.StiffStretch * RollInertia.Most(context, diameter));
    }
}
