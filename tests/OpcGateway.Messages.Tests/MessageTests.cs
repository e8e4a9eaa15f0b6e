using System.Text.Json;

namespace OpcGateway.Messages.Tests;

public class MessageTests
{
    private static readonly Message Range = Message.Of("Refusal.Diameter", Quantity.Exact(90, "mm"), Quantity.Exact(540, "mm"));

    [Theory]
    [InlineData("en-US", false, "The diameter must be 0, or from 90 mm to 540 mm.")]
    [InlineData("en", true, "The diameter must be 0, or from 3.543 in to 21.26 in.")]
    [InlineData("de-AT", true, "Der Durchmesser muss 0 sein oder zwischen 3,543 in und 21,26 in liegen.")]
    [InlineData("zh-Hans-CN", false, "卷径必须为 0，或在 90 mm 到 540 mm 之间。")]
    public void A_message_is_shown_in_the_readers_language_and_units(string tag, bool isImperial, string expected) =>
        new MessageFormatter(Language.Find(tag)!, UnitSystem.Of(isImperial)).Format(Range).Should().Be(expected);

    [Theory]
    [InlineData(7.56641, false, "7.57 N")]
    [InlineData(7.56641, true, "7.566 N")]
    [InlineData(-0.0001, false, "0 N")]
    [InlineData(-0.0, true, "0 N")]
    [InlineData(12345.6, false, "12346 N")]
    [InlineData(1234.5, true, "1234.5 N")]
    [InlineData(1e300, true, "1E+300 N")]
    [InlineData(double.NaN, false, "NaN N")]
    public void A_number_has_sensible_digits(double value, bool isExact, string expected) =>
        MessageFormatter.Default.Format(new Quantity(value, "N") { IsExact = isExact }).Should().Be(expected);

    // NIST Special Publication 811, appendix B.
    [Theory]
    [InlineData(4.448222, "N", "1 lbf")]
    [InlineData(1.355818, "N·m", "1 lbf·ft")]
    [InlineData(16.01846, "kg/m³", "1 lb/ft³")]
    [InlineData(0.7456999, "kW", "1 hp")]
    [InlineData(100, "°C", "212 °F")]
    [InlineData(25.4, "µm", "1 mil")]
    [InlineData(50, "W", "50 W")]
    public void Imperial_units_have_their_defined_sizes(double value, string unit, string expected) =>
        new MessageFormatter(Language.English, UnitSystem.Imperial).Format(Quantity.Exact(value, unit)).Should().Be(expected);

    [Fact]
    public void A_users_text_is_never_taken_for_a_placeholder() =>
        Message.Of("Refusal.Diameter", "{1}", "$1").ToString().Should().Be("The diameter must be 0, or from {1} to $1.");

    [Fact]
    public void Arguments_come_back_from_their_stored_form()
    {
        const string Stored =
            """["ann",{"source":"W1"},{"value":"NaN","unit":"N"},{"code":"List","arguments":[{"value":3,"unit":"","exact":true}]}]""";
        ArgumentList arguments = new(["ann", new SourceName("W1"), new Quantity(double.NaN, "N"), Message.List([3])]);

        JsonSerializer.Serialize(arguments).Should().Be(Stored);
        JsonSerializer.Deserialize<ArgumentList>(Stored).Should().Equal(arguments);
    }

    [Theory]
    [InlineData("{}")]
    [InlineData("[null]")]
    [InlineData("""[{"value":1}]""")]
    [InlineData("""[{"value":"x","unit":""}]""")]
    [InlineData("""[{"code":null,"arguments":[]}]""")]
    public void Damaged_arguments_are_a_JSON_error(string stored) =>
        FluentActions.Invoking(() => JsonSerializer.Deserialize<ArgumentList>(stored)).Should().Throw<JsonException>();
}
