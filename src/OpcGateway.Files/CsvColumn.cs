using System.Text.RegularExpressions;

namespace OpcGateway.Files;

/// <summary>A column of a <see cref="CsvTable"/>, with its name, its unit and the number format of its cells.</summary>
public sealed partial class CsvColumn
{
    private const int LongestParsed = 300, LongestUnit = 24;
    private readonly List<string> labels = [];
    private string? foldedHeading;

    public CsvColumn(int index, string heading)
    {
        (Index, Heading) = (index, heading);
        (Name, UnitSymbol) = Split(heading);
    }

    public int Index { get; }

    /// <summary>The header cell as it is written.</summary>
    public string Heading { get; }

    /// <summary>The heading without its unit, address or type in brackets.</summary>
    public string Name { get; }

    /// <summary>The unit that the header or the user states. It is an error if it does not fit the signal.</summary>
    public string UnitSymbol { get; set; }

    /// <summary>This column's cells in the other rows of the header, from the top.</summary>
    public IReadOnlyList<string> Labels => labels;

    internal CsvNumbers.NumberFormat NumberFormat { get; } = new();

    internal bool HasSearchedForUnit { get; set; }

    /// <summary>Splits a heading into its name and the unit in brackets. Brackets with an address, a type or a zone are dropped.</summary>
    public static (string Name, string Unit) Split(string heading)
    {
        var (name, unit) = (heading.Length <= LongestParsed ? Zone().Replace(heading, "") : heading, "");
        while (name.Length <= LongestParsed && LastBrackets().Match(name) is { Success: true, Index: > 0 } brackets)
        {
            var inside = brackets.Groups["inside"].Value.Trim();
            if (inside.Length > 0 && inside.All(char.IsAsciiDigit) && unit == "" && name == heading && Element().IsMatch(name))
            {
                break;
            }

            // Of "Speed (actual) [m/min]" the unit is the last.
            if (!Remark().IsMatch(inside) && unit != "")
            {
                break;
            }

            (name, unit) = (name[..brackets.Index].Trim(), Remark().IsMatch(inside) ? unit : inside);
        }

        return (name, unit);
    }

    public bool IsNamed(string name) => Same(Heading, name) || Same(Name, name);

    /// <summary>Whether another row of the header has the name, alone or together with the heading.</summary>
    public bool IsLabelled(string name) => labels.Exists(label =>
        Same(label, name) || Same(Split(label).Name, name) || Same(Name + Split(label).Name, name) || Same(label + Name, name));

    /// <summary>Whether the heading is the name and then a unit with no brackets, as in <c>Time_ms</c> or <c>Current in mA</c>.</summary>
    public bool IsNamedWithUnit(Func<string, bool> isName, Unit unit) =>
        unit != Unit.None && Endings().Any(split => isName(split.Stem) && AsUnit(split.Ending, unit) is not null);

    /// <summary>Whether the heading is a tag's path that ends in the name.</summary>
    public bool EndsIn(string name) => Name.LastIndexOfAny(['.', '/', '\\', ':', ']']) is > 0 and var at && Same(Name[(at + 1)..], name);

    /// <summary>A quick test that rules out most of a wide table's columns before the slower ones above.</summary>
    internal bool MayBeNamed(string foldedName) =>
        labels.Count > 0 || (foldedHeading ??= Spelling.Fold(Heading)).Contains(foldedName, StringComparison.Ordinal);

    internal void AddLabel(string label) => labels.Add(label);

    /// <summary>A unit of the right kind that the heading ends in, or that another of its rows holds.</summary>
    internal string? ImpliedUnit(Unit unit) => Endings().Select(split => split.Ending)
        .Concat(labels.SelectMany(UnitsIn))
        .Select(symbol => AsUnit(symbol, unit)).FirstOrDefault(symbol => symbol is not null);

    /// <summary>The unit may be in the brackets, as in <c>Speed (m/s)</c>, or before them, as in <c>m/s (Velocity)</c>.</summary>
    private static string[] UnitsIn(string label) =>
        Split(label) is (var name, not "" and var symbol) ? [symbol, name] : [label.Trim('(', ')', '[', ']')];

    private static bool Same(string written, string name) =>
        written == name || (Spelling.Fold(name) is { Length: > 0 } folded && folded == Spelling.Fold(written));

    private static string? AsUnit(string text, Unit unit)
    {
        // An ordinary word, such as the Speed of LineSpeed, is not looked up, because loading the unit library is slow. Units that are
        // written out end in "s".
        var isWord = text.Length > 4 && text.All(char.IsAsciiLetter) && text[^1] != 's' && Unit.Find(text) is null;
        return isWord || text.Length is 0 or > LongestUnit
            ? null
            : Array.Find([text.Replace('_', ' '), Per().Replace(text, "/")], symbol => UnitConversion.TryFind(symbol, unit, out _, out _));
    }

    private IEnumerable<(string Stem, string Ending)> Endings() => WordBoundary().Matches(Name.Length > LongestParsed ? "" : Name)
        .Where(boundary => boundary.Index > 0).Select(boundary => (Name[..boundary.Index], Name[(boundary.Index + boundary.Length)..]));

    [GeneratedRegex(@"[(\[{<（［【](?<inside>[^()\[\]{}<>（）［］【】]*)[)\]}>）］】]$")]
    private static partial Regex LastBrackets();

    // A zone's offset with no brackets, as in "Date Time, GMT-04:00".
    [GeneratedRegex(@"(?<=[^ ,_(\[])[ ,_]+((UTC|GMT) ?[+−-][0-9]{1,2}(:?[0-9]{2})?|[+−-][0-9]{2}:[0-9]{2})$")]
    private static partial Regex Zone();

    [GeneratedRegex(@"\S\[[0-9]+\]$")]
    private static partial Regex Element();

    // A PLC's address or type, a time zone, the form of a date, or a date.
    [GeneratedRegex(
        @"^(%[a-z]+[0-9].*|(db|[dmxyw])[0-9]{2,}[0-9a-z.]*|[0-9]*|bool(ean)?|bit|l?real[0-9]*|u?[sdl]?int[0-9]*|d?word|float[0-9]*|double"
        + @"|(utc|gmt).*|local|(ce|cest|js|es|ed|cs|ps)t|dec\..*|iso ?8601|epoch|unix|.*(yy|hh|:).*|[01]/[01]|on/off|true/false)$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Remark();

    [GeneratedRegex(@"[ _]+(in|en)[ _]+|[ _,/:-]+|(?<=[a-z])(?=[A-Z][A-Za-z])", RegexOptions.ExplicitCapture)]
    private static partial Regex WordBoundary();

    [GeneratedRegex("[ _]?[Pp]er[ _]?|[ _]")]
    private static partial Regex Per();
}
