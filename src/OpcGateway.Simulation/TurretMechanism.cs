namespace OpcGateway.Simulation;

/// <summary>What the PLC moves on a turret: the arms, the knife with its nip, and an unwinder's belt.</summary>
public sealed class TurretMechanism
{
    /// <summary>The time that the belt takes to bring a roll up to the line's speed, in s.</summary>
    private const double BeltTime = 5;

    private readonly Plant[] reels;
    private (double Length, double Time, double Elapsed) turn;
    private double? beltRunning;

    public TurretMechanism(Plant first, Plant second)
    {
        reels = [first, second];
        second.Break();
    }

    /// <summary>The reel that has the web, or would have it after a missed transfer: 0 or 1.</summary>
    public int ActiveReel { get; private set; }

    public Plant Active => reels[ActiveReel];

    public Plant Spare => reels[1 - ActiveReel];

    public bool IsTurning => turn.Elapsed < turn.Time;

    /// <summary>The belt's speed as a share of the line's.</summary>
    public double BeltShare { get; set; } = 1;

    /// <summary>How fast the web's path between the line and the active reel grows, in m/s.</summary>
    internal double PathRate { get; private set; }

    /// <summary>Turns the arms, which makes the path longer by this length. They start and stop without a jolt.</summary>
    public void Turn(double length, double time) => turn = (length, time, 0);

    public void StartBelt() => beltRunning = 0;

    public void StopBelt() => beltRunning = null;

    /// <summary>Takes the roll off the spare reel, and puts on one of this diameter.</summary>
    public void Reload(double diameter)
    {
        Spare.LoadRoll(diameter);
        Spare.Break();
    }

    /// <param name="misses">Whether the web fails to stick to the spare reel, so that neither has it.</param>
    public void Cut(bool misses = false)
    {
        (Spare.BeltSpeed, beltRunning) = (null, null);
        if (!misses)
        {
            Spare.TakeWeb(Active);
        }

        Active.Break();
        ActiveReel = 1 - ActiveReel;
    }

    internal bool Has(Plant plant) => reels.Contains(plant);

    internal void Step(double lineSpeed, double dt)
    {
        turn.Elapsed += dt;
        PathRate = IsTurning ? turn.Length / turn.Time * (1 - Math.Cos(Math.Tau * turn.Elapsed / turn.Time)) : 0;
        beltRunning += dt;
        Spare.BeltSpeed = beltRunning is { } time ? BeltShare * lineSpeed * Math.Min(time / BeltTime, 1) : null;
    }
}
