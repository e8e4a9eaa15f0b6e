using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;

namespace OpcGateway.Clutches.Tests;

public class CatalogTests
{
    [Theory]
    [InlineData("za-5y1", "ZA-5Y1")]
    [InlineData("ZA-5Y₁", "ZA-5Y1")]
    [InlineData(" zkb 2,5 xn ", "ZKB-2.5XN")]
    [InlineData("ＺＫＢ－５ＢＮ", "ZKB-5BN")]
    [InlineData("ptb–5bl₃", "PTB-5BL3")]
    public void Names_match_in_any_case_and_spacing(string typed, string name) => Catalog.BuiltIn.Get(typed).Name.Should().Be(name);

    [Theory]
    [InlineData("ZKB-5B", "ZKB-5BN")]
    [InlineData("ZKB-25BN", "ZKB-2.5BN")]
    [InlineData("POC-5", "POC-5A")]
    [InlineData("101-10-13G", "101-10-13")]
    public void An_unknown_name_suggests_the_nearest(string typed, string nearest) =>
        Assert.Throws<BadInputException>(() => Catalog.BuiltIn.Get(typed)).Message.Should().EndWith($"the nearest is {nearest}");

    [Fact]
    public void Every_series_of_the_four_makers_is_there() =>
        Catalog.BuiltIn.Models.Select(model => model.Series).Distinct().Should().BeEquivalentTo(
            ("ZKB-AN ZKB-YN ZKB-BN ZKB-XN ZKB-HBN ZA-A ZA-Y ZKG-AN ZKG-YN ZX-YN POC POB PHC-R PHB PMC PRB-H PTB "
                + "102 112 CYT 101 111 CS CSZ BSZ TS").Split(' '));

    [Fact]
    public void Every_value_is_possible_and_says_where_it_comes_from() => Catalog.BuiltIn.Models.Should().AllSatisfy(model =>
    {
        var present = model.Ratings().Where(rating => !rating.IsAbsent).ToList();
        RatingChecks.Check(present);
        present.Should().Contain(rating => rating.Property == Property.RatedTorque)
            .And.OnlyContain(rating => rating.Source != "" && rating.Text != "");
        present.Where(rating => rating.IsConfirmed && !rating.Source.StartsWith(model.Maker, StringComparison.Ordinal)).Should().BeEmpty();
    });

    [Theory]
    [InlineData("POC-5A", "ratedCurrent", "1.875 A", Provenance.Published)]
    [InlineData("POB-5A", "ratedCurrent", "1.971 A", Provenance.Estimated)]
    [InlineData("PRB-5H", "inertia", "0.00478 kg·m²", Provenance.Estimated)]
    [InlineData("ZKB-20XN", "allowableDissipation.natural", "380 W at 59 r/min", Provenance.Published)]
    [InlineData("ZKB-20XN", "allowableDissipation.forcedAir", "1400 W", Provenance.Published)]
    [InlineData("ZKB-20XN", "allowableDissipation.blower", "", Provenance.Absent)]
    [InlineData("ZKG-50YN", "ratedTorque", "5 N·m", Provenance.Estimated)]
    [InlineData("ZX-0.6YN-24", "maxSpeed", "400 r/min", Provenance.Published)]
    [InlineData("PTB-5BL3", "surfaceLimit.heatPipe", "90 °C", Provenance.Published)]
    public void A_value_has_its_provenance(string model, string key, string text, Provenance provenance) =>
        Catalog.BuiltIn.Get(model).Ratings().Single(rating => rating.Key == key)
            .Should().BeEquivalentTo(new { Text = text, Provenance = provenance });

    [Fact]
    public void Estimates_follow_a_users_value_and_leave_the_built_in_catalogue_alone()
    {
        var own = Catalog.BuiltIn.Get("ZKB-10BN").With([new Rating(Property.RatedCurrent, Provenance.Supplied, "mine") { Value = 2 }]);

        var catalog = Catalog.BuiltIn.With([own]);

        SteadyExcitation.ForTorque(catalog, "ZKB-10BN", 100).Current.Should().BeApproximately(1.4, 1e-9);
        catalog.Models.Should().HaveSameCount(Catalog.BuiltIn.Models);
        Catalog.BuiltIn.Get("ZKB-10BN").Get(Property.RatedCurrent).Provenance.Should().Be(Provenance.Estimated);
    }

    [Fact]
    public void An_excitation_names_both_bad_arguments() =>
        Refused.Names(() => SteadyExcitation.ForTorque(Catalog.BuiltIn, "101-10-13", -1)).Should().Equal("model", "torque");
}
