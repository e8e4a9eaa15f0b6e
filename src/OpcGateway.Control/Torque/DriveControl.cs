using OpcGateway.Clutches.Powder;

namespace OpcGateway.Control.Torque;

/// <summary>The speed of the clutch's input shaft, and the slip that follows from it. Speeds are at the device, in rad/s.</summary>
internal struct DriveControl
{
    /// <summary>The speed that the input shaft is asked for, without the lead.</summary>
    private double setSpeed;

    /// <summary>The setpoint after the motor's lag.</summary>
    private double lagged;

    /// <summary>The input shaft as it turns: by MotorSpeed while that is supplied, and else as it should.</summary>
    public double InputSpeed { get; private set; }

    /// <summary>What the mode calls for, before the limits of the motor and the clutch.</summary>
    public double WantedSpeed { get; private set; }

    /// <summary>The inverter's setpoint, at the motor. It is ahead while the line speeds up.</summary>
    public double MotorSpeed { get; private set; }

    /// <summary>The shaft on the reel's side, as far as is known.</summary>
    public double DeviceSpeed { get; private set; }

    /// <summary>Whether the reel turns with the clutch's input, so that the powder transmits less than it could.</summary>
    public bool IsLocked { get; private set; }

    /// <summary>Whether the device slips the way that it should, so that its torque is the one that is set.</summary>
    public bool IsSlipping { get; private set; }

    /// <summary>The unit that the motor turns.</summary>
    public static PowderDevice Clutch(LoopConfig config) => config.Kind.UsesClutch() ? config.Device : config.Bias?.Device ?? config.Device;

    /// <summary>The slip of the controlled device, which is positive while its torque acts the way it should.</summary>
    public readonly double Slip(StationKind kind) => kind switch
    {
        StationKind.Winder or StationKind.Outfeed => InputSpeed - DeviceSpeed,
        StationKind.ReverseUnwinder => InputSpeed + DeviceSpeed,
        _ => Math.Abs(DeviceSpeed),
    };

    /// <summary>
    /// The line speed and the diameter lead the inverter, not the reel's own speed: after a break, a reel that led its own drive would
    /// run away. A diameter that is too large would lock the clutch, so it is that of the smallest roll.
    /// </summary>
    public static double DrivenDiameter(in LoopState state)
    {
        var driven = state.Estimator.Smallest < state.Estimator.Diameter ? state.Estimator.Smallest : state.Estimator.RollingDiameter;
        return state.Diagnosis.Roll.SmallerVote > 0 ? Math.Min(driven, state.Diagnosis.Roll.SmallerVote) : driven;
    }

    public void Update(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        ref readonly var line = ref state.Sensors.Line;
        ref readonly var station = ref state.Station;
        var perSpeed = 2 / DrivenDiameter(state) * config.GearRatio;
        var (creep, slip) = (station.TakeUp.Creep * config.GearRatio, context.Settings.SlipSetpoint);
        slip += station.TakeUp.Caution * Math.Min(creep - slip, 0);
        if (!station.IsTensioned)
        {
            TurnAt(config, station.Phase == Phase.RunningIn ? RunningIn.InputSpeed : state.TurretReel.InputSpeed);
        }
        else if (station.Phase == Phase.TakeUp && config.Kind.UsesClutch())
        {
            // Below the motor's least speed too: winding in slack needs no steady torque.
            TurnAt(config, creep);
            (setSpeed, MotorSpeed) = (Math.Min(setSpeed, creep), Math.Min(MotorSpeed, creep * config.Drive.MotorRatio));
        }
        else if (config.Drive.Mode == DriveMode.FixedSpeed)
        {
            TurnAt(config, config.Drive.InputSpeed);
        }
        else if (config.Kind == StationKind.ReverseUnwinder)
        {
            TurnAt(config, (slip * Math.Max(DancerRoom(context, state), 0)) + Math.Max(-line.Speed * perSpeed, 0));
        }
        else
        {
            // Only upwards: a motor that trails a slowing line adds slip, but one that trails a quickening line lets the clutch lock.
            var lead = Math.Max(line.Acceleration, 0) * perSpeed * config.Drive.ResponseTime * (1 - (0.6 * station.TakeUp.Caution));
            TurnAt(config, (slip * DancerRoom(context, state)) + Math.Max(line.Speed * perSpeed, 0), lead);
        }

        Observe(context, state, line.Speed * perSpeed);
    }

