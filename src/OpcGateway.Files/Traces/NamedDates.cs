using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>Dates and timestamps that hold the names of days, months and time zones.</summary>
internal static partial class NamedDates
{
    // English, German, French, Spanish, Italian, Dutch and Portuguese. The first three letters or more are an abbreviation.
    private static readonly string[][] Months = Array.ConvertAll(
        [
            "january januar jänner janvier enero gennaio januari janeiro",
            "february februar février fevrier febrero febbraio februari fevereiro",
            "march märz maerz mrz mars marzo maart mrt março",
            "april avril abril aprile",
            "may mai mayo maggio mei maio",
            "june juni juin junio giugno junho",
            "july juli juillet julio luglio julho",
            "august août aout agosto augustus",
            "september septembre septiembre settembre setembro",
            "october oktober octobre octubre ottobre outubro",
            "november novembre noviembre novembro",
            "december dezember décembre decembre diciembre dicembre dezembro",
        ],
        (string names) => names.Split(' '));

    private static readonly string[] Days = "monday tuesday wednesday thursday friday saturday sunday".Split(' ');

    /// <summary>Whether the text starts with the name of a month, or the English name of a day.</summary>
    public static bool StartsWithName(ReadOnlySpan<char> text) =>
        Word().Match(text.ToString()) is { Success: true, Index: 0, Value: var word } && (MonthOf(word) > 0 || Abbreviates(word, Days));

    /// <summary>The date in digits, with no name of a day. It stays as it is if its month is not understood.</summary>
    public static string InDigits(string date)
    {
        if (Digits().Match(date) is { Success: true } digits)
        {
            return digits.Value;
        }

        // The last name of a month is taken, because "mar" is also short for Tuesday in French, Spanish and Italian.
        var month = Word().Matches(date).Select(word => MonthOf(word.Value)).LastOrDefault(number => number > 0);
        return (month, Number().Matches(date).Select(number => number.Value).ToArray()) switch
        {
            ( > 0, [{ Length: 4 } year, var day]) => $"{year}-{month}-{day}",
            ( > 0, [var day, { Length: 2 or 4 } year]) => $"{(year.Length == 2 ? "20" : "")}{year}-{month}-{day}",
            _ => date,
        };
    }

    /// <summary>Puts the parts of a timestamp in the order date, time of day, AM or PM, and zone. Other words are left out.</summary>
    public static string InStandardOrder(string text)
    {
        if (Parts().Match(text) is not { Success: true } parts)
        {
            return text;
        }

        var after = parts.Groups["after"].Value;
        var (offset, name) = (Offset().Match(after), ZoneName().Matches(after).FirstOrDefault(zone => MonthOf(zone.Value) == 0)?.Value);
        var zone = offset.Success ? offset.Value.Replace('−', '-') : SummerTime().IsMatch(after) ? "CEST" : name;
        var rest = Remarks().Replace(Offset().Replace(after, ""), "");
        var date = InDigits($"{parts.Groups["before"]} {(rest.Any(char.IsAsciiDigit) ? rest : "")}");
        var lastDigit = date.AsSpan().LastIndexOfAnyInRange('0', '9');
        var half = parts.Groups["half"].Success ? $"{parts.Groups["half"]}M" : "";
        return lastDigit < 0 && date.Trim() != "" ? text : $"{date[..(lastDigit + 1)]} {parts.Groups["clock"]} {half} {zone}".Trim();
    }

    private static int MonthOf(string word) => Array.FindIndex(Months, names => Abbreviates(word, names)) + 1;

    private static bool Abbreviates(string word, string[] names) =>
        word.Length >= 3 && Array.Exists(names, name => name.StartsWith(word, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex("(?<=^[^0-9]*)[0-9]{1,4}[./-][0-9]{1,2}[./-][0-9]{1,4}(?=[^0-9]*$)")]
    private static partial Regex Digits();

    [GeneratedRegex(
        @"^(?<before>.*?)(?<![0-9+])(?<clock>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,:;][0-9]+)?)?)(?![0-9:.])"
        + @"(\s*(?<half>[ap])\.?\s?m\b\.?)?(?<after>.*)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Parts();

    [GeneratedRegex(@"(?<=^|[\s(]|UTC|GMT)[+−-][0-9]{1,2}(:?[0-9]{2})?(?![0-9./-])", RegexOptions.ExplicitCapture)]
    private static partial Regex Offset();

    [GeneratedRegex(@"\b(?!SAT)[A-Z]{2,3}T\b")]
    private static partial Regex ZoneName();

    [GeneratedRegex(@"\bMESZ\b|Summer|Daylight|Sommerzeit")]
    private static partial Regex SummerTime();

    [GeneratedRegex(@"\([^)]*\)|\[[^\]]*\]")]
    private static partial Regex Remarks();
}
