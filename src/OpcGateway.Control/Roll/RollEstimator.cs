namespace OpcGateway.Control.Roll;

/// <summary>
/// The second stage of a scan: one filter for the diameter and the thickness, and what each source says of the diameter. The diagnosis
/// says which sources are accepted, and when the filter must start again.
/// </summary>
internal struct RollEstimator
{
    /// <summary>The standard deviation of a thickness that is configured, at least, and of one that is not, in m.</summary>
    private const double NominalThicknessError = 150e-6, UnknownThicknessError = 400e-6;

    /// <summary>By what share the diameter sensor may correct the speeds, and its time constant in s.</summary>
    private const double LargestBias = 0.05, BiasTime = 1;

    /// <summary>In s: how long an error of a measurement lasts, and how long ago a thickness was sound if its source then drifts.</summary>
    private const double ErrorTime = 0.5, SettlingTime = 6;

    public SourceReading Ratio, Sensor, ByTension;

    private DiameterFilter filter;
    private double sensorBias, shownByTension;
    private double settledThickness, recentThickness, sinceSettled;
    private double smoothWeb, smoothReel;
    private double recentAcceleration;
    private double smoothPayout, recentPayoutChange;

    /// <summary>The diameter, within the reel's limits.</summary>
    public double Diameter { get; private set; }

    /// <summary>The smallest roll that is still possible.</summary>
    public double Smallest { get; private set; }

    /// <summary>The speed at which web goes on the roll or comes off it. It is zero while the web does not run over this reel.</summary>
    public double WindingSpeed { get; private set; }

    /// <summary>How much faster the reel's surface is than the web, in m/s, and the standard deviation of that.</summary>
    public double Mismatch { get; private set; }

    public double MismatchDeviation { get; private set; }

    /// <summary>What a late ReelSpeed could add to the mismatch in a ramp, with its sign.</summary>
    public readonly double SkewMismatch => -Tuning.LargestSkew * recentAcceleration;

    /// <summary>Whether this scan took the diameter whole from the speeds of a running line.</summary>
    public bool WasFound { get; private set; }

    /// <summary>The thickness setting that the filter was started with.</summary>
    public double NominalThickness { get; private set; }

    /// <summary>The diameter that turns line speed into reel speed, which the speeds know best.</summary>
    public readonly double RollingDiameter => filter.Diameter;

    public readonly double Deviation => filter.Deviation;

    public readonly double Thickness => filter.Thickness;

    /// <summary>Whether <see cref="Thickness"/> is configured, or has been measured well enough to use.</summary>
    public readonly bool HasThickness => NominalThickness > 0 || filter.ThicknessDeviation < 0.3 * Thickness;

    /// <summary>False while the diameter is still being found: the error of a starting value is no growth.</summary>
    private readonly bool MovesThickness => filter.Deviation < 0.015 * filter.Diameter || (filter.Turns > 10 && Ratio.Agrees);

    /// <summary>Starts the filter again. The thickness goes back to what it was before anything was amiss.</summary>
    public void Load(double diameter, double deviation)
    {
        (Diameter, Smallest, sensorBias, shownByTension, Ratio, ByTension) = (diameter, diameter, 0, 0, default, default);
        filter.SetDiameter(diameter, deviation);
        SetThickness(NominalThickness, settledThickness);
    }

    public void SetThickness(double nominal, double thickness)
    {
        (NominalThickness, settledThickness, recentThickness) = (nominal, thickness, thickness);
        filter.SetThickness(thickness, thickness > 0 ? Math.Max(thickness, NominalThicknessError) : UnknownThicknessError);
    }

    public void Update(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Diagnosis.Roll;
        WindingSpeed = sensors.Line.IsMoving && context.HasWeb && RunsOverReel(context, state) ? sensors.Line.Speed : 0;
        if (context.Config.Kind.IsFeedRoll())
        {
            Load(context.Rolls.Core, deviation: 0);
            return;
        }

        Restart(context, state);
        if (WindingSpeed != 0)
        {
            filter.Wind(context.Config.Kind.Growth() * (WindingSpeed + sensors.Payout) * context.Dt, context.Rolls);
        }

        ReadRatio(context, state);
        ReadSensor(context, state);
        ref readonly var byTension = ref state.Identification.Balance;
        ByTension.Set(byTension.Diameter, byTension.Deviation, Diameter, context.Dt);
        sinceSettled += Ratio.IsUsed && roll.State == RollState.Verified && Math.Abs(Ratio.Residual) < 2 * Ratio.Deviation ? context.Dt : 0;
        if (sinceSettled >= SettlingTime)
        {
            (settledThickness, recentThickness, sinceSettled) = (recentThickness, HasThickness ? Thickness : recentThickness, 0);
        }

        // A load cell may read half of the truth, and the curve may promise too much, so it shows only how large the roll is at least.
        // An unwinder is most likely to hold a large roll, so there it counts whole until the speeds know better.
        shownByTension = ByTension.IsSteady ? ByTension.Measurement : shownByTension;
        var isLikely = context.Config.Kind.Growth() < 0 && filter.Deviation > Tuning.Agreement * filter.Diameter;
        var shown = shownByTension / (isLikely ? 1 + Tuning.DeclaredTolerance : Math.Max(2, byTension.MostFactor));
        var atLeast = roll.State == RollState.Unknown && sensors.HasReelSpeed && state.Station.IsTensioned
            ? Math.Min(shown, filter.Diameter + (3 * filter.Deviation)) : 0;
        Diameter = context.Rolls.Clamp(Math.Max(filter.Diameter * (1 + sensorBias), atLeast));
        Smallest = WasFound ? Diameter : context.Rolls.Clamp(Math.Min(Diameter, Math.Max(SmallestPossible(context, state), atLeast)));
    }

