using OpcGateway.Links.ModbusRtu;
using OpcGateway.Links.S7;

namespace OpcGateway.Configuration.Tests;

/// <summary>The addresses and keys of the PLC makers' own protocols, and of serial lines.</summary>
public sealed class ProtocolConfigTests : IDisposable
{
    private const string S7 = "protocol: s7, endpoint: 127.0.0.1", Slmp = "protocol: slmp, endpoint: '127.0.0.1:5000'";
    private const string Logix = "protocol: ethernetip, endpoint: 127.0.0.1", Rtu = "protocol: modbusRtu, endpoint: /dev/ttyUSB9";
    private const string Run = "read: { Winder1.Inputs.Run: 'coil:0' }";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(S7, "%db7.dbx6.3", "DB7.DBX6.3")]
    [InlineData(S7, "E 2.0", "I2.0")]
    [InlineData(S7, "AW64", "QW64")]
    [InlineData(S7, "VD100", "VD100")]
    [InlineData(S7, "pew 256", "PIW256")]
    [InlineData(Slmp, "d103.a", "D103.A")]
    [InlineData(Slmp, "SD210", "SD210")]
    [InlineData(Slmp, "B01F", "B1F")]
    [InlineData($"{Slmp}, octal: true", "X017", "X17")]
    [InlineData(Logix, "Program:Main.Grid[1, 2].Flags.31", "Program:Main.Grid[1,2].Flags.31")]
    [InlineData(Logix, "Local:1:I.Data.0", "Local:1:I.Data.0")]
    public void An_address_is_taken_as_the_maker_s_tool_writes_it(string link, string address, string shown) =>
        Load($"{{ name: A, {link}, read: {{ Winder1.Inputs.Run: '{address}' }} }}").Links[0].Reads[0].Address.ToString().Should().Be(shown);

    [Theory]
    [InlineData(S7, "Inputs.Run: '\"Web\".Run'", "absolute address")]
    [InlineData(S7, "Inputs.Run: M2", "a bit is a byte, a dot and 0 to 7")]
    [InlineData(S7, "Inputs.Run: M2.8", "0 to 7")]
    [InlineData(S7, "Inputs.Run: MW2.1", "named by its byte")]
    [InlineData(S7, "Inputs.Run: DB0.DBX0.0", "1 to 65535")]
    [InlineData(S7, "Inputs.Run: MD65533", "the last byte")]
    [InlineData(S7, "Inputs.LineSpeed: DB7.DBD0", "give its type")]
    [InlineData(S7, "Inputs.LineSpeed: { address: MW0, type: float32 }", "MW0 cannot hold float32, only uint16, int16")]
    [InlineData(S7, "Outputs.Valid: I0.0", "cannot be written")]
    [InlineData(S7, "Outputs.Valid: PIW256", "cannot be written")]
    [InlineData(S7, "Inputs.Run: PQW256", "cannot be read")]
    [InlineData(S7, "Inputs.Run: PI256.0", "has B, W or D")]
    [InlineData($"{S7}, tsap: {{ remote: 2.0 }}", "Inputs.Run: M0.0", "two hexadecimal bytes")]
    [InlineData($"{S7}, slot: 2, tsap: {{ remote: 02.00 }}", "Inputs.Run: M0.0", "takes the place of rack and slot")]
    [InlineData($"{Rtu}, maxGap: -1", "Inputs.Run: 'coil:0'", "123")]
    [InlineData(S7, "Outputs.Valid: V1.7, Winder1.Outputs.State: DB1.DBW0", "overlaps")]
    [InlineData(Slmp, "Inputs.Run: Q0", "The devices are D, W")]
    [InlineData(Slmp, "Inputs.Run: M1A", "M is numbered in decimal")]
    [InlineData(Slmp, "Inputs.Run: D1.10", "from 0 to F")]
    [InlineData(Slmp, "Inputs.Run: D16777216", "the last is D16777215")]
    [InlineData($"{Slmp}, octal: true", "Inputs.Run: X18", "X is numbered in octal")]
    [InlineData(Slmp, "Inputs.LineSpeed: D0", "give its type")]
    [InlineData(Slmp, "Outputs.Valid: D103.A", "Use a bit device")]
    [InlineData(Slmp, "Outputs.Slip: { address: WF, type: float32 }, Winder1.Outputs.State: W10", "overlaps")]
    [InlineData("protocol: slmp, endpoint: 127.0.0.1", "Inputs.Run: M0", "the port that is set in the PLC")]
    [InlineData(Logix, "Inputs.Run: 'Line[2'", "as Studio 5000 does")]
    [InlineData(Logix, "Inputs.Run: '.Run'", "as Studio 5000 does")]
    [InlineData(Logix, "Inputs.Run: Flags.64", "0 to 63")]
    [InlineData(Logix, "Inputs.LineSpeed: Flags.3", "not a Boolean")]
    [InlineData(Logix, "Outputs.Valid: flags.3, Winder1.Outputs.State: Flags", "overlaps")]
    [InlineData($"{Rtu}, unit: 0", "Inputs.Run: 'coil:0'", "247")]
    [InlineData("protocol: modbusRtu, endpoint: '127.0.0.1:502'", "Inputs.Run: 'coil:0'", "must be a serial port")]
    public void A_fault_is_one_error_that_names_it(string link, string tags, string cause) =>
        Errors($"{{ name: A, {link}, {(tags.StartsWith('I') ? "read" : "write")}: {{ Winder1.{tags} }} }}")
            .Should().ContainSingle().Which.Should().Contain(cause);

    [Theory]
    [InlineData("unit: 2, baudRate: 9600", "A is on this line too, but it has 19200 baud, 8E1, and this has 9600 baud, 8E1")]
    [InlineData("unit: 2, timeout: 300", "must be at least 700 ms: two of this link's cycles and twice the timeout of B")]
    [InlineData("unit: 1", "overlaps")]
    public void Links_on_one_line_must_agree(string keys, string cause) =>
        Errors($"{{ name: A, {Rtu}, read: {{ Winder1.Inputs.Heartbeat: 'coil:0' }} }}, "
            + $"{{ name: B, {Rtu}, {keys}, write: {{ Winder1.Outputs.Valid: 'coil:0' }} }}")
            .Should().ContainSingle().Which.Should().Contain(cause);

    [Theory]
    [InlineData("baudRate: 9600", "9600 baud, 8E1", 4.01)]
    [InlineData("baudRate: 115200, parity: none, silence: 1", "115200 baud, 8N2", 1.75)]
    [InlineData("parity: odd, stopBits: 2, silence: 10 ms", "19200 baud, 8O2", 10)]
    public void A_line_has_the_standard_s_format_and_silence(string keys, string format, double milliseconds)
    {
        var endpoint = (RtuEndpoint)Load($"{{ name: A, {Rtu}, {keys}, {Run} }}").Links[0].Endpoint;

        endpoint.Format.ToString().Should().Be(format);
        (1000 * endpoint.Silence).Should().BeApproximately(milliseconds, 0.005);
    }

    [Theory]
    [InlineData("tsap: { local: 10.00, remote: 4d.57 }", 0x1000, 0x4D57)]
    [InlineData("tsap: { remote: 02.00 }", 0x0100, 0x0200)]
    [InlineData("rack: 1, slot: 2", 0x0100, 0x0322)]
    public void A_TSAP_is_two_hexadecimal_bytes(string keys, ushort local, ushort remote) =>
        ((S7Endpoint)Load($"{{ name: A, {S7}, {keys}, read: {{ Winder1.Inputs.Run: M0.0 }} }}").Links[0].Endpoint)
            .Tsaps.Should().Be(new Tsaps(local, remote));

    private GatewayConfig Load(string links) => ConfigReader.Load(folder.WriteConfig($"links: [{links}]\n"));

    private IReadOnlyList<string> Errors(string links) =>
        FluentActions.Invoking(() => Load(links)).Should().Throw<InputException>().Which.Causes;
}
