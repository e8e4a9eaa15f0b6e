using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Configuration.Links;

/// <summary>Makes the tags of one entry of a link's <c>blocks</c>.</summary>
internal sealed class BlockReader(UnitNames units, IReadOnlyList<LineConfig> lines)
{
    private readonly HashSet<string> inLines = [.. lines.SelectMany(line => line.Loops).Select(loop => loop.Name)];

    /// <summary>Null when the entry has errors.</summary>
    public (VersionTag Version, List<(TagMap Map, bool IsWritten)> Tags)? Read(string key, YamlValue entry, ProtocolKeys protocol)
    {
        var start = entry.IsDeclaring ? entry.Text() : entry.Required().Text();
        if (start is null || units.Find(key, entry) is not { } name || units.Config(name) is not { } unit)
        {
            return null;
        }

        var block = DataBlock.Of(unit.Signals);
        try
        {
            var address = TagReader.Parse(protocol, start);
            TagMap MapOf(BlockMember member) => protocol.MapMember(new(name, member.Signal, address), member);
            return (
                new(MapOf(DataBlock.VersionMember), block.Version),
                [.. block.Members.Where(member => IsUsed(unit, member.Signal)).Select(member => (MapOf(member), member.IsWritten))]);
        }
        catch (FormatException error)
        {
            entry.Error($"a block cannot start at {PlainText.Quote(start)}: {error.Message}");
            return null;
        }
    }

    /// <summary>A member that the PLC leaves at 0 must not count as a sensor's reading, nor hide an input of the line.</summary>
    private bool IsUsed(IUnitConfig unit, Signal signal) =>
        unit is not LoopConfig loop || signal is not InputSignal input || Uses(loop, input.Id);

    private bool Uses(LoopConfig loop, Input input) => input switch
    {
        Input.ReelSpeed => !loop.Kind.IsFeedRoll() && loop.DiameterSource == DiameterSource.SpeedRatio,
        Input.MeasuredDiameter => loop.DiameterSource == DiameterSource.Sensor,
        Input.MeasuredTension or Input.ZeroTension => loop.Tension.Feedback,
        Input.DancerPosition => loop.HasDancer,
        Input.MotorTorque => loop.Drive.TorqueFeedback,
        _ => !inLines.Contains(loop.Name) || SignalSet.Line.Of(input) is null,
    };
}
