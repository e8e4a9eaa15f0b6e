using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.S7;

public sealed record S7Endpoint(string Host, int Port, Tsaps Tsaps) : TcpEndpoint(Host, Port)
{
    public override string Protocol => "s7";

    public override string Device => $"{Text}/{Tsaps.Rack}.{Tsaps.Slot}";

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) =>
        Dial(timeout, stream => new S7Plc(stream, Tsaps), abort);
}

/// <summary>The keys and addresses of a link to a Siemens S7.</summary>
internal sealed class S7Keys : ProtocolKeys
{
    private const int DefaultPort = 102;

    private static readonly PlcType[] Types =
    [
        PlcType.Boolean, PlcType.UInt8, PlcType.Int8, PlcType.UInt16, PlcType.Int16, PlcType.UInt32, PlcType.Int32, PlcType.Float32,
    ];

    public S7Keys(YamlValue link)
    {
        var place = ReadHostAndPort(link, DefaultPort);
        var rack = link["rack", "Of the CPU"].Integer(0, 7, or: 0);
        var slot = link["slot", "Of the CPU: 1 on an S7-1200, S7-1500 or S7-200 SMART, and 2 on an S7-300"].Integer(0, 31, or: 1);
        var tsaps = ReadTsaps(link, Tsaps.Of(rack, slot));
        Endpoint = place is var (host, port) ? new S7Endpoint(host, port, tsaps) : null;
    }

    public override PlcAddress ParseAddress(string text) => S7Address.Parse(text);

    /// <summary>A measured quantity has no default type, because a DINT that is read as a REAL gives a plausible but wrong value.</summary>
    public override TagMap Complete(TagMap map, YamlValue tag, bool isWritten)
    {
        var address = (S7Address)map.Address;
        var fitting = Array.FindAll(Types, type => type.Bits() == address.Bits);
        var chosen = map.Type ?? (address.Bits == 1 || map.Signal.Type != SignalType.Double ? fitting[0] : null);
        var names = string.Join(", ", fitting.Select(type => type.Name()));
        if (isWritten && address.Area is S7Area.I or S7Area.PI)
        {
            tag.Error($"{address} cannot be written: the PLC overwrites its inputs in every cycle.");
        }
        else if (!isWritten && address.Area == S7Area.PQ)
        {
            tag.Error($"{address} cannot be read: the PLC would answer with the input that has this number.");
        }
        else if (chosen is not { } type)
        {
            tag.Error($"give its type, as in {{ address: {address}, type: {fitting[^1].Name()} }}: {names}.");
        }
        else if (!fitting.Contains(type))
        {
            tag.Error($"{address} cannot hold {type.Name()}, only {names}.");
        }

        return map with { Type = chosen };
    }

    public override TagMap MapMember(TagMap start, BlockMember member)
    {
        if (start.Address is not S7Address { Area: S7Area.DB or S7Area.M, Bit: 0 } first || first.Offset % 2 != 0)
        {
            throw new FormatException("give an even byte of a data block or of M or V memory, such as DB7.DBB0.");
        }

        var address = first with { Offset = first.Offset + member.Offset, Bits = member.Type.Bits() };
        return start with { Address = ParseAddress($"{address}"), Type = member.Type };
    }

    private static Tsaps ReadTsaps(YamlValue link, Tsaps usual)
    {
        var section = link["tsap", "For a connection that is configured in the PLC, as on a LOGO! or a CP 243-1"];
        if (!section.IsGiven())
        {
            return usual;
        }

        var local = ReadTsap(section["local", "The gateway's TSAP, as two hexadecimal bytes", otherwise: "01.00"]);
        var remote = ReadTsap(section["remote", "The PLC's TSAP, such as `02.00`", otherwise: "that of `rack` and `slot`"]);
        if (remote is not null && (link["rack"].Exists || link["slot"].Exists))
        {
            section["remote"].Error("this takes the place of rack and slot. Remove those keys, or this one.");
        }

        return new(local ?? usual.Local, remote ?? usual.Remote);
    }

    private static ushort? ReadTsap(YamlValue value)
    {
        var tsap = value.Text() is { } text ? Tsaps.Parse(text) : null;
        if (tsap is null && value is { Exists: true, IsScalar: true })
        {
            value.Error("write two hexadecimal bytes with a dot between them, such as 02.00 or 4D.57.");
        }

        return tsap;
    }
}
