using OpcGateway.Configuration.Lines;
using OpcGateway.Control.Lines;
using OpcGateway.Storage.Recipes;

namespace OpcGateway.Configuration.Tests;

public class ProductFileTests
{
    private static readonly LineConfig Line = ConfigReader.Read(Files.YamlFile.Parse(
        $"lines: [{{ name: L, loops: [A, 'null'] }}]\nloops:\n{SampleConfig.Winder("A")}{SampleConfig.Winder("'null'")}",
        "gateway.yaml")).Line("L");

    [Theory]
    [InlineData("12 PETPE")]
    [InlineData("a: \"b\" \\ #c, 'd' 复合 😀\u2028e")]
    [InlineData("null")]
    public void What_is_written_is_read_back_exactly(string name)
    {
        Dictionary<string, double> values = new()
        {
            ["TensionSetpoint"] = 123.456,
            ["TaperProfile"] = 1,
            ["Thickness"] = 1e-5,
            ["Density"] = 1390,
            ["Width"] = 1.0 / 3,
            ["Enabled"] = 0,
        };
        var product = new Product("L", name, new() { ["A"] = values, ["null"] = values });

        ProductFile.Read(Line, ProductFile.Write(Line, [product]), "products.yaml").Single().Should().BeEquivalentTo(product);
    }

    [Theory]
    [InlineData("products: []", "from 1 to 1000 products")]
    [InlineData("products: [{ name: P, loops: { A: { Width: 1 } } }]", "loops.null: this is required")]
    [InlineData("products: [{ name: P, loops: { A: { Width: 1 }, 'null': { Width: 1 }, B: { Width: 1 } } }]", "unknown key 'B'")]
    [InlineData("products: [{ name: P, loops: { A: { Manual: true }, 'null': { Width: 1 } } }]", "unknown key 'Manual'")]
    [InlineData("products: [{ name: P, loops: { A: { TensionSetpoint: 5 mm }, 'null': { Width: 1 } } }]", "TensionSetpoint")]
    [InlineData("products: [{ name: P, loops: { A: { CoreDiameter: 600 }, 'null': { Width: 1 } } }]", "A does not allow 600 mm")]
    public void A_bad_file_is_one_error_with_its_line(string text, string cause) =>
        FluentActions.Invoking(() => ProductFile.Read(Line, text, "products.yaml")).Should().Throw<InputException>()
            .Which.Causes.Should().ContainSingle().Which.Should().Contain(cause).And.Contain("line 1");
}
