using System.Globalization;
using System.Text.RegularExpressions;

namespace OpcGateway.Messages;

/// <summary>Turns messages and numbers into text in one language and one system of units.</summary>
public sealed partial record MessageFormatter(Language Language, UnitSystem Units)
{
    public static MessageFormatter Default { get; } = new(Language.English, UnitSystem.Metric);

    /// <summary>Gives what is shown for a <see cref="SourceName"/>.</summary>
    public Func<string, string> TitleOf { get; init; } = name => name;

    /// <summary>The number that is shown for a quantity: converted to these units, and rounded.</summary>
    public double Rounded(Quantity quantity)
    {
        var value = Units.For(quantity.Unit).FromMetric(quantity.Value);
        if (value == 0 || !double.IsFinite(value))
        {
            return value + 0.0;
        }

        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)));
        var decimals = quantity is { IsExact: true, Unit: not "%" } ? Math.Clamp(3 - magnitude, 0, 6) : Math.Clamp(2 - magnitude, 0, 3);
        var isShort = quantity.IsExact && Math.Abs(value - Math.Round(value, 2)) < 1e-7;

        // Adding zero turns -0 into 0.
        return Math.Round(value, isShort ? 2 : decimals, MidpointRounding.AwayFromZero) + 0.0;
    }

    /// <summary>Thousands are not separated, since a separator is another language's decimal mark.</summary>
    /// <param name="format">A .NET numeric format.</param>
    public string Number(double value, string format = "0.######") =>
        value.ToString(Math.Abs(value) < 1e15 ? format : "G4", CultureInfo.InvariantCulture).Replace('.', Language.DecimalMark);

    public string Format(MessageArgument argument) => argument switch
    {
        Verbatim verbatim => verbatim.Text,
        SourceName source => TitleOf(source.Name),
        Quantity quantity => $"{Number(Rounded(quantity))} {Units.For(quantity.Unit).Symbol}".TrimEnd(),
        _ => Fill((Message)argument),
    };

    [GeneratedRegex(@"\{([0-9])\}")]
    internal static partial Regex Placeholder();

    private string Fill(Message message)
    {
        var (code, arguments) = message;
        if (Language.TextOf(code) is not { } text)
        {
            // A stored name that this release no longer has, such as that of a removed alarm.
            return string.Join(' ', arguments.Select(Format).Prepend(code[(code.LastIndexOf('.') + 1)..]));
        }

        if (code is Message.ListCode or Message.SentencesCode)
        {
            // The text of these two is the separator.
            return string.Join(text, arguments.Select(Format).Where(item => item != ""));
        }

        return arguments.Count == 0 ? text : Placeholder().Replace(text, place =>
            arguments.ElementAtOrDefault(place.ValueSpan[1] - '0') is { } argument ? Format(argument) : "").TrimEnd();
    }
}
