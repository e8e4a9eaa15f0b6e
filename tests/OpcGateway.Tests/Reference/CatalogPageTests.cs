using OpcGateway.Clutches.Catalogue;

namespace OpcGateway.Tests.Reference;

public class CatalogPageTests
{
    [Fact]
    public void The_table_of_ratings_is_current() => GeneratedText.ShouldBeSection("docs/catalog.md", "ratings", GeneratedText.Table(
        ["Key", "Unit", "Meaning"],
        Property.All.Select(property => new[]
        {
            $"`{property.Key}`",
            property.Against is { } x ? $"`[[{x.Symbol}, {property.Unit.Symbol}], ...]`" : property.Unit.Symbol,
            property.Description + (property.PerCooling ? ". It can be a map by cooling" : ""),
        })));
}
