namespace OpcGateway.Control.Identification;

/// <summary>
/// The balance of torques at the reel: what the current should give, against what the tension, the friction and the inertia take. All
/// its signals pass the same filter, so that it holds in ramps too.
/// </summary>
internal struct TorqueBalance
{
    /// <summary>The time constant of each of the filter's two poles, in s.</summary>
    public const double FilterTime = 0.25;

    private HysteresisModel iron;
    private TwoPoleFilter asked, perHysteresis, reading, speed;
    private double arrived, arrivedPerHysteresis;
    private double moreLag;
    private double scatter, slowMiss;
    private bool isStarted;

    public void Interrupt() => isStarted = false;

    /// <param name="context">The scan.</param>
    /// <param name="current">What the coil was given.</param>
    /// <param name="measured">The tension; or with <see cref="Input.MotorTorque"/>, the torque at one device.</param>
    /// <param name="webSpeed">At the reel.</param>
    /// <param name="model">With the lag and the hysteresis.</param>
    public void Add(in ScanContext context, double current, double measured, double webSpeed, in MachineModel model)
    {
        var given = iron.Follow(context, current, model, isFresh: !isStarted);
        var (powder, share) = isStarted ? (Lag.Share(context.Dt, given.PowderLag), Lag.Share(context.Dt, FilterTime)) : (1, 1);
        arrived += (given.Torque - arrived) * powder;
        arrivedPerHysteresis += (given.PerHysteresis - arrivedPerHysteresis) * powder;
        asked.Add(arrived, share);
        perHysteresis.Add(arrivedPerHysteresis, share);
        reading.Add(measured, share);
        speed.Add(webSpeed, share);
        (moreLag, isStarted) = (given.MoreLag, true);
    }

    public readonly BalanceSample Sample(in ScanContext context, in LoopState state, Input source)
    {
        var (config, diameter, line) = (context.Config, state.Estimator.Diameter, state.Sensors.Line);
        var reelSpeed = double.CopySign(2 * speed.Value / diameter, line.IsReversed ? -1 : 1);
        var steady = TorqueDemand.AtSpeed(config, reading.Value, context.AdjacentTension, diameter, reelSpeed);
        var growth = TorqueDemand.Growth(config, speed.Value, diameter, state.Estimator.Thickness);
        var perInertia = context.Direction * 2 * (speed.Rate - (speed.Value * growth)) / (diameter * config.Leverage);

        // The slope of a filtered signal has about a third of the noise of a first-order filter's, for each time constant.
        var payoutNoise = state.Sensors.Dancer.NoiseAfter(FilterTime) * config.DancerStorage / 2 / FilterTime;
        var slopeNoise = ((state.Sensors.LineSpeed.NoiseAfter(FilterTime) + payoutNoise) / FilterTime) + (0.002 * line.TopSpeed);
        var isMotor = source == Input.MotorTorque;
        return new BalanceSample
        {
            Device = config.Device,
            Asked = asked.Value,
            AskedRate = asked.Rate,
            MoreLag = moreLag,
            Torque = isMotor ? reading.Value : steady.Steady + (perInertia * RollInertia.Configured(context, diameter)),
            PerHysteresis = perHysteresis.Value,
            PerFriction = isMotor ? 0 : context.Direction * Math.Sign(reelSpeed) / config.Leverage,
            PerInertia = isMotor ? 0 : perInertia,
            Shape = RollInertia.Shape(context.Rolls, diameter),
            Deviation = ((config.HasDancer ? 0.02 : 0.007) * asked.Value) + (0.001 * config.Device.RatedTorque)
                + (0.03 * Math.Abs(asked.Rate)) + scatter,
            IsRamping = Math.Abs(speed.Rate) > 3 * slopeNoise,
        };
    }

    /// <summary>Measures how much the miss swings, by run-out and by the roll's bounce.</summary>
    /// <returns>The miss without that swing.</returns>
    public double Watch(double miss, double dt)
    {
        Lag.Follow(ref slowMiss, miss, dt, 1);
        Lag.Follow(ref scatter, Math.Abs(miss - slowMiss), dt, 3);
        return slowMiss;
    }

    private struct TwoPoleFilter
    {
        private double first;

        public double Value { get; private set; }

        public readonly double Rate => (first - Value) / FilterTime;

        public void Add(double input, double share)
        {
            first += (input - first) * share;
            Value += (first - Value) * share;
        }
    }
}
