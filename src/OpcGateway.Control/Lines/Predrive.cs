namespace OpcGateway.Control.Lines;

/// <summary>
/// Brings a winder's empty core to just over the line's speed. The clutch gets the torque that the web will need on that core. With no web
/// it locks and makes no heat, so the torque is there at the cut, however slow the clutch is.
/// </summary>
internal struct Predrive
{
    /// <summary>The surface speed must stay within this share of its target for this many seconds.</summary>
    public const double Tolerance = 0.01, SteadyTime = 1;

    /// <summary>The time constant of the filter on the error, in s.</summary>
    public const double FilterTime = 0.3;

    /// <summary>The share by which a motor may turn slower or faster than it is asked to.</summary>
    private const double LargestTrim = 0.06;

    /// <summary>The share of the heat allowance, or of the torque, that is used to speed the core up.</summary>
    private const double RunUpShare = 0.6;

    /// <summary>As a share of the rated current.</summary>
    private const double WidestHysteresis = 0.04;

    private double excitedTime;
    private double error;
    private double trim;
    private double steadyTime;
    private double arrivedTime;

    /// <summary>For a core that was at speed before a restart.</summary>
    public static Predrive Resumed => new() { steadyTime = SteadyTime, InputSpeed = double.MaxValue, excitedTime = double.MaxValue };

    public double InputSpeed { get; private set; }

    public double Torque { get; private set; }

    public double Current { get; private set; }

    public readonly bool IsAtSpeed => steadyTime >= SteadyTime;

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        var (config, dt, core) = (context.Config, context.Dt, context.Rolls.Core);
        var perSpeed = 2 / core * config.GearRatio;
        var target = context.Inputs.Turret.Predrive * Math.Max(sensors.Motion.Now.Speed, 0) * perSpeed;
        Excite(context, state, target / config.GearRatio);

        // The input leads the core by no more slip than the clutch can bear. Without a reel speed, it ramps as the heaviest core could.
        var hasReel = context.Inputs.IsGood(Input.ReelSpeed)
            && (sensors.ReelHasTurned || config.DiameterSource == DiameterSource.SpeedRatio);
        var reel = hasReel ? Math.Abs(sensors.ReelSpeed.Value) * config.GearRatio : state.Drive.InputSpeed;
        var most = hasReel ? reel + (RunUpShare * state.Heat.Allowance / Torque)
            : InputSpeed + (RunUpShare * Torque * config.Leverage * config.GearRatio / RollInertia.Most(context, core) * dt);
        var wanted = target * (1 + trim);
        InputSpeed = Math.Min(wanted, most);
        Lag.Time(ref arrivedTime, wanted * (1 - Tolerance) <= most, dt);

        // At a crawl the tolerance is that of standstill.
        var now = (reel - target) / Math.Max(target, Tuning.StandstillSpeed * perSpeed / Tolerance / 4);
        error = Math.Abs(now) > LargestTrim || Math.Abs(error) > LargestTrim ? now : error + ((now - error) * Lag.Share(dt, FilterTime));

        // The trim closes a loop round the motor's lag and the filter, with a time constant of three times their sum.
        var settling = 3 * (config.Drive.ResponseTime + FilterTime);
        var isTrimming = arrivedTime > settling && Math.Abs(error) < LargestTrim && sensors.Line.IsMoving;
        trim = Math.Clamp(trim - (isTrimming ? error * Lag.Share(dt, settling) : 0), -LargestTrim, LargestTrim);
        var isSeen = hasReel || IsAtSpeed || arrivedTime > settling;
        Lag.Time(ref steadyTime, isSeen && Math.Abs(error) <= Tolerance, dt);
    }

    private void Excite(in ScanContext context, in LoopState state, double reelSpeed)
    {
        var (config, device, core) = (context.Config, context.Config.Device, context.Rolls.Core);
        ref readonly var model = ref state.Identification.ModelFor(context);
        var tension = context.Inputs.Turret.CutTension * TensionRamp.Tapered(config, context.Settings, core);
        var demand = TorqueDemand.AtSpeed(config, tension, 0, core, reelSpeed, model[ModelParameter.Friction]);
        Torque = Math.Clamp(demand.Steady, 1e-3 * device.RatedTorque, device.RatedTorque);

        // A growing roll is on the rising branch of the hysteresis. A current near the weak excitation gets there only by way of zero.
        var asked = Torque * state.Torque.Feedback.Trim;
        var rising = device.CurrentFor(asked * model.Factor(device, asked)) + (model.Hysteresis(config) * device.RatedCurrent / 2);
        var isLow = rising < (config.WeakExcitation + WidestHysteresis) * device.RatedCurrent;
        Lag.Time(ref excitedTime, context.Inputs.Turret.Run, context.Dt);
        Current = isLow && excitedTime < 2 * Tuning.CoilShare * model.Lag(config) ? 0 : Math.Min(rising, device.RatedCurrent);
    }
}