    /// <summary>
    /// With Run off the web may have been cut, or may pass by. Without a sensor, only a clutch that pulls is sure not to turn.
    /// </summary>
    private readonly bool RunsOverReel(in ScanContext context, in LoopState state) =>
        state.Diagnosis.Roll.State != RollState.Broken && (context.Inputs.IsOn(Input.Run) || state.Station.Phase == Phase.Stopping
            || (state.Sensors.HasReelSpeed ? Math.Abs(state.Sensors.ReelSpeed.Value) * Diameter > 0.5 * Math.Abs(state.Sensors.Line.Speed)
                : context.Config.Kind != StationKind.Winder));

    private void Restart(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Diagnosis.Roll;
        if (context.Settings.Thickness != NominalThickness)
        {
            SetThickness(context.Settings.Thickness, context.Settings.Thickness);
        }

        if (context.Config.Kind == StationKind.Winder && state.Core.Replaced > 0 && SourceReading.AreAlike(Diameter, state.Core.Replaced))
        {
            Load(context.Rolls.Core, Deviation);
        }

        if (roll.Restart is { Diameter: > 0 } restart)
        {
            Load(restart.Diameter, restart.Deviation);
        }
        else if (roll.HasJustRejected && settledThickness > 0 && roll.Fault.State != SensorState.Jumped)
        {
            filter.SetThickness(settledThickness, 0.05 * settledThickness);
        }

        // After a time without inputs the roll may have grown or been changed, and a running line cannot wait for the filter.
        var stored = filter.Diameter;
        if (state.Outage.Missed > 0)
        {
            filter.Wind(context.Config.Kind.Growth() * state.Outage.Missed, context.Rolls);
        }

        var shown = 2 * sensors.Speeds.Web / (sensors.Speeds.Reel * roll.ReelScale);
        WasFound = sensors.IsRestart && sensors.HasReelSpeed && sensors.Line.IsMoving && sensors.Speeds.Web > 0.03 * sensors.Line.TopSpeed
            && roll.State != RollState.Broken && context.Rolls.IsPlausible(shown)
            && !context.Inputs.Turret.MayTurn;
        if (WasFound)
        {
            Load(Outage.Weigh(stored, filter.Diameter, shown), Outage.ReadingError * shown);
        }

        (smoothWeb, smoothReel) = sensors.IsRestart ? (sensors.Speeds.Web, sensors.Speeds.Reel) : (smoothWeb, smoothReel);
    }

    /// <summary>The web's speed is half the diameter times the reel's speed.</summary>
    private void ReadRatio(in ScanContext context, in LoopState state)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Diagnosis.Roll;
        ref readonly var line = ref sensors.Line;
        ref readonly var speeds = ref sensors.Speeds;
        var dt = context.Dt;
        if (!sensors.HasReelSpeed)
        {
            (Ratio, Mismatch) = (default, 0);
            return;
        }

        var acceleration = line.IsReversed ? -line.Acceleration : line.Acceleration;
        Lag.Follow(ref recentAcceleration, acceleration, dt, Math.Abs(acceleration) > Math.Abs(recentAcceleration) ? 0 : ErrorTime);
        Lag.Follow(ref smoothWeb, speeds.Web, dt, Tuning.SteadyTime / 3);
        Lag.Follow(ref smoothReel, speeds.Reel, dt, sensors.ReelSpeed.HasJumped ? 0 : Tuning.SteadyTime / 3);

        var payoutChange = state.Diagnosis.Break.IsSlack ? 0 : Math.Abs(sensors.Payout - smoothPayout);
        Lag.Follow(ref smoothPayout, sensors.Payout, dt, Tuning.SteadyTime / 3);
        var holdTime = state.Diagnosis.Break.IsSlack || payoutChange > recentPayoutChange ? 0 : ErrorTime;
        Lag.Follow(ref recentPayoutChange, payoutChange, dt, holdTime);

