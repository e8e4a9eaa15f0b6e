namespace OpcGateway.Control.Heat;

/// <summary>
/// The highest steady line speed at which the station stays within its heat allowance and its speed limits on the present roll. It comes
/// from the settings and the diameter, and not from the heat of the moment, so a line that follows it does not move it.
/// </summary>
internal struct LineSpeedLimit
{
    public const double Highest = 3000 / 60.0;

    /// <summary>The share of each limit that is kept free, since a line follows late. It doubles to clear an alarm.</summary>
    private const double Margin = 0.02;

    /// <summary>The limit moves in steps of about half this share.</summary>
    private const double Resolution = 0.002;

    /// <summary>The time between two checks of a limit that has been confirmed, in s. A new one is checked in the next scan.</summary>
    private const double Period = 0.095;

    /// <summary>The time constant of the filter on <see cref="motorExcess"/>, in s.</summary>
    private const double MotorFilter = 2;

    /// <summary>The share by which MotorSpeed is over what is asked, as when the PLC turns the motor for another shaft too.</summary>
    private double motorExcess;

    private double untilCheck;

    public double Value { get; private set; }

    /// <summary>What this loop alone asks of its motor.</summary>
    public DriveDemand Demand { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        if (!context.Settings.Enabled || context.Inputs.Turret.Duty is ReelDuty.Spare or ReelDuty.Holding)
        {
            this = new LineSpeedLimit { Value = Highest };
            return;
        }

        Demand = DriveDemand.Of(context.Config, context.Settings, state.Estimator.Diameter);
        var drive = DriveDemand.Max(Demand, context.Inputs.SharedDrive);
        WatchMotor(context, state, drive);
        untilCheck -= context.Dt;
        if (Value > 0 && untilCheck > 0 && context.Dt > 0)
        {
            return;
        }

        var station = new Station(context, state, drive, 1 + Math.Max(motorExcess, 0));
        if (Value > 0 && station.Allows(Value) && (Value == Highest || !station.Allows(Value * (1 + Resolution))))
        {
            untilCheck = Period;
            return;
        }

        // Slowing down does not cool a clutch that pulls, so the search begins at the speed limit and halves the range from there.
        var top = Math.Min(station.TopSpeed, Highest);
        var (low, high) = station.IsCool(top) ? (top, top) : (0, top);
        while (high - low > Resolution / 4 * high && high > Tuning.StandstillSpeed)
        {
            var middle = (low + high) / 2;
            (low, high) = station.IsCool(middle) ? (middle, high) : (low, middle);
        }

        Value = low == Highest ? low : low * (1 - (Resolution / 2));
    }

    private void WatchMotor(in ScanContext context, in LoopState state, DriveDemand drive)
    {
        var config = context.Config;
        var asked = Math.Max(drive.At(Math.Abs(state.Sensors.Line.Speed)), config.Drive.MinSpeed) / config.Drive.MotorRatio;
        if (!context.Inputs.IsGood(Input.MotorSpeed) || asked <= 0)
        {
            motorExcess = 0;
        }
        else if (state.State == StationState.Running && !state.Sensors.Line.IsRamping)
        {
            Lag.Follow(ref motorExcess, (state.Drive.InputSpeed / asked) - 1, context.Dt, MotorFilter);
        }
    }

    /// <summary>The station on its present roll, at any steady line speed. Shaft speeds are at the device.</summary>
    private readonly struct Station
    {
        private readonly LoopConfig config;
        private readonly DriveDemand drive;
        private readonly double diameter, tension, adjacent, friction, ambient, motorFactor, share;
        private readonly double? manualTorque;

        public Station(in ScanContext context, in LoopState state, DriveDemand drive, double motorFactor)
        {
            (config, this.drive, this.motorFactor) = (context.Config, drive, motorFactor);
            (diameter, adjacent, ambient) = (state.Estimator.Diameter, context.AdjacentTension, state.Heat.Ambient);
            tension = TensionRamp.Tapered(config, context.Settings, diameter);
            friction = context.IsBasic ? 0 : state.Identification.InUse[ModelParameter.Friction];
            manualTorque = state.Excitation.IsManual ? state.Excitation.DeliveredTorque : null;
            share = 1 - (state.Alarms.IsActive(Alarm.DissipationExceeded) || state.Alarms.IsActive(Alarm.Overspeed) ? 2 * Margin : Margin);

            var shaft = Math.Min(config.Device.MaxSpeed, config.Bias?.Device.MaxSpeed ?? double.PositiveInfinity);
            var motor = Math.Min(config.Drive.MaxSpeed, DriveControl.Clutch(config).MaxSpeed * config.Drive.MotorRatio) / motorFactor;

            // The motor must keep ahead of a shaft that it pulls. One of fixed speed does so only until the slip is used up.
            var byMotor = !config.HasDrive || config.Kind == StationKind.ReverseUnwinder ? double.PositiveInfinity
                : drive.PerLineSpeed > 0 ? (motor - drive.AtStandstill) / drive.PerLineSpeed
                : ((Math.Min(drive.AtStandstill, motor) / config.Drive.MotorRatio) - DriveControl.Clutch(config).MinSlip) / PerLineSpeed;
            TopSpeed = Math.Max(share * Math.Min(shaft / PerLineSpeed, byMotor), 0);
        }

        public double TopSpeed { get; }

        private double PerLineSpeed => 2 / diameter * config.GearRatio;

        public bool Allows(double lineSpeed) => lineSpeed <= TopSpeed && IsCool(lineSpeed);

        public bool IsCool(double lineSpeed)
        {
            var (device, shaft) = (config.Device, lineSpeed * PerLineSpeed);
            var motor = Math.Min(motorFactor * Math.Max(drive.At(lineSpeed), config.Drive.MinSpeed), config.Drive.MaxSpeed);
            var input = Math.Min(motor / config.Drive.MotorRatio, DriveControl.Clutch(config).MaxSpeed);
            var slip = config.Kind.Pulls() ? input - shaft : config.Kind.UsesClutch() ? input + shaft : shaft;
            var demand = TorqueDemand.AtSpeed(config, tension, adjacent, diameter, shaft / config.GearRatio, friction);
            var torque = manualTorque ?? Math.Min(Math.Max(demand.Steady, device.IdlingTorque), device.RatedTorque);
            if (torque * slip > share * device.Allowance(config.Kind.UsesClutch() ? input : shaft, ambient))
            {
                return false;
            }

            var isBiasDriven = config.Kind == StationKind.Infeed;
            return config.Bias is not { Device: var unit } || Math.Min(demand.Bias * config.Count, unit.RatedTorque)
                * (isBiasDriven ? input - shaft : shaft) <= share * unit.Allowance(isBiasDriven ? input : shaft, ambient);
        }
    }
}
