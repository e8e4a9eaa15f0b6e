namespace OpcGateway.Control.Torque;

/// <summary>Holds a dancer in the middle. <see cref="Gains.Pid"/> has the gains.</summary>
internal struct DancerControl
{
    /// <summary>How fast the dancer is brought in from where it started, in m/s of web, and how far ahead of it the aim may get.</summary>
    private const double Approach = 0.12, Ahead = 0.2;

    /// <summary>The tension that a light dancer is built for, for each kg of its mass at the web.</summary>
    private const double TensionPerMass = 200;

    /// <summary>The most that is added to the torque to cross the hysteresis, as a share of it.</summary>
    private const double LargestCrossing = 0.2;

    private double aim;
    private bool isHolding;

    /// <summary>Whether it hangs calmly in the web, or a brake can do no more for it at standstill.</summary>
    public bool IsSettled { get; private set; }

    /// <param name="context">The scan.</param>
    /// <param name="state">The loop.</param>
    /// <param name="mass">Of the roll, at the web.</param>
    /// <param name="isBlind">Whether the dancer's sensor is not to be used.</param>
    /// <returns>The rate of the trim's logarithm, and the torque to add at one device.</returns>
    public (double Rate, double Steering) Update(in ScanContext context, in LoopState state, double mass, bool isBlind)
    {
        ref readonly var sensors = ref state.Sensors;
        var (config, half, position) = (context.Config, context.Config.DancerStorage / 2, sensors.Dancer.Value);
        var (tension, arm) = (Math.Max(state.Torque.Target, 1e-3), state.SafeDiameter.Value / 2 / config.Leverage);

        // The lead cancels one lag. The coil and the powder have two, which leaves about a sixth of their sum.
        var lag = state.Identification.Estimate.Lag(config);
        var lags = TorqueLead.LagLeft(lag) + (lag / 6) + Tuning.SignalDelay + sensors.Dancer.UpdateTime + SensorStage.DancerFilter;
        var (kd, kp, ki) = Gains.Pid(mass + (tension / TensionPerMass), tension, config.DancerStorage, lags, context.Settings.Response);
        var margin = tension * (config.Tension.Limit - 1) / 2;
        if (isBlind)
        {
            // It can only keep the reel at the line's speed, so that the dancer meets its stop gently.
            var seesReel = sensors.HasReelSpeed && !state.Diagnosis.Roll.IsRatioRejected;
            var rateBySpeeds = seesReel ? -context.Direction * state.Estimator.Mismatch : 0;
            isHolding = false;
            return (0, arm * Math.Clamp(kd * rateBySpeeds, -tension, margin));
        }

        // A brake cannot pull its dancer in at standstill. When Run falls, the dancer is let down to its slack stop.
        var isLetDown = !context.Inputs.IsOn(Input.Run) && !sensors.Line.IsMoving;
        var canPull = config.Kind.UsesClutch() || sensors.Line.IsMoving;
        var before = aim = isHolding ? aim : Math.Min(position, 0.8);
        var waits = (aim > 0 && !canPull) || (position - aim) * Math.Sign(aim) > Ahead;
        var approach = Math.Min(config.Kind.UsesClutch() || isLetDown || aim < 0 ? Approach : Math.Abs(sensors.Line.Speed) / 2, Approach);
        Lag.Slew(ref aim, isLetDown ? 1 + Ahead : 0, waits && !isLetDown ? 0 : Math.Min(approach / half, 0.3) * context.Dt);
        var (error, rate) = ((position - aim) * half, sensors.DancerRate - (context.Dt > 0 ? (aim - before) * half / context.Dt : 0));
        (isHolding, IsSettled) = (true, !canPull || (Math.Abs(position) < 0.5 && Math.Abs(sensors.DancerRate) < Approach));

        // At a stop the dancer says no more of the error. Neither does it behind a locked clutch, or a brake that holds its reel against a
        // running line, where the torque can only be too high. The integral then moves as fast as the proportional part can catch it.
        var isAtStop = Math.Abs(position) >= SensorStage.DancerStop && position * sensors.DancerRate > -Tuning.StandstillSpeed;
        var isTooHigh = !state.Drive.IsSlipping && canPull && error < 0;
        var search = Math.Clamp(kp * half / tension, 0.05, 0.3) / (2 * (lags + (lag / 2)));

        // At constant slip too much torque does a winder no harm, since its drive stops the dancer. So it falls slowly, and rises
        // fast as soon as the dancer nears its slack stop, with a step across the hysteresis.
        var isStoppedByDrive = config.Kind.Pulls() && config.Drive.Mode == DriveMode.ConstantSlip;
        var (rise, fall) = isStoppedByDrive ? (0.2 / (lags + (lag / 2)), 0.15 * search) : (search, 2 * search);
        var nearsSlackStop = isStoppedByDrive && rate > 0 && error + (rate * lags) > half / 2;
        var growth = isTooHigh ? -fall : isAtStop ? position > 0 ? rise : -search
            : nearsSlackStop ? rise : Math.Clamp(ki * error / tension, -0.5, 0.3);

        // More torque does nothing while the device does not slip. A sensor may also lie about a stop.
        var acts = !isLetDown && (growth < 0 || state.Drive.IsSlipping);
        var crossing = nearsSlackStop ? tension * Math.Min(state.Identification.Balance.Backlash, LargestCrossing) : 0;
        return (acts ? growth : 0, arm * Math.Min((kp * error) + (kd * rate) + crossing, isAtStop ? margin : tension));
    }
}
