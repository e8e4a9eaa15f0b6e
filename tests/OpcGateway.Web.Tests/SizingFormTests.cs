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
}
