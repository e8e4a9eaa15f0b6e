using OpcGateway.Clutches;

namespace OpcGateway.Control.Torque;

/// <summary>The torque that one device must give for a tension, term by term. docs/control.md has the balance that it comes from.</summary>
internal readonly record struct TorqueDemand(double Tension, double Friction, double Bias)
{
    public double Inertia { get; init; }

    /// <summary>What a dancer's controller asks for on top.</summary>
    public double Steering { get; init; }

    /// <summary>How fast the roll's growth changes the torque, in N·m/s.</summary>
    public double GrowthRate { get; init; }

    /// <summary>What inertia will have added to it by the time that it arrives.</summary>
    public double InertiaChange { get; init; }

    /// <summary>Whether the inertia torque comes from a supplied acceleration.</summary>
    public bool IsClean { get; init; }

    public double Steady => Tension + Friction + Bias;

    public double Total => Steady + Inertia + Steering;

    /// <summary>At constant speed. A negative <paramref name="reelSpeed"/> turns the friction round.</summary>
    public static TorqueDemand AtSpeed(
        LoopConfig config, double tension, double adjacentTension, double diameter, double reelSpeed, double moreFriction = 0)
    {
        var arm = diameter / 2 / config.Leverage;
        var friction = Polyline.At(config.Reel.Friction.AsSpan(), Math.Abs(reelSpeed)) + moreFriction;
        friction = double.IsNegative(reelSpeed) ? -friction : friction;
        return new TorqueDemand(
            Tension: (config.Kind.IsFeedRoll() ? tension - adjacentTension : tension) * arm,
            Friction: (config.Kind.Pulls() ? friction : -friction) / config.Leverage,
            Bias: (config.Bias?.Force ?? 0) * arm);
    }

    /// <summary>How fast the radius grows, as a share of itself: one thickness a turn.</summary>
    public static double Growth(LoopConfig config, double speed, double diameter, double thickness) =>
        config.Kind.Growth() * thickness * speed * 2 / (Math.PI * diameter * diameter);

    /// <summary>Adds what it takes to change the speed of the reel and of the web on it.</summary>
    public TorqueDemand WithMotion(LoopConfig config, in Movement line, double diameter, double thickness, double inertia)
    {
        var perAcceleration = (config.Kind.Pulls() ? inertia : -inertia) * 2 / (diameter * config.Leverage);

        // As the radius changes, so does the reel's speed, even while the line's does not.
        var growth = line.IsMoving ? Growth(config, line.Speed, diameter, thickness) : 0;
        return this with
        {
            Inertia = perAcceleration * (line.Acceleration - (line.Speed * growth)),
            InertiaChange = perAcceleration * line.AccelerationChange,
            IsClean = line.IsSupplied && !config.HasDancer,
            GrowthRate = Tension * growth,
        };
    }
}
