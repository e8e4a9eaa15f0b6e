using OpcGateway.Files;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.EthernetIp;

public sealed record LogixEndpoint(string Host, int Port, byte Slot) : TcpEndpoint(Host, Port)
{
    public override string Protocol => "ethernetip";

    public override string Device => $"{Text}/{Slot}";

    public override IReadOnlyList<ListedTag> ListTags(string? below, int most, TimeSpan timeout)
    {
        using var connection = Dial(timeout, stream => new CipConnection(stream, Slot), CancellationToken.None);
        return new LogixBrowser(connection).List(below, most);
    }

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) =>
        new LogixPlc(Dial(timeout, stream => new CipConnection(stream, Slot), abort));
}

/// <summary>The keys and addresses of a link to an Allen-Bradley Logix controller.</summary>
internal sealed class LogixKeys : ProtocolKeys
{
    private const int DefaultPort = 44818;

    public LogixKeys(YamlValue link)
    {
        var place = ReadHostAndPort(link, DefaultPort);
        var slot = link["slot", "Of the controller in its chassis: 0 on a CompactLogix"].Integer(0, byte.MaxValue, or: 0);
        Endpoint = place is var (host, port) ? new LogixEndpoint(host, port, (byte)slot) : null;
    }

    public override string? WithoutTags => null;

    public override PlcAddress ParseAddress(string text) => LogixAddress.Parse(text);

    public override TagMap MapMember(TagMap start, BlockMember member) => start.Address is LogixAddress { Bit: null }
        ? start with { Address = ParseAddress($"{start.Address}.{member.Name}") }
        : throw new FormatException("give the name of a structure, such as Winder1.");

    public override TagMap Complete(TagMap map, YamlValue tag, bool isWritten)
    {
        if (map.Address is not LogixAddress { Bit: not null })
        {
            return map;
        }

        if (map.Type is { } type and not PlcType.Boolean)
        {
            tag.Error($"{map.Address} is one bit, so it cannot hold {type.Name()}.");
        }

        return map with { Type = PlcType.Boolean };
    }
}