        // The errors are noise, an offset of either speed, their skew in a ramp, the dancer's filter, and the web's stretch after a start.
        var (web, perDiameter) = (speeds.Web, speeds.Reel * roll.ReelScale / 2);
        var noise = sensors.LineSpeed.NoiseAfter(SpeedPair.FilterTime)
            + (sensors.ReelSpeed.NoiseAfter(SpeedPair.FilterTime) * Diameter / 2);
        var stretching = line.IsMoving ? Tuning.SoftStretch / (Tuning.SoftStretch + line.Travel) : 0;
        MismatchDeviation = noise + speeds.TimingError + (0.001 * Math.Abs(web)) + (0.003 * Math.Max(line.TopSpeed - Math.Abs(web), 0))
            + (0.1 * Math.Abs(sensors.Payout)) + recentPayoutChange + (Math.Abs(web) * stretching * stretching);
        MismatchDeviation += state.TurretReel.Path.Speed;
        Mismatch = (perDiameter * filter.Diameter) - web;

        // A locked clutch turns the reel at its own speed, whatever the web does.
        var deviation = MismatchDeviation + (Tuning.UsualSkew * Math.Abs(recentAcceleration));
        var least = Math.Max(0.03 * line.TopSpeed, Tuning.StandstillSpeed);
        var isUsable = state.Station.IsTensioned && (context.Config.HasDancer
            ? Math.Abs(web) > least && !sensors.IsDancerSlack
            : web > least && line.IsMoving && !state.Drive.IsLocked);
        Ratio.Set(isUsable ? 2 * smoothWeb / (smoothReel * roll.ReelScale) : 0, deviation / Math.Abs(web), filter.Diameter, dt);

        var expected = Math.Sqrt((deviation * deviation) + (perDiameter * perDiameter * filter.Variance));
        if (roll.State == RollState.Unknown && Math.Abs(Mismatch) > 3 * expected && context.Rolls.IsPlausible(Ratio.Measurement))
        {
            // The first readings of a start may have misled the filter. It opens again for as long as the speeds contradict it.
            filter.Wander(Math.Pow(Ratio.Measurement - filter.Diameter, 2) * dt / SettlingTime);
        }

        Ratio.IsUsed = isUsable && !state.TurretReel.Path.IsChanging && roll.Accepts(Ratio) && perDiameter * web > 0
            && Math.Abs(Mismatch) <= (3 * expected) + (0.02 * Math.Abs(web));
        if (Ratio.IsUsed && speeds.Interval > 0)
        {
            var variance = deviation * deviation * Math.Max(ErrorTime / speeds.Interval, 1);
            filter.Measure(web, perDiameter, variance, MovesThickness, context.Rolls);
        }
    }

    /// <summary>While the speeds move the filter, the sensor corrects their scale. Otherwise it moves the filter itself.</summary>
    private void ReadSensor(in ScanContext context, in LoopState state)
    {
        ref readonly var channel = ref state.Sensors.Diameter;
        var deviation = channel.Noise + (0.002 * channel.Value);
        Sensor.Set(channel.IsGood && context.Rolls.IsPlausible(channel.Value) ? channel.Value
            : 0, deviation / channel.Value, Diameter, context.Dt);
        var isAccepted = context.Config.DiameterSource == DiameterSource.Sensor && state.Diagnosis.Roll.SensorState == SensorState.Good;
        Sensor.IsUsed = isAccepted && Sensor.Agrees;
        if (Sensor.IsUsed && !Ratio.IsUsed && channel.IsNew)
        {
            var variance = deviation * deviation * Math.Max(ErrorTime / Math.Max(channel.Interval, 1e-3), 1);
            filter.Wander(state.Sensors.Line.IsMoving ? 0 : variance * Math.Pow(Lag.Share(channel.Interval, BiasTime), 2));
            filter.Measure(channel.Value, 1 + sensorBias, variance, MovesThickness, context.Rolls);
        }
        else if (Ratio.IsUsed)
        {
            var bias = Sensor.IsUsed ? (channel.Value / filter.Diameter) - 1 : isAccepted ? sensorBias : 0;
            Lag.Follow(ref sensorBias, Math.Clamp(bias, -LargestBias, LargestBias), context.Dt, BiasTime);
        }
    }

    private readonly double SmallestPossible(in ScanContext context, in LoopState state)
    {
        ref readonly var roll = ref state.Diagnosis.Roll;
        var isOutvoted = roll.State == RollState.Verified && ByTension.Prefers(Diameter, roll.SmallerVote);
        var smallest = roll.SmallerVote > 0 && !isOutvoted ? roll.SmallerVote : Diameter;
        if (roll.State == RollState.Unknown && state.Sensors.HasReelSpeed)
        {
            // While the web of an unwinder stretches, the reel turns too slowly, as a larger one would.
            var travel = context.Config.Kind.Pulls() || context.Config.HasDancer ? double.MaxValue : state.Sensors.Line.Travel;
            return Math.Min(smallest, (filter.Diameter - (2 * filter.Deviation)) * (travel / (travel + (Tuning.SoftStretch / 2))));
        }

        // An unwinder that goes by a thickness which may be too small gets too much torque at its core.
        return roll.IsRatioRejected && !Sensor.IsUsed && HasThickness ? Math.Min(smallest, Diameter - (2 * filter.Deviation)) : smallest;
    }
}
