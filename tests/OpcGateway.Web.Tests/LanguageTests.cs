using Microsoft.AspNetCore.Http;
using OpcGateway.Configuration;
using OpcGateway.Messages;
using OpcGateway.Web.Localization;

namespace OpcGateway.Web.Tests;

public class LanguageTests
{
    [Theory]
    [InlineData("", null, null, "", "en")]
    [InlineData("fr-CH, ja;q=0.5, de-AT;q=0.8, zh;q=0", null, null, "", "de")]
    [InlineData("zh-Hans-CN", null, null, "?lang=xx", "zh")]
    [InlineData(";;q=,*", null, null, "", "en")]
    [InlineData("de", "ja", null, "", "ja")]
    [InlineData("de", "ja", "es", "", "es")]
    [InlineData("de", "ja", "es", "?lang=zh", "zh")]
    public void The_switch_overrides_the_key_and_the_key_overrides_the_browser(
        string browser, string? key, string? cookie, string query, string expected)
    {
        var request = new DefaultHttpContext().Request;
        (request.Headers.AcceptLanguage, request.Headers.Cookie) = (browser, $"opcgateway-language={cookie}");
        request.QueryString = new(query);

        RequestLanguage.Of(request, new WebConfig { Language = Language.Find(key) }).Code.Should().Be(expected);
    }

    [Theory]
    [InlineData("en", "1.500", 1.5)]
    [InlineData("en", "1,5", 1.5)]
    [InlineData("en", "1,500.5", 1500.5)]
    [InlineData("de", "1,500", 1.5)]
    [InlineData("de", "1.5", 1.5)]
    [InlineData("de", "1.500,5 N", 1500.5)]
    [InlineData("es", "0.500", 0.5)]
    [InlineData("ja", "１２．５　ｋＮ", 12_500)]
    [InlineData("zh", "12。5", 12.5)]
    public void A_number_is_read_as_the_language_writes_it(string language, string typed, double expected)
    {
        Field(language, "N").Read(typed, out var value).Should().BeNull();

        value.Should().BeApproximately(expected, 1e-9);
    }

    [Theory]
    [InlineData("en", "1,500", "Field.Ambiguous")]
    [InlineData("ja", "１，５００", "Field.Ambiguous")]
    [InlineData("de", "1.500", "Field.Ambiguous")]
    [InlineData("es", "12.345 N", "Field.Ambiguous")]
    [InlineData("de", "1,2,3", "Field.NotANumber")]
    [InlineData("de", "1e999", "Field.NotANumber")]
    [InlineData("de", "5 mm", "Field.WrongUnit")]
    [InlineData("de", " ", "Field.Empty")]
    public void Other_text_is_refused(string language, string typed, string code) =>
        Field(language, "N").Read(typed, out _)!.Code.Should().Be(code);

    [Fact]
    public void A_limit_that_is_typed_as_it_is_shown_is_accepted()
    {
        var random = new Random(28);
        for (var i = 0; i < 2000; i++)
        {
            var formatter = new MessageFormatter(Language.All[i % 5], UnitSystem.Of(isImperial: i % 3 > 0));
            var (unit, limit) = (new[] { "mm", "N", "µm", "m" }[i % 4], Math.Pow(10, 5 * random.NextDouble()));
            var (field, text) = (new NumberField(formatter, unit), new PageText(formatter));
            string[] shown = [text[Quantity.Exact(limit, unit)], text[new Quantity(limit, unit)], text.Number(text.Convert(limit, unit))];
            foreach (var typed in shown)
            {
                field.Read(typed, out var value).Should().BeNull(typed);
                field.WithinLimits(value, limit, limit).Should().Be(limit, typed);
            }
        }
    }

    [Fact]
    public void A_value_that_is_really_outside_its_limits_stays_outside()
    {
        var field = new NumberField(new(Language.English, UnitSystem.Imperial), "mm");

        field.Read("3.53", out var value);

        field.WithinLimits(value, 90, 540).Should().Be(89.662);
    }

    private static NumberField Field(string language, string unit) => new(new(Language.Find(language)!, UnitSystem.Metric), unit);
}
