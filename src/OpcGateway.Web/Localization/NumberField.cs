using OpcGateway.Files;
using OpcGateway.Messages;

namespace OpcGateway.Web.Localization;

/// <summary>Reads a number that a user has typed in the page's language and units.</summary>
/// <param name="metricSymbol">Of the unit that the gateway needs the number in.</param>
internal sealed class NumberField(MessageFormatter formatter, string metricSymbol)
{
    private readonly DisplayUnit shownUnit = formatter.Units.For(metricSymbol);

    /// <summary>Takes a bare number in the page's unit, or a number with any unit of that kind.</summary>
    /// <returns>Why it is refused, or null.</returns>
    public Message? Read(string typed, out double value)
    {
        value = 0;
        var text = string.Concat(typed.Select(Spelling.ToHalfWidth)).Replace('。', '.').Trim();
        var length = WrittenNumber.LengthIn(text);
        var (digits, symbol) = (text[..length], text[length..].Trim());
        if (!WrittenNumber.TryParse(digits, out var number))
        {
            return text == "" ? Message.Of("Field.Empty") : Message.Of("Field.NotANumber", PlainText.Quote(typed));
        }

        // "1.500" is 1.5 in English, but a German may mean either 1.5 or 1500 by it.
        if (number.IsAmbiguous && number.Mark != formatter.Language.DecimalMark)
        {
            return Message.Of(
                "Field.Ambiguous", PlainText.Quote(digits), Quantity.Exact(number.Value, ""), Quantity.Exact(number.AsThousands(), ""));
        }

        if (symbol == "" || symbol == shownUnit.Symbol)
        {
            value = shownUnit.Symbol == metricSymbol ? number.Value : Math.Round(shownUnit.ToMetric(number.Value), 9);
        }
        else if (UnitConversion.TryFind(symbol, Unit.Find(metricSymbol) ?? Unit.None, out var convert, out _))
        {
            value = convert(number.Value);
        }
        else
        {
            return metricSymbol == "" ? Message.Of("Field.NotANumber", PlainText.Quote(typed))
                : Message.Of("Field.WrongUnit", PlainText.Quote(symbol), shownUnit.Symbol);
        }

        return double.IsFinite(value) ? null : Message.Of("Field.NotANumber", PlainText.Quote(typed));
    }

    /// <summary>A limit is shown rounded, so a value that is outside it only by that rounding is taken as the limit itself.</summary>
    public double WithinLimits(double value, double least, double most)
    {
        var limit = Math.Clamp(value, least, most);
        var asReading = shownUnit.FromMetric(limit);
        double[] shown =
        [
            formatter.Rounded(Quantity.Exact(limit, metricSymbol)),
            formatter.Rounded(new Quantity(limit, metricSymbol)),
            Math.Round(asReading, PageText.DecimalsOf(asReading)),
        ];
        return shown.Any(number => IsShownAs(value, number)) ? limit : value;
    }

    /// <summary>A setting that is typed back as it is shown keeps its exact value.</summary>
    public double OrPresent(double value, double present) =>
        IsShownAs(value, formatter.Rounded(Quantity.Exact(present, metricSymbol))) ? present : value;

    private bool IsShownAs(double value, double number) => Math.Abs(shownUnit.FromMetric(value) - number) < 1e-7;
}
