using OpcGateway.Clutches;

namespace OpcGateway.Control.Torque;

/// <summary>The tension to aim for now. A web span is a spring with hardly any damping, so the target never steps.</summary>
internal struct TensionRamp
{
    private double scale;

    public double Target { get; private set; }

    /// <summary>Whether the target is still on its way to a new value.</summary>
    public readonly bool IsChanging => scale > 0;

    /// <summary>The setpoint after taper.</summary>
    public static double Tapered(LoopConfig config, in LoopSettings settings, double diameter)
    {
        var start = Math.Max(config.Rolls(settings).Core, config.Tension.TaperStart);
        return settings.TensionSetpoint * (config.Kind.IsFeedRoll() || config.HasDancer ? TaperProfile.None : settings.TaperProfile) switch
        {
            TaperProfile.Linear => Taper.Linear(settings.TaperAmount, Math.Max(diameter, start), start, config.Reel.MaxDiameter),
            TaperProfile.Hyperbolic => Taper.Hyperbolic(settings.TaperAmount, Math.Max(diameter, start), start),
            TaperProfile.Table when !config.Tension.TaperTable.IsEmpty => Polyline.At(config.Tension.TaperTable.AsSpan(), diameter),
            _ => 1,
        };
    }

    /// <summary>A dancer's load sets the tension, whatever the line does.</summary>
    public static double Goal(in ScanContext context, double diameter, in Movement line) =>
        Tapered(context.Config, context.Settings, diameter) * context.Inputs.Turret.TensionFactor
        * (context.Config.HasDancer ? 1 : !line.IsMoving ? context.Settings.StallTension
            : line.IsSlowing ? context.Config.Tension.StopGain : 1);

    public void JumpTo(double tension) => (Target, scale) = (tension, 0);

    public void MoveTo(double goal, double rampTime, double dt)
    {
        var target = Target;
        scale = Math.Max(scale, Math.Max(target, goal));
        Lag.Slew(ref target, goal, rampTime > 0 ? scale * dt / rampTime : scale);
        Target = target;
        if (Math.Abs(goal - target) <= 1e-9 * goal)
        {
            JumpTo(goal);
        }
    }
}
