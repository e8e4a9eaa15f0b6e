namespace OpcGateway.Control.Lines;

/// <summary>Two winders or two unwinders, of which one has the web.</summary>
public sealed record TurretConfig : ILinePartConfig
{
    public required string Name { get; init; }

    public string? Title { get; init; }

    /// <summary>Reel 0 and reel 1.</summary>
    public required IReadOnlyList<LoopConfig> Loops { get; init; }

    /// <summary>The surface speed of a winder's empty core before the cut, as a share of the line speed.</summary>
    public double Predrive { get; init; } = 1.01;

    /// <summary>A winder's tension during <see cref="CutTime"/>, as a share of its target.</summary>
    public double CutTension { get; init; } = 1.15;

    /// <summary>How long a transfer lasts, in s.</summary>
    public double CutTime { get; init; } = 0.5;

    public bool IsWinder => Loops[0].Kind == StationKind.Winder;

    public SignalSet Signals => SignalSet.Turret;

    public double InputTimeout => Loops.Min(loop => loop.InputTimeout);
}
