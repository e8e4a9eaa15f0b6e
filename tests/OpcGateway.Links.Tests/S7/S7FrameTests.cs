using OpcGateway.Control.Signals;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.S7;

namespace OpcGateway.Links.Tests.S7;

/// <summary>Snap7's server has no peripheral area, so these answers are scripted. Wireshark checks the requests in tests/interop.</summary>
public class S7FrameTests
{
    [Fact]
    public void Each_peripheral_input_is_a_variable_of_its_own_and_a_peripheral_output_is_never_read()
    {
        Tag[] tags = [At("PIW256"), At("PIW258"), At("PQW256")];
        using var port = new Port(
            "03000016 11D0 0001 0001 00 C0010A C1020100 C2020301",
            "0300001B 02F080 3203 0000 0001 0008 0000 0000 F000 0001 0001 00F0",
            "03000021 02F080 3203 0000 0002 0002 000C 0000 0402 FF04 0010 6C00 FF04 0010 0064");
        using var plc = new S7Plc(port, Tsaps.Of(rack: 0, slot: 2));

        plc.Read(tags);

        port.Sent.Should().EndWith("0402 120A10 02 0002 0000 80 000800 120A10 02 0002 0000 80 000810".Replace(" ", ""));
        tags.Select(tag => tag.Raw).Should().Equal(27648, 100, 0);
    }

    private static Tag At(string address) => new(new("A", LoopSignals.All[0], S7Address.Parse(address)), false) { Type = PlcType.Int16 };

    private sealed class Port(params string[] answers) : MemoryStream(Convert.FromHexString(string.Concat(answers).Replace(" ", "")))
    {
        public string Sent { get; private set; } = "";

        public override void Write(ReadOnlySpan<byte> buffer) => Sent += Convert.ToHexString(buffer);
    }
}
