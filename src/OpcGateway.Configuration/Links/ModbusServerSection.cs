using System.Net;
using OpcGateway.Files;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Links.Modbus.Server;

namespace OpcGateway.Configuration.Links;

/// <summary>The <c>modbusServer</c> section. Without it there is no Modbus server.</summary>
internal static class ModbusServerSection
{
    public static ModbusServerConfig? Read(YamlValue section, UnitNames units)
    {
        if (!section.IsGiven())
        {
            return null;
        }

        var host = section["host", "The IP address to listen on; `0.0.0.0` for every network"].Text(or: "127.0.0.1");
        if (Address(host) is null)
        {
            section["host"].Error($"{PlainText.Quote(host)} is not an IP address. 0.0.0.0 stands for every network.");
        }

        var port = section["port", "0 lets the system pick one. On Linux, a port below 1024 needs `CAP_NET_BIND_SERVICE`"]
            .Integer(0, IPEndPoint.MaxPort, or: ModbusEndpoint.DefaultPort);
        var writers = section["writers", "The addresses, or networks such as `192.168.0.0/24`, that may write", otherwise: "none"];
        var order = ModbusKeys.ReadOrder(section);
        var served = section[
            "loops", $"The loops, lines, drives and turrets to serve, at most {LoopBlock.MaxLoops}, in the order of their blocks",
            otherwise: "all loops, in the file's order"];
        return new(
            new(Address(host) ?? IPAddress.Loopback, port),
            [.. writers.Items().Select(ReadWriter).OfType<IPNetwork>()],
            order,
            ReadLoops(served, units));
    }

    /// <summary>The framework also accepts "10.1" and octal numbers, which here would be typing errors.</summary>
    private static IPAddress? Address(string text) =>
        IPAddress.TryParse(text, out var address) && (text.Contains(':') ? !text.Contains('[') : address.ToString() == text)
            ? address
            : null;

    private static IPNetwork? ReadWriter(YamlValue value)
    {
        var text = value.Required().Text();
        if (text is null)
        {
            return null;
        }

        if (Address(text.Split('/')[0]) is { } address
            && IPNetwork.TryParse(text.Contains('/') ? text : $"{text}/{8 * address.GetAddressBytes().Length}", out var network)
            && network.BaseAddress.Equals(address))
        {
            return network;
        }

        value.Error($"{PlainText.Quote(text)} must be an IP address, or a network such as 192.168.0.0/24.");
        return null;
    }

    private static List<string> ReadLoops(YamlValue list, UnitNames units)
    {
        List<string> names = list.IsGiven()
            ? [.. list.Items().Select(item => item.Required().Text() is { } name ? units.Find(name, item) : null).OfType<string>()]
            : [.. units.Loops.Select(loop => loop.Name)];
        if (names.Count > LoopBlock.MaxLoops || (list.IsList && list.Items().Count == 0))
        {
            list.Error($"Modbus has addresses for 1 to {LoopBlock.MaxLoops} loops, not {names.Count}. List those that it is to serve.");
        }
        else if (list.Exists && names.CountBy(name => name).FirstOrDefault(named => named.Value > 1).Key is { } twice)
        {
            list.Error($"{twice} is listed twice.");
        }

        return names;
    }
}
