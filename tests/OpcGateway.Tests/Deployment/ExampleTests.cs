using OpcGateway.Clutches.Catalogue;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Links;

namespace OpcGateway.Tests.Deployment;

public class ExampleTests
{
    [Fact]
    public void The_examples_are_valid_and_cover_every_kind_and_every_way_to_connect()
    {
        var configs = Examples.Paths.Select(ConfigReader.Load).ToList();

        configs.SelectMany(config => config.Loops).Select(loop => loop.Kind).Should().Contain(Enum.GetValues<StationKind>());
        configs.SelectMany(config => config.Links).Select(link => link.Endpoint.Protocol)
            .Should().Contain(Protocols.All.Select(protocol => protocol.Name));
        configs.Should().Contain(config => config.ModbusServer != null).And.Contain(config => config.Mqtt != null);
    }

    /// <summary>The first release's own files, and those that the second added or changed. Never edit them.</summary>
    [Fact]
    public void The_released_examples_are_still_valid() =>
        Directory.GetFiles(Repository.PathOf("tests/interop/released/configurations"), "*", SearchOption.AllDirectories)
            .Select(ConfigReader.Load).ToList().Should().HaveCount(18);

    [Fact]
    public void No_example_supplies_a_rating() => Examples.Paths.Should().AllSatisfy(path =>
        File.ReadAllText(path).Should().NotContainAny(Property.All.Select(property => $"{property.Key}:")));

    [Fact]
    public async Task The_duty_that_an_example_names_fits_its_devices()
    {
        const string Start = "# opcgateway size ";
        var duties = Examples.Paths.SelectMany(File.ReadLines).Where(line => line.StartsWith(Start, StringComparison.Ordinal)).ToList();

        duties.Should().HaveSameCount(Enum.GetValues<StationKind>());
        foreach (var duty in duties)
        {
            (await CommandRun.Of(["size", .. duty[Start.Length..].Split(' ')])).ExitCode.Should().Be(0, duty);
        }
    }
}
