using OpcGateway.Control;
using OpcGateway.Web.Actions;

namespace OpcGateway.Web.Tests;

public class ConfirmationTests
{
    // On 300 mm, 180 N needs 27 N·m. At 30 m/min the reel turns at 31.8 r/min. A new roll of 500 mm needs 45 N·m.
    [Theory]
    [InlineData("TensionSetpoint", 360, "*from 180 N to 360 N*present diameter*torque goes from 27 N·m to 54 N·m*")]
    [InlineData("SlipSetpoint", 1800, "*speed goes from 61.8 r/min to 1832 r/min*")]
    [InlineData("StallTension", 200, "*At standstill*from 180 N to 360 N*")]
    [InlineData("NewRollDiameter", 500, "*next roll*from 8.1 N·m to 45 N·m*")]
    [InlineData("CoreDiameter", 300, "*next roll*from 8.1 N·m to 27 N·m*")]
    [InlineData("ControlMode", 2, "*from Auto to Basic*")]
    [InlineData("Enabled", 0, "*from on to off*")]
    [InlineData("Manual", 1, "*to manual mode*")]
    public void A_large_change_is_asked_about_whichever_setting_causes_it(string setting, double value, string question) =>
        Ask(new SteppedLoop().Wind(), setting, value).Should().Match(question);

    [Theory]
    [InlineData("TensionSetpoint", 200)]
    [InlineData("SlipSetpoint", 45)]
    [InlineData("Response", 400)]
    [InlineData("TargetLength", 5000)]
    [InlineData("TaperAmount", 90)]
    [InlineData("Manual", 0)]
    public void A_change_with_little_or_no_effect_is_not(string setting, double value) =>
        Ask(new SteppedLoop().Wind(), setting, value).Should().BeNull();

    [Fact]
    public void A_taper_is_asked_about_on_the_core_where_it_does_nothing_yet()
    {
        var winder = new SteppedLoop().Run(0.1);
        winder.Loop.Write(SteppedLoop.Setting("TaperProfile"), 1, SteppedLoop.Plc);

        Ask(winder, "TaperAmount", 50).Should().Match("*end of the roll*from 180 N to 90 N*");
    }

    [Fact]
    public void A_density_ten_times_too_high_is_found_by_the_torque_in_a_ramp()
    {
        var winder = new SteppedLoop("material: { width: 1000, density: 1400 },").Wind();

        (Ask(winder, "Density", 14000), Ask(winder, "Density", 1000)).Should().Match<(string?, string?)>(
            asked => asked.Item1!.Contains("in a ramp") && asked.Item2 == null);
    }

    [Fact]
    public void A_recipe_says_that_it_is_from_another_kind_of_station_and_what_a_link_supplies()
    {
        const string Link = "links: [{ name: Plc, protocol: modbus, endpoint: 127.0.0.1, "
            + "read: { Winder1.Settings.Width: { address: holding:0, type: int16 } } }]";
        var winder = new SteppedLoop(sections: Link).Wind();
        string? Load(string setting, double value, StationKind kind) =>
            Text(new Confirmations(winder.Loop, winder.Config).OfRecipe("A", new Dictionary<string, double> { [setting] = value }, kind));

        Load("TensionSetpoint", 170, StationKind.Winder).Should().BeNull();
        Load("TensionSetpoint", 170, StationKind.Infeed).Should().Match("*from 180 N to 170 N*another kind of station: Infeed.");
        Load("Width", 500, StationKind.Winder).Should().Contain("Width comes from the link Plc");
    }

    [Fact]
    public void A_roll_without_an_id_is_asked_about_only_just_after_one_with_an_id()
    {
        var winder = new SteppedLoop().Run(0.1);
        string? Start(string id) => Text(new Confirmations(winder.Loop, winder.Config).OfNewRoll(0, id));
        winder.Complete(winder.Loop.NewRollAsync(0, "A-7"));

        Start("").Should().Contain("A-7 was started a moment ago");
        Start("A-8").Should().BeNull();
        winder.Run(11);
        Start("").Should().BeNull();
    }

    private static string? Ask(SteppedLoop rig, string setting, double value) =>
        Text(new Confirmations(rig.Loop, rig.Config).OfSetting(SteppedLoop.Setting(setting), value));

    private static string? Text(Question? question) => question is null ? null : $"{question.Asked} {string.Join(' ', question.Effects)}";
}
