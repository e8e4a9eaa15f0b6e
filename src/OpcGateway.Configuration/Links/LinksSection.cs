using OpcGateway.Configuration.Loops;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Server;

namespace OpcGateway.Configuration.Links;

/// <summary>Reads the <c>links</c> section, and checks the links against each other.</summary>
internal sealed class LinksSection(UnitNames units, BlockReader blocks, TimeSpan scanPeriod)
{
    public const int MaxLinks = 500;

    private readonly Dictionary<string, int> names = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, int> sources = [];

    /// <summary>The tags by PLC and address, because two links may connect to the same PLC.</summary>
    private readonly Dictionary<(string Plc, string Place), (TagMap Map, int Line, bool IsWritten)> places = [];

    public List<LinkConfig> Read(YamlValue list)
    {
        if (list.Items().Count > MaxLinks)
        {
            list.Error($"there can be at most {MaxLinks} links, not {list.Items().Count}.");
            return [];
        }

        List<(YamlValue Entry, LinkConfig Link)> links = [];
        foreach (var entry in list.Items())
        {
            if (ReadLink(entry) is { } link)
            {
                links.Add((entry, link));
            }
        }

        SharedLines.Check(links, units, scanPeriod);
        return links.ConvertAll(each => each.Link);
    }

    private static IEnumerable<string> PlacesOf(TagMap map) => map.Address.Places(map.Type);

    private LinkConfig? ReadLink(YamlValue entry)
    {
        var name = ReadName(entry["name", "Up to 64 letters, digits, `_` and `-`"]);
        var chosen = entry["protocol", "It decides which further keys there are"].Required().Choice([.. Protocols.All.Select(p => p.Name)]);
        foreach (var protocol in Protocols.All)
        {
            entry.DeclareVariant("protocol", protocol.Name, link => ReadLink(link, name, protocol.Read(link)));
            if (protocol.Name == chosen)
            {
                return ReadLink(entry, name, protocol.Read(entry));
            }
        }

        entry.SkipUnknownKeys();
        return null;
    }

    private LinkConfig? ReadLink(YamlValue entry, string? name, ProtocolKeys protocol)
    {
        var endpoint = protocol.Endpoint;
        var plc = endpoint?.Device ?? entry.Path;
        var period = entry["period", "From one cycle to the next. A link never cycles faster than the scan"]
            .Time(Unit.Millisecond, Bounds.Between(1, 5000), or: LinkConfig.DefaultPeriod);
        var timeout = entry["timeout", "For one answer. Connecting may take at least 3 s, and each step of an OPC UA login 15 s"]
            .Time(Unit.Millisecond, Bounds.Between(1, 60_000), or: protocol.DefaultTimeout);
        var tags = new TagReader(units, protocol);
        var reads = ReadTags(
            entry["read", "`Loop.Inputs.Name` or `Loop.Settings.Name`, each with a tag. `Loop` may also be a line or its part"],
            tags, plc, isWritten: false);
        var writes = ReadTags(
            entry["write", "`Loop.Outputs.Name`, `Loop.Utilization.Name` or `Loop.Settings.Name`, each with a tag"],
            tags, plc, isWritten: true);
        var versions = ReadBlocks(
            entry["blocks", "Loops, lines and their parts, each with the start of its [standard data block](plc-blocks.md)"],
            protocol, plc, reads, writes);
        if (!entry["read"].Exists && !entry["write"].Exists && !entry["blocks"].Exists && protocol.WithoutTags is { } cause)
        {
            entry["read"].Error(cause);
        }

        CheckTiming(entry["period"], period > scanPeriod ? period : scanPeriod, reads);
        return name is null || endpoint is null ? null
            : new(name, endpoint, reads, writes) { Versions = versions, Period = period, Timeout = timeout };
    }

    private string? ReadName(YamlValue value)
    {
        var name = LoopReader.ReadName(value);
        if (ModbusServer.LinkName.Equals(name, StringComparison.OrdinalIgnoreCase))
        {
            value.Error($"{PlainText.Quote(name)} names a part of the gateway itself. Choose another name.");
        }
        else if (name is not null && !names.TryAdd(name, value.Line))
        {
            value.Error($"the link on line {names[name]} is named {PlainText.Quote(name)} too.");
        }

        return name;
    }

    private List<TagMap> ReadTags(YamlValue section, TagReader tags, string plc, bool isWritten)
    {
        List<TagMap> maps = [];
        foreach (var (key, value) in section.Entries())
        {
            if (tags.Read(key, value, isWritten) is { } map)
            {
                maps.Add(map);
                Claim(value, map, plc, isWritten);
            }
        }

        return maps;
    }

    /// <summary>Adds the blocks' members to the tags. A signal that is already under <c>read</c> stays as it is there.</summary>
    private List<VersionTag> ReadBlocks(YamlValue section, ProtocolKeys protocol, string plc, List<TagMap> reads, List<TagMap> writes)
    {
        List<VersionTag> versions = [];
        var listed = reads.Select(map => map.Path).ToHashSet();
        foreach (var (key, value) in section.Entries())
        {
            if (blocks.Read(key, value, protocol) is not var (version, members))
            {
                continue;
            }

            // One error for a block is enough. Its version is checked as a written tag, so that no two blocks can share it.
            var errors = value.File.ErrorCount;
            versions.Add(version);
            CheckOverlap(value, version.Map, plc, isWritten: true);
            foreach (var (map, isWritten) in members.Where(member => member.IsWritten || !listed.Contains(member.Map.Path))
                .TakeWhile(_ => value.File.ErrorCount == errors))
            {
                (isWritten ? writes : reads).Add(map);
                Claim(value, map, plc, isWritten, subject: map.Path);
            }
        }

        return versions;
    }

    private void Claim(YamlValue value, TagMap map, string plc, bool isWritten, string subject = "it")
    {
        if (!isWritten && !sources.TryAdd(map.Path, value.Line))
        {
            value.Error($"line {sources[map.Path]} reads {subject} too, and it can have only one source.");
        }

        CheckOverlap(value, map, plc, isWritten);
    }

    /// <summary>Several loops may read the same value, or bits of the same register. No other tags may overlap.</summary>
    private void CheckOverlap(YamlValue value, TagMap map, string plc, bool isWritten)
    {
        foreach (var place in PlacesOf(map))
        {
            if (places.TryAdd((plc, place), (map, value.Line, isWritten)))
            {
                continue;
            }

            var other = places[(plc, place)];
            if (isWritten || other.IsWritten || !PlacesOf(map).SequenceEqual(PlacesOf(other.Map)))
            {
                value.Error($"{PlainText.Quote(place)} overlaps {other.Map.Path} on line {other.Line}.");
                return;
            }
        }
    }

    private void CheckTiming(YamlValue value, TimeSpan cycle, List<TagMap> reads)
    {
        foreach (var maps in reads.Where(map => map.Signal is InputSignal).GroupBy(map => map.Loop))
        {
            var window = maps.Max(map => map.Counter?.Window) ?? TimeSpan.Zero;
            var needed = (2 * cycle) + window;
            if (units.Config(maps.Key) is { } loop && loop.InputTimeout < needed.TotalSeconds
                && maps.Any(map => map.Signal is InputSignal { ShowsLife: true }))
            {
                value.Error($"the inputTimeout of {loop.Name} must be at least {needed.TotalMilliseconds:G6} ms: "
                    + $"two of this link's cycles{(window > TimeSpan.Zero ? " and its counters' window" : "")}.");
            }
        }
    }
}