    /// <summary>
    /// In manual mode with a dead LineSpeed, a clutch that pulls keeps its slip over the reel's own speed, if it has one.
    /// </summary>
    public void UpdateWithoutLineSpeed(in ScanContext context, in LoopState state)
    {
        var (config, slip) = (context.Config, context.Settings.SlipSetpoint);
        var hasReel = context.Inputs.IsGood(Input.ReelSpeed) && !state.Watch.IsSilent;
        DeviceSpeed = hasReel ? Math.Abs(context.Inputs[Input.ReelSpeed]) * config.GearRatio : DeviceSpeed;

        // A reel that has lost its web leads its own drive upwards, so it gets no more than the line's top speed would give a core.
        var top = state.Sensors.Line.TopSpeed;
        var most = top > 0 ? 2.2 * top / state.Estimator.Smallest * config.GearRatio : double.MaxValue;
        TurnAt(
            config,
            !context.Inputs.IsOn(Input.Run) ? null
            : config.Drive.Mode == DriveMode.FixedSpeed ? config.Drive.InputSpeed
            : slip + (config.Kind == StationKind.ReverseUnwinder ? 0 : Math.Clamp(DeviceSpeed, 0, most)));
        ReadMotor(context);
    }

    /// <param name="config">The loop.</param>
    /// <param name="speed">For the input shaft; null stops the motor.</param>
    /// <param name="lead">What the setpoint is ahead by.</param>
    public void TurnAt(LoopConfig config, double? speed, double lead = 0)
    {
        if (speed is not { } wanted || !config.HasDrive)
        {
            InputSpeed = setSpeed = WantedSpeed = MotorSpeed = 0;
            return;
        }

        var drive = config.Drive;
        var most = Math.Min(drive.MaxSpeed / drive.MotorRatio, Clutch(config).MaxSpeed);
        var least = Math.Min(drive.MinSpeed / drive.MotorRatio, most);
        WantedSpeed = wanted;
        InputSpeed = setSpeed = Math.Clamp(wanted, least, most);
        MotorSpeed = Math.Clamp(wanted + lead, least, most) * drive.MotorRatio;
    }

    /// <summary>
    /// The share of the slip that is left as a dancer nears its tight stop. A locked clutch cannot pull it in any further.
    /// </summary>
    public static double DancerRoom(in ScanContext context, in LoopState state) =>
        context.FeedbackInput == Input.DancerPosition && state.Diagnosis.Feedback.State == SensorState.Good && !context.Settings.Manual
            ? Math.Clamp((state.Sensors.Dancer.Value + 0.7) / 0.4, -0.7, 1) : 1;

    private void ReadMotor(in ScanContext context) =>
        InputSpeed = context.Config.HasDrive && context.Inputs.IsGood(Input.MotorSpeed)
            ? Math.Abs(context.Inputs[Input.MotorSpeed]) / context.Config.Drive.MotorRatio : setSpeed;

    private void Observe(in ScanContext context, in LoopState state, double expected)
    {
        ref readonly var sensors = ref state.Sensors;
        ref readonly var roll = ref state.Diagnosis.Roll;
        var (config, phase) = (context.Config, state.Station.Phase);
        ReadMotor(context);
        Lag.Follow(ref lagged, MotorSpeed / config.Drive.MotorRatio, context.Dt, config.Drive.ResponseTime / 2);
        lagged = sensors.IsRestart ? MotorSpeed / config.Drive.MotorRatio : lagged;

        // A taut web ties the reel to the line, whose speed has less noise.
        var seesReel = sensors.HasReelSpeed && !roll.IsRatioRejected;
        var reading = sensors.Line.IsReversed ? -Math.Abs(sensors.ReelSpeed.Value) : sensors.ReelSpeed.Value;
        var measured = reading * roll.ReelScale * config.GearRatio;
        var isTied = phase > Phase.TakeUp && roll.State is RollState.Declared or RollState.Verified && roll.ApartTime == 0;
        DeviceSpeed = seesReel && !isTied ? measured : state.TurretReel.IsSpare ? InputSpeed
            : 2 * sensors.Line.Speed / state.Estimator.RollingDiameter * config.GearRatio;

        var reel = seesReel && !sensors.Speeds.IsCoarse ? sensors.Speeds.Reel * roll.ReelScale * config.GearRatio
            : seesReel && sensors.Line.IsMoving ? measured : DeviceSpeed;
        var (slowest, fastest) = context.Inputs.IsGood(Input.MotorSpeed) ? (InputSpeed, InputSpeed)
            : (Math.Min(InputSpeed, lagged), Math.Max(Math.Max(InputSpeed, lagged), MotorSpeed / config.Drive.MotorRatio));
        var isCaughtUp = reel >= slowest - (0.3 * Math.Max(InputSpeed - expected, 0));
        IsLocked = config.Kind.Pulls() ? isCaughtUp && reel <= 1.1 * fastest : config.Kind.UsesClutch() && reel <= -0.7 * slowest;
        IsSlipping = state.Station.IsTensioned && !IsLocked && (config.Kind.UsesClutch() ? phase != Phase.TakeUp || config.HasDancer
            : Math.Abs(reel) > 0.5 * Math.Abs(2 * sensors.Line.Speed / context.Rolls.Max * config.GearRatio)
                && (sensors.Line.IsMoving || Math.Abs(sensors.DancerRate) > 2 * Tuning.StandstillSpeed && reel != 0));
    }
}
