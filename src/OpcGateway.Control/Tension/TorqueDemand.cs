using OpcGateway.Clutches;
using OpcGateway.Control.Motion;

namespace OpcGateway.Control.Tension;

/// <summary>The torque that one device must give for a tension, term by term. docs/control.md has the balance that it comes from.</summary>
internal readonly record struct TorqueDemand(double Tension, double Friction, double Bias)
{
    public double Inertia { get; init; }

    /// <summary>How fast the roll's growth changes the torque, in N·m/s.</summary>
    public double GrowthRate { get; init; }

    /// <summary>What inertia will have added to it by the time that it arrives.</summary>
    public double InertiaChange { get; init; }

    public double Steady => Tension + Friction + Bias;

    public double Total => Steady + Inertia;

    /// <summary>At constant speed. A negative <paramref name="reelSpeed"/> turns the friction round.</summary>
    public static TorqueDemand AtSpeed(LoopConfig config, double tension, double adjacentTension, double diameter, double reelSpeed)
    {
        var arm = diameter / 2 / config.Leverage;
        var friction = double.CopySign(Polyline.At(config.Reel.Friction.AsSpan(), Math.Abs(reelSpeed)), reelSpeed);
        return new TorqueDemand(
            Tension: (config.Kind.IsFeedRoll() ? tension - adjacentTension : tension) * arm,
            Friction: (config.Kind.Pulls() ? friction : -friction) / config.Leverage,
            Bias: (config.Bias?.Force ?? 0) * arm);
    }

    /// <summary>Adds what it takes to change the speed of the reel and of the web on it.</summary>
    public TorqueDemand WithMotion(LoopConfig config, in LoopSettings settings, in LineMotion line, double diameter, double thickness)
    {
        var radius = diameter / 2;
        var (outer, inner) = (radius * radius, config.Reel.CoreDiameter * config.Reel.CoreDiameter / 4);
        var inertia = config.Reel.Inertia + (Math.PI / 2 * config.Density * settings.Width * ((outer * outer) - (inner * inner)));
        var perAcceleration = (config.Kind.Pulls() ? inertia : -inertia) / (radius * config.Leverage);

        // The radius gains one thickness a turn, so the reel changes speed even while the line does not.
        var growth = line.IsMoving ? config.Kind.Growth() * thickness * line.Speed / (Math.Tau * outer) : 0;
        return this with
        {
            Inertia = perAcceleration * (line.Acceleration - (line.Speed * growth)),
            InertiaChange = perAcceleration * line.AccelerationChange,
            GrowthRate = Tension * growth,
        };
    }
}
