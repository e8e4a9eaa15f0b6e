namespace OpcGateway.Control.Torque;

/// <summary>
/// The feed-forward as a PLC can continue it while the gateway is down, in SI. After s of web, at the speed v and the acceleration a:
/// d = √(D² + Growth × s), current = Current + CurrentSlope × (d − D) + Inertia × a, and motor = SpeedFactor × v ÷ d + Slip.
/// With the other four values, a PLC can also allow for the device and for the noise of v.
/// </summary>
public readonly record struct FallbackLaw(
    double Growth, double Current, double CurrentSlope, double Inertia, double SpeedFactor, double Slip,
    double Lag = 0, double Hysteresis = 0, double MaxCurrent = 0, double FilterTime = 0);

/// <summary>Works out the <see cref="FallbackLaw"/>. It leaves out what changes fast, so a PLC may read it in different scans.</summary>
internal struct Fallback
{
    /// <summary>In s: the time between two updates, and the time constant of the filter on <see cref="offset"/>.</summary>
    private const double Period = 0.2, FilterTime = 1;

    /// <summary>The curve is not straight, so the slopes are those over a usual outage and a usual stop. Both times are in s.</summary>
    private const double OutageTime = 60, StopTime = 15;

    /// <summary>What the current has had over that of the curve at steady speed, which is mostly the hysteresis.</summary>
    private double offset;

    private double sinceUpdate, diameter, target, speedFilterTime;

    public FallbackLaw Law { get; private set; }

    public void Update(in ScanContext context, in LoopState state)
    {
        if (!state.Station.IsTensioned || state.Watch.IsManualOnly)
        {
            this = default;
            Law = new(0, state.Excitation.Current, 0, 0, 0, state.Drive.MotorSpeed, MaxCurrent: context.Config.Device.RatedCurrent);
            return;
        }

        sinceUpdate += context.Dt;
        var hasMoved = Math.Abs(state.Estimator.Diameter - diameter) > 0.002 * diameter
            || Math.Abs(state.Torque.Target - target) > 0.005 * target;
        if (sinceUpdate >= Period || hasMoved)
        {
            var isFirst = diameter == 0;
            (diameter, target) = (state.Estimator.Diameter, state.Torque.Target);
            Law = WithCurrent(context, state, Motion(context, state), isFirst);
            sinceUpdate = 0;
        }
    }

    private readonly FallbackLaw Motion(in ScanContext context, in LoopState state)
    {
        var config = context.Config;
        var growth = state.Estimator.HasThickness ? config.Kind.Growth() * 4 / Math.PI * state.Estimator.Thickness : 0;
        var drive = DriveDemand.Of(config, context.Settings, DriveControl.DrivenDiameter(state));
        var follows = drive.PerLineSpeed > 0 && state.Station.Phase != Phase.TakeUp;
        return new(growth, 0, 0, 0, follows ? drive.PerLineSpeed * diameter : 0, follows ? drive.AtStandstill : state.Drive.MotorSpeed,
            MaxCurrent: config.Device.RatedCurrent);
    }

    private FallbackLaw WithCurrent(in ScanContext context, in LoopState state, in FallbackLaw law, bool isFirst)
    {
        if (state.Excitation.IsManual)
        {
            return law with { Current = state.Excitation.Current };
        }

        var (line, steady) = (state.Sensors.Line, CurrentAt(context, state, diameter, 0));
        if (!line.IsRamping && !state.Excitation.Handover.IsUnderWay)
        {
            Lag.Follow(ref offset, state.Excitation.Current - steady, isFirst ? 1 : sinceUpdate, isFirst ? 0 : FilterTime);
            Lag.Follow(ref speedFilterTime, line.FilterTime, isFirst ? 1 : sinceUpdate, isFirst ? 0 : FilterTime);
        }

        var (speed, model) = (Math.Max(line.TopSpeed, 0.1), state.Identification.ModelFor(context));
        var later = context.Rolls.Clamp(Math.Sqrt(Math.Max((diameter * diameter) + (law.Growth * speed * OutageTime), 0)));
        later = Math.Abs(later - diameter) < 0.001 * diameter ? 0.999 * diameter : later;
        return law with
        {
            Current = Math.Clamp(steady + offset, 0, context.Config.Device.RatedCurrent),
            CurrentSlope = context.Config.Kind.IsFeedRoll() ? 0 : (CurrentAt(context, state, later, 0) - steady) / (later - diameter),
            Inertia = (steady - CurrentAt(context, state, diameter, -speed / StopTime)) / (speed / StopTime),
            Lag = Math.Max(model.Lag(context.Config), 0),
            Hysteresis = model.Hysteresis(context.Config) * context.Config.Device.RatedCurrent,
            FilterTime = Math.Clamp(speedFilterTime, 0.05, 0.6),
        };
    }

    /// <summary>With the taper, the identified curve and the integral part of the feedback.</summary>
    private readonly double CurrentAt(in ScanContext context, in LoopState state, double at, double acceleration)
    {
        var (config, line) = (context.Config, state.Sensors.Line);
        ref readonly var model = ref state.Identification.ModelFor(context);
        var taper = TensionRamp.Tapered(config, context.Settings, at)
            / Math.Max(TensionRamp.Tapered(config, context.Settings, diameter), 1e-9);
        var arm = state.SafeDiameter.Value * at / diameter;
        var reelSpeed = double.CopySign(2 * line.Speed / arm, line.IsReversed ? -1 : 1);
        var demand = TorqueDemand.AtSpeed(config, target * taper, context.AdjacentTension, arm, reelSpeed, model[ModelParameter.Friction]);
        demand = context.IsBasic ? demand with { Friction = 0 }
            : demand.WithMotion(config, new Movement { Acceleration = acceleration }, arm, 0, model.Inertia(context, arm));
        var torque = Math.Max(demand.Total, 0) * Math.Exp(state.Torque.Feedback.Integral);
        return Math.Clamp(config.Device.CurrentFor(torque * model.Factor(config.Device, torque)), 0, config.Device.RatedCurrent);
    }
}
