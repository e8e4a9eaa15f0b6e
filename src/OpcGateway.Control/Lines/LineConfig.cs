namespace OpcGateway.Control.Lines;

/// <summary>One machine. The reader of the configuration file has checked that its parts fit together.</summary>
public sealed record LineConfig : IUnitConfig
{
    public const int MaxLoops = 64;
    public const string UnknownManufacturer = "Unknown";

    public required string Name { get; init; }

    public string? Title { get; init; }

    /// <summary>From the machine's nameplate.</summary>
    public string Manufacturer { get; init; } = UnknownManufacturer;

    /// <summary>From the machine's nameplate. Without it, the name stands for it.</summary>
    public string? SerialNumber { get; init; }

    /// <summary>In the order of the web.</summary>
    public required IReadOnlyList<LoopConfig> Loops { get; init; }

    public IReadOnlyList<SharedDriveConfig> Drives { get; init; } = [];

    public IReadOnlyList<TurretConfig> Turrets { get; init; } = [];

    /// <summary>Its units other than loops.</summary>
    public IEnumerable<ILinePartConfig> Parts => [.. Drives, .. Turrets];

    public SignalSet Signals => SignalSet.Line;

    public double InputTimeout => Loops.Min(loop => loop.InputTimeout);
}

/// <summary>A unit that decides something for several loops of one line.</summary>
public interface ILinePartConfig : IUnitConfig
{
    IReadOnlyList<LoopConfig> Loops { get; }
}

/// <summary>One inverter that turns the clutches of several loops. They all describe the same motor.</summary>
public sealed record SharedDriveConfig : ILinePartConfig
{
    public required string Name { get; init; }

    public string? Title { get; init; }

    public required IReadOnlyList<LoopConfig> Loops { get; init; }

    public SignalSet Signals => SignalSet.Drive;

    public double InputTimeout => Loops.Min(loop => loop.InputTimeout);
}
