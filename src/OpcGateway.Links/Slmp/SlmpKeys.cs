using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.Slmp;

public sealed record SlmpEndpoint(string Host, int Port) : TcpEndpoint(Host, Port)
{
    public override string Protocol => "slmp";

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) =>
        Dial(timeout, stream => new SlmpPlc(stream), abort);
}

/// <summary>The keys and addresses of a link to a Mitsubishi PLC.</summary>
internal sealed class SlmpKeys : ProtocolKeys
{
    private readonly bool isOctal;

    public SlmpKeys(YamlValue link)
    {
        var place = ReadHostAndPort(link, defaultPort: null);
        isOctal = link["octal", "`true` where X and Y are numbered in octal, as on an FX5", otherwise: "hexadecimal, which an FX5 refuses"]
            .Boolean() ?? false;
        Endpoint = place is var (host, port) ? new SlmpEndpoint(host, port) : null;
    }

    public override PlcAddress ParseAddress(string text) => SlmpAddress.Parse(text, isOctal);

    /// <summary>
    /// A measured quantity has no default type. A wrong guess would give a plausible but wrong value, or overwrite the next word.
    /// </summary>
    public override TagMap Complete(TagMap map, YamlValue tag, bool isWritten)
    {
        var address = (SlmpAddress)map.Address;
        var type = map.Type ?? (address.IsBoolean ? PlcType.Boolean : map.Signal.Type == SignalType.Double ? null : PlcType.UInt16);
        if (Fault(address, type, isWritten) is { } fault)
        {
            tag.Error(fault);
        }

        return map with { Type = type };
    }

    public override TagMap MapMember(TagMap start, BlockMember member)
    {
        var first = (SlmpAddress)start.Address;
        var address = first with { Number = first.Number + (member.Offset / 2) };
        return first.IsBoolean ? throw new FormatException("give a word, such as D1000.")
            : !address.Fits(member.Type) ? throw new FormatException("it would run past the last address.")
            : start with { Address = address, Type = member.Type };
    }

    private static string? Fault(SlmpAddress address, PlcType? stated, bool isWritten) =>
        isWritten && address.Bit is not null ? $"{address} cannot be written without the rest of its word. Use a bit device, such as M."
        : isWritten && address.Device.Name == "X" ? $"{address} cannot be written: the PLC overwrites its inputs in every scan."
        : address.IsBoolean ? (stated == PlcType.Boolean ? null : $"{address} is one bit, so it cannot hold {stated!.Value.Name()}.")
        : stated is not { } type || !Registers.Types.Contains(type)
            ? $"give its type, as in {{ address: {address}, type: float32 }}: {string.Join(", ", Registers.Types.Select(t => t.Name()))}."
        : !address.Fits(type) ? $"{type.Name()} at {address} runs past the last address."
        : null;
}
