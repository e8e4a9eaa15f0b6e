using System.IO.Ports;
using OpcGateway.Files;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.ModbusRtu;

/// <summary>What all units on a line must agree on. A character always has 8 data bits.</summary>
public sealed record LineFormat(int BaudRate, Parity Parity, int StopBits)
{
    /// <summary>In s.</summary>
    public double CharacterTime => (9.0 + (Parity == Parity.None ? 0 : 1) + StopBits) / BaudRate;

    /// <summary>In s: 3.5 characters, and at least 1.75 ms (Modbus over Serial Line 1.02, 2.5.1.1).</summary>
    public double LeastSilence => Math.Max(3.5 * CharacterTime, 0.00175);

    public override string ToString() => $"{BaudRate} baud, 8{Parity.ToString()[0]}{StopBits}";
}

/// <param name="Silence">In s: how long the line must have been quiet before a request to this unit.</param>
public sealed record RtuEndpoint(string Port, LineFormat Format, byte Unit, double Silence, int MaxGap) : PlcEndpoint
{
    public override string Protocol => "modbusRtu";

    public override string Text => Port;

    public override string Device => $"{SharedLine}/{Unit}";

    public override string SharedLine => OperatingSystem.IsWindows() ? Port.ToUpperInvariant() : Port;

    public override string? Conflict(PlcEndpoint other) =>
        other is RtuEndpoint { Format: var format } && format != Format ? $"it has {format}, and this has {Format}" : null;

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) =>
        new ModbusPlc(new RtuTransport(SerialLines.Join(SharedLine, Format), Unit, Silence, timeout.TotalSeconds, abort), MaxGap);
}

/// <summary>The keys of a link to one unit on a serial line. Its addresses are those of any Modbus link.</summary>
internal sealed class RtuKeys(YamlValue link) : ModbusKeys(link, ReadEndpoint(link))
{
    private const int LongestPort = 255;

    /// <summary>Short, since the other units wait while one is silent.</summary>
    public override TimeSpan DefaultTimeout => TimeSpan.FromMilliseconds(100);

    private static RtuEndpoint? ReadEndpoint(YamlValue link)
    {
        var key = link["endpoint", "The serial port, such as `/dev/ttyUSB0` or `COM3`. Links to several units may share it"].Required();
        var port = key.Text();
        if (port is not null && (port.Length is 0 or > LongestPort || port.Any(char.IsControl) || !IsPort(port)))
        {
            key.Error("this must be a serial port, such as /dev/ttyUSB0 or COM3. For a serial gateway on Ethernet, use protocol: modbus.");
            port = null;
        }

        var unit = (byte)link["unit", "The device's address on the line"].Integer(1, 247, or: 1);
        var baudRate = link["baudRate", "Bits a second"].Integer(1200, 921_600, or: 19_200);
        var parity = Enum.Parse<Parity>(link["parity", "Of 8 data bits"].Choice(["even", "odd", "none"], or: "even"), ignoreCase: true);
        var stopBits = link["stopBits", "After each character", otherwise: "1, or 2 with no parity"].Integer(1, 2);
        var format = new LineFormat(baudRate, parity, stopBits ?? (parity == Parity.None ? 2 : 1));
        var silence = link["silence", "Before each request, for a device that needs more", otherwise: "3.5 characters, at least 1.75 ms"]
            .Si(Unit.Millisecond, Bounds.Between(0, 1000));
        var maxGap = ReadMaxGap(link);
        return port is null ? null : new(port, format, unit, Math.Max(silence ?? 0, format.LeastSilence), maxGap);
    }

    /// <summary>Accepts both Linux and Windows names, so that a file can be validated on a different system.</summary>
    private static bool IsPort(string text) => text.StartsWith('/') || text.StartsWith("COM", StringComparison.OrdinalIgnoreCase);
}
