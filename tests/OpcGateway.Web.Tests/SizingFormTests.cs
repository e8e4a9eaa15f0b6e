using OpcGateway.Messages;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Tests;

public class SizingFormTests
{
    /// <summary>Bookmarks are bound to the names.</summary>
    [Fact]
    public void The_form_has_the_fields_that_the_methods_declare()
    {
        var imperial = UnitSystem.Imperial;

        SizingForm.Fields.Select(f => $"{f.Name}|{SizingForm.LabelOf(f)}|{imperial.For(f.Unit.Symbol).Symbol}|{SizingForm.BlankOf(f)}")
            .Should().ContainInOrder(
                "tension|Tension|lbf|min..max", "diameter|Diameter|in|core..full roll", "lineSpeed|Line speed|ft/min|min..max",
                "slip|Slip|r/min|30", "count|Units in parallel||1", "frictionTorque|Reel friction|lbf·ft|0",
                "ambientTemperature|Ambient|°F|30 °C", "taperAmount|Linear taper|%|0", "gearRatio|Gear ratio||the best",
                "model|Model||rank all that fit", "cooling|Cooling||Any", "feedback|Tension feedback||")
            .And.NotContain(field => field.StartsWith("split|", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("units=metric", false)]
    [InlineData("application=winder", false)]
    public void It_opens_in_the_dashboards_units_and_an_earlier_link_stays_metric(string query, bool isImperial) =>
        Form(query).Units.IsImperial.Should().Be(isImperial);

    /// <summary>The full roll needs 48.6 N·m, and a ZKB-2.5BN is rated for 25.</summary>
    [Fact]
    public void A_typed_model_gets_the_gear_ratio_that_makes_it_fit()
    {
        const string Duty = "application=winder&tension=180&diameter=90..540&lineSpeed=120&slip=15&model=ZKB-2.5BN";

        Form(Duty).Result!.Shown!["gearRatio"].Should().BeGreaterThanOrEqualTo(48.6 / 25);
        Form($"{Duty}&gearRatio=1").Result!.Shown!.Verdict.Should().Be(Clutches.Selection.Verdict.Fail);
    }

    /// <summary>Mitsubishi's technical document, §24.2: 1,880 W at 440 r/min.</summary>
    [Fact]
    public void A_fixed_speed_winder_takes_its_speed() =>
        Form("application=fixed-speed-winder&tension=180&diameter=90..540&lineSpeed=120&inputSpeed=440&model=ZKB-5BN")
            .Result!.Shown!["heatMax"].Should().BeApproximately(1880, 19);

    [Fact]
    public void A_duty_that_is_too_light_is_not_told_to_use_a_larger_unit() =>
        Form("units=metric&application=winder&tension=0.05&diameter=50..100&lineSpeed=10").Result!.Ranking!.Advice[^1]
            .Should().Contain("too light").And.NotContain("larger");

    private static SizingForm Form(string query) =>
        new(name => System.Web.HttpUtility.ParseQueryString(query)[name], Clutches.Catalogue.Catalog.BuiltIn, isImperial: true);
}
