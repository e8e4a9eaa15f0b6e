using OpcGateway.Files;
using OpcGateway.Links.EthernetIp;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Links.ModbusRtu;
using OpcGateway.Links.OpcUa;
using OpcGateway.Links.S7;
using OpcGateway.Links.Slmp;

namespace OpcGateway.Links;

/// <summary>The values of a link's key <c>protocol</c>, each with the reader for that protocol's keys.</summary>
public static class Protocols
{
    public static IReadOnlyList<(string Name, Func<YamlValue, ProtocolKeys> Read)> All { get; } =
    [
        ("opcua", link => new UaKeys(link)),
        ("modbus", link => new ModbusKeys(link)),
        ("modbusRtu", link => new RtuKeys(link)),
        ("s7", link => new S7Keys(link)),
        ("slmp", link => new SlmpKeys(link)),
        ("ethernetip", link => new LogixKeys(link)),
    ];
}
