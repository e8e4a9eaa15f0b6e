using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Client;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.Tests.Mapping;

public class TagMapTests
{
    [Theory]
    [InlineData(PlcType.Int16, 50, 13824)]
    [InlineData(PlcType.Int16, 200, 32767)]
    [InlineData(PlcType.Int16, -200, -32768)]
    [InlineData(PlcType.UInt16, -1, 0)]
    [InlineData(PlcType.UInt16, 1000, 65535)]
    [InlineData(PlcType.UInt8, 1, 255)]
    [InlineData(PlcType.Int32, 1e9, 2147483647)]
    [InlineData(PlcType.UInt32, 1e9, 4294967295)]
    [InlineData(PlcType.Float32, 1e300, float.MaxValue)]
    public void An_output_saturates_at_the_ends_of_its_type(PlcType type, double value, double counts) =>
        (Map("Outputs.HeatMargin") with { Scale = 276.48 }).ToPlc(value, type).Should().Be(counts);

    [Theory]
    [InlineData(PlcType.UInt16, 65_537, 1)]
    [InlineData(PlcType.Int16, 32_769, 1)]
    [InlineData(PlcType.Float32, 16_777_217, 1)]
    [InlineData(PlcType.UInt32, 4_294_967_295, 4_294_967_295)]
    public void ScanCount_keeps_counting_in_a_narrow_type(PlcType type, double scans, double shown) =>
        Map("Outputs.ScanCount").ToPlc(scans, type).Should().Be(shown);

    [Theory]
    [InlineData("nsu=urn:a%3Bb;s=\"DB\".\"x;y\"[3]", "ns=2;s=\"DB\".\"x;y\"[3]")]
    [InlineData("nsu=urn:plc;i=17", "ns=1;i=17")]
    [InlineData("ns=5;s=Tag", "ns=5;s=Tag")]
    public void A_node_address_resolves_by_its_uri_and_prints_as_it_was_written(string text, string node)
    {
        var address = NodeAddress.Parse(text)!.Value;

        address.Resolve(["standard", "urn:plc", "urn:a;b"]).ToString().Should().Be(node);
        address.ToString().Should().Be(text);
    }

    private static TagMap Map(string path) => new("Winder1", LoopSignals.Find(path)!, ModbusAddress.Parse("holding:0"));
}
