using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Modbus.Client;

/// <summary>The keys and addresses of a Modbus link.</summary>
public class ModbusKeys : ProtocolKeys
{
    private static readonly string[] Orders = Enum.GetNames<ByteOrder>();

    private readonly ByteOrder order;

    public ModbusKeys(YamlValue link)
        : this(link, ReadTcp(link))
    {
    }

    protected ModbusKeys(YamlValue link, PlcEndpoint? endpoint) => (Endpoint, order) = (endpoint, ReadOrder(link));

    public override string WithoutTags => "a Modbus link must read or write something.";

    public static ByteOrder ReadOrder(YamlValue section) => Enum.Parse<ByteOrder>(
        section["byteOrder", "Of a 32-bit value, A being the most significant byte"].Choice(Orders, or: nameof(ByteOrder.ABCD)));

    public override PlcAddress ParseAddress(string text) => ModbusAddress.Parse(text) with { Order = order };

    public override PlcAddress ReadTagKeys(YamlValue tag, PlcAddress address) =>
        tag["byteOrder", "Of this value", otherwise: "the link's"].Choice(Orders) is { } own && address is ModbusAddress place
            ? place with { Order = Enum.Parse<ByteOrder>(own) }
            : address;

    public override TagMap Complete(TagMap map, YamlValue tag, bool isWritten)
    {
        var address = (ModbusAddress)map.Address;
        map = map with { Type = map.Type ?? DefaultType(address, map.Signal) };
        if (Fault(address, map, isWritten) is { } fault)
        {
            tag.Error(fault);
        }

        return map;
    }

    public override TagMap MapMember(TagMap start, BlockMember member)
    {
        var first = (ModbusAddress)start.Address;
        var address = first with { Number = first.Number + (member.Offset / 2) };
        return first is not { Table: ModbusTable.Holding, Bit: null } ? throw new FormatException("give a register such as holding:100.")
            : !address.Fits(member.Type) ? throw new FormatException("it would run past the last address.")
            : start with { Address = address, Type = member.Type };
    }

    /// <summary>The largest is what fits into one request between two registers.</summary>
    internal static int ReadMaxGap(YamlValue link) =>
        link["maxGap", "The most unmapped addresses in a row that a read spans. With 0, only mapped addresses are read"]
            .Integer(0, ModbusFrame.MaxReadRegisters - 2, or: ModbusPlc.DefaultMaxGap);

    private static ModbusEndpoint? ReadTcp(YamlValue link)
    {
        var unit = (byte)link["unit", "The unit id"].Integer(0, byte.MaxValue, or: 1);
        if (link["security", "Only `none`: Modbus TCP has no security"].Choice("secure", "none") == "secure")
        {
            link["security"].Error("Modbus TCP has no security.");
        }

        var (place, maxGap) = (ReadHostAndPort(link, ModbusEndpoint.DefaultPort), ReadMaxGap(link));
        return place is var (host, port) ? new(host, port, unit, maxGap) : null;
    }

    /// <summary>
    /// A measured quantity has no default type. A wrong guess would give a plausible but wrong value, or overwrite the next register.
    /// </summary>
    private static PlcType? DefaultType(ModbusAddress address, Signal signal) =>
        address.IsBoolean ? PlcType.Boolean : signal.Type == SignalType.Double ? null : PlcType.UInt16;

    private static string? Fault(ModbusAddress address, TagMap map, bool isWritten) =>
        isWritten && !address.IsWritable ? $"{address} cannot be written: only a coil or a whole holding register can."
        : address.IsBoolean ? (map.Type == PlcType.Boolean ? null : $"{address} is one bit, so it cannot hold {map.Type!.Value.Name()}.")
        : map.Type is not { } type || !Registers.Types.Contains(type)
            ? $"give the register's type, as in {{ address: '{address}', type: float32 }}: "
                + $"{string.Join(", ", Registers.Types.Select(t => t.Name()))}."
        : !address.Fits(type) ? $"{type.Name()} at {address} runs past the last address."
        : null;
}
