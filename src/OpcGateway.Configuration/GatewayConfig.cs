using OpcGateway.Clutches.Catalogue;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Storage;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Configuration;

/// <summary>A complete, checked configuration. Its paths are absolute.</summary>
public sealed record GatewayConfig
{
    public required ServerConfig Server { get; init; }

    public required WebConfig Web { get; init; }

    public required LogConfig Log { get; init; }

    /// <summary>The data directory, and the <c>history</c> section.</summary>
    public required StoreOptions Storage { get; init; }

    /// <summary>The <c>report</c> section.</summary>
    public required ReportCalendar Calendar { get; init; }

    /// <summary>Null without an <c>mqtt</c> section.</summary>
    public required MqttConfig? Mqtt { get; init; }

    /// <summary>The file that it was read from, for messages that name a command to run.</summary>
    public required string File { get; init; }

    public required string CertificateDirectory { get; init; }

    public required TimeSpan ScanPeriod { get; init; }

    /// <summary>The built-in models, with those of the user's <c>catalog</c> file.</summary>
    public required Catalog Catalog { get; init; }

    public required IReadOnlyList<LoopConfig> Loops { get; init; }

    public IReadOnlyList<LineConfig> Lines { get; init; } = [];

    /// <summary>The loops, and then each line with its parts.</summary>
    public IEnumerable<IUnitConfig> Units => [.. Loops, .. Lines.SelectMany(line => line.Parts.Prepend<IUnitConfig>(line))];

    public required IReadOnlyList<LinkConfig> Links { get; init; }

    /// <summary>Null when it is off.</summary>
    public required ModbusServerConfig? ModbusServer { get; init; }

    /// <summary>The file's keys and values, which a reload compares. It is set once the file is known to be valid.</summary>
    public Changes.ConfigSnapshot ConfigSnapshot { get; init; } = null!;

    public string DataDirectory => Storage.Directory;

    /// <summary>The loop that a user named, in any letter case.</summary>
    public LoopConfig Loop(string name) => Loops.FirstOrDefault(loop => loop.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"The configuration has no loop {PlainText.Quote(name)}.{Spelling.Suggest(name, Loops.Select(loop => loop.Name))}");

    /// <summary>The line that a user named, in any letter case.</summary>
    public LineConfig Line(string name) => Lines.FirstOrDefault(line => line.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new InputException(
            $"The configuration has no line {PlainText.Quote(name)}.{Spelling.Suggest(name, Lines.Select(line => line.Name))}");

    /// <summary>A feed roll as it works in its line: the setpoints of its adjacent loops are the tension on its other side.</summary>
    public LoopConfig WithAdjacentTension(LoopConfig loop)
    {
        // Only one reel of a turret has the web.
        var spares = Lines.SelectMany(line => line.Turrets).Select(turret => turret.Loops[1].Name).ToHashSet();
        var sum = loop.Tension.AdjacentLoops.Select(Loop).Where(other => !spares.Contains(other.Name))
            .Sum(other => other.Settings.TensionSetpoint);
        return loop.Tension.AdjacentLoops.IsEmpty ? loop : loop with { Tension = loop.Tension with { Adjacent = sum } };
    }

    /// <summary>The other loops that this loop's inverter turns.</summary>
    public IReadOnlyList<LoopConfig> OnSameDrive(string loop) =>
    [
        .. Lines.SelectMany(line => line.Drives).Where(drive => drive.Loops.Any(member => member.Name == loop))
            .SelectMany(drive => drive.Loops).Where(member => member.Name != loop),
    ];

    /// <summary>Null for a loop that is in no line.</summary>
    public LineConfig? LineOf(string loop) => Lines.FirstOrDefault(line => line.Loops.Any(member => member.Name == loop));
}
