namespace OpcGateway.Simulation;

/// <summary>A loaded dancer roll between two stops. All is referred to the web, as if the stored length itself moved.</summary>
/// <param name="Storage">The web between the stops.</param>
/// <param name="Load">The tension that balances it.</param>
public sealed record DancerRoll(double Storage, double Load)
{
    /// <summary>A quarter of the roll's own, since it moves by half of the web that it stores.</summary>
    public double Mass { get; init; } = 2;

    /// <summary>Of the guides and the cylinder's seals, as a share of the load.</summary>
    public double Friction { get; init; } = 0.02;

    /// <summary>In N for each m/s.</summary>
    public double Damping { get; init; } = 5;
}

internal sealed class DancerPhysics(DancerRoll roll)
{
    /// <summary>From 0 at the tight stop to the whole storage at the slack one.</summary>
    public double Stored { get; private set; } = roll.Storage;

    public double Speed { get; private set; }

    public double Position => (2 * Stored / roll.Storage) - 1;

    public void Place(double position) => (Stored, Speed) = ((position + 1) / 2 * roll.Storage, 0);

    public void TakeOver(DancerPhysics other) => (Stored, Speed) = (Math.Min(other.Stored, roll.Storage), other.Speed);

    /// <param name="tension">What the web would have if the dancer stood still; negative when slack.</param>
    /// <param name="perSpeed">What each m/s of the dancer adds to that.</param>
    /// <param name="dt">The step.</param>
    public void Step(double tension, double perSpeed, double dt)
    {
        var speed = Solve(roll.Load - tension, perSpeed, dt);
        speed = tension + (perSpeed * speed) < 0 ? Solve(roll.Load, 0, dt) : speed;
        var stored = Math.Clamp(Stored + (speed * dt), 0, roll.Storage);
        (Speed, Stored) = ((stored - Stored) / dt, stored);
    }

    private double Solve(double force, double perSpeed, double dt)
    {
        var (push, friction) = (force + (roll.Mass * Speed / dt), roll.Friction * roll.Load);
        return (push - Math.Clamp(push, -friction, friction)) / ((roll.Mass / dt) + roll.Damping + perSpeed);
    }
}
