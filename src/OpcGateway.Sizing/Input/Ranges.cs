using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using OpcGateway.Files;

namespace OpcGateway.Sizing.Input;

public static partial class Ranges
{
    /// <summary>
    /// Reads <c>180</c>, <c>150..300</c>, <c>150-300</c> or <c>2 to 4 lbf</c> into SI. A unit at the end holds for both ends.
    /// </summary>
    public static bool TryParse(string text, Unit unit, out (double Min, double Max) range, [NotNullWhen(false)] out string? error)
    {
        range = default;
        var ends = Separator().Split(text, 2).Select(end => end.Trim()).ToArray();
        var (low, high) = (ends[0], ends[^1]);
        if (ends.Length == 2 && (low == "" || high == ""))
        {
            error = $"{PlainText.Quote(text)} needs both ends, as in 150..300.";
            return false;
        }

        if (SymbolOf(low) == "")
        {
            low += SymbolOf(high);
        }

        if (!Quantities.TryParse(high, unit, null, out var max, out error) || !Quantities.TryParse(low, unit, null, out var min, out error))
        {
            return false;
        }

        range = (unit.ToSi(min), unit.ToSi(max));
        return true;
    }

    /// <summary>A list of two ends as the text of a range. Null, with the error filed, if it is not one.</summary>
    public static string? AsText(YamlValue list, Unit unit)
    {
        if (list.Items().Select(end => end.Text()).ToArray() is not [{ } low, { } high])
        {
            list.Error("a range is [minimum, maximum].");
            return null;
        }

        // In [3, 24 in] the 3 could be inches, as in a range, or millimetres, as any other bare number.
        if (SymbolOf(low) == "" && SymbolOf(high) is not "" and var symbol && !unit.IsSpelled(symbol))
        {
            list.Error($"the maximum has a unit, so give {PlainText.Quote(low)} one too.");
            return null;
        }

        return $"{low} to {high}";
    }

    /// <summary>
    /// If the text is a tension per width of web, returns its numbers and the size of its unit in N/m. Otherwise returns null.
    /// </summary>
    public static (string Numbers, double PerMetre)? PerWidth(string text)
    {
        var units = PerWidthUnit().Matches(text);
        return units is [.., var last] && last.Index + last.Length == text.TrimEnd().Length
            && units.All(unit => unit.Value.Equals(last.Value, StringComparison.OrdinalIgnoreCase))
            && PerWidthUnit().Replace(text, "") is var numbers
            && !numbers.Replace(" to ", "").Any(c => char.IsLetter(c) && c is not ('e' or 'E'))
            ? (numbers, last.Value.ToUpperInvariant() switch { "N/M" => 1, "N/CM" => 100, "N/MM" => 1000, _ => 4.4482216152605 / 0.0254 })
            : null;
    }

    private static string SymbolOf(string quantity) => quantity[WrittenNumber.LengthIn(quantity)..].Trim();

    [GeneratedRegex(@"(?<![a-z])(pli|lbf?/in|N/(mm|cm|m))(?![a-z])", RegexOptions.IgnoreCase)]
    private static partial Regex PerWidthUnit();

    [GeneratedRegex(@"\.{2,3}|…|–|~|\sto\s|(?<=[\d\s])-(?=\s?[\d.])")]
    private static partial Regex Separator();
}
