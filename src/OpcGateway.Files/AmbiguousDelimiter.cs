using System.Text.RegularExpressions;

namespace OpcGateway.Files;

/// <summary>
/// Where a space or a colon separates the cells, tools leave it unquoted inside names, units and timestamps too. This puts such
/// cells together again.
/// </summary>
internal static partial class AmbiguousDelimiter
{
    public static bool IsAmbiguous(char delimiter) => delimiter is ' ' or ':';

    /// <summary>Joins a unit in brackets to the name before it, as in <c>Time (s)</c>.</summary>
    /// <param name="isComplete">Whether a cell takes no unit after it.</param>
    public static string[] JoinBrackets(string[] cells, Func<string, bool>? isComplete = null) => Join(cells, (before, cell) =>
        before.Count(Opens) > before.Count(Closes) || (Opens(cell[0]) && !Opens(before[0]) && isComplete?.Invoke(before) != true));

    /// <summary>Joins two words that make one of the wanted names, as in <c>Line speed</c>.</summary>
    public static string[] JoinNames(string[] cells, Func<string, bool> isWanted) =>
        Join(cells, (before, cell) => !isWanted(before) && isWanted($"{before} {cell}"));

    /// <summary>Joins each run of plain words. A word with a digit, a dot or an underscore is taken as a whole name.</summary>
    public static string[] JoinWords(string[] cells, Func<string, bool> isWanted) => Join(cells, (before, cell) =>
        Words().IsMatch(before) && Words().IsMatch(cell) && !isWanted(before) && !isWanted(cell));

    /// <summary>Gives a row's surplus cells to the timestamp at <paramref name="key"/>, if they make one.</summary>
    public static void JoinTimestamp(CsvRow row, int key, int columns, char delimiter)
    {
        var (cells, end) = (row.ToArray(), key + 1);
        end += Array.FindLastIndex(cells, cell => cell != "") + 1 - columns;
        if (end > key + 1 && string.Join(delimiter, cells[key..end]) is var joined && Timestamp().IsMatch(joined))
        {
            row.Set([.. cells[..key], joined, .. cells[end..]]);
        }
    }

    /// <summary>Splits a row of numbers in which an empty cell is written as so many spaces, with its delimiter.</summary>
    /// <returns>Null if a gap is not a whole number of such cells.</returns>
    public static string[]? SplitAtSpaces(string line, int spacesPerEmptyCell)
    {
        List<string> cells = [];
        foreach (Match cell in SpacedCell().Matches(line))
        {
            var gap = cell.Groups["gap"].Length - (cell.Index == 0 ? 0 : 1);
            if (gap % spacesPerEmptyCell != 0)
            {
                return null;
            }

            cells.AddRange([.. Enumerable.Repeat("", gap / spacesPerEmptyCell), cell.Groups["text"].Value]);
        }

        return [.. cells];
    }

    private static bool Opens(char c) => c is '(' or '[';

    private static bool Closes(char c) => c is ')' or ']';

    private static string[] Join(string[] cells, Func<string, string, bool> belongTogether)
    {
        List<string> joined = [];
        foreach (var cell in cells.Where(cell => cell != ""))
        {
            if (joined is [.., { Length: < 100 } before] && belongTogether(before, cell))
            {
                joined[^1] = $"{before} {cell}";
            }
            else
            {
                joined.Add(cell);
            }
        }

        return [.. joined];
    }

    [GeneratedRegex(@"^[\p{L} ]+( [(\[].*)?$")]
    private static partial Regex Words();

    // A time of day, followed by nothing that could be a value of another column: only words, a zone's offset, or a year.
    [GeneratedRegex(
        @"^([^:]*[ T_-])?[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,;][0-9]+)?|(?<= .*))(Z|[+-][0-9:]{2,5})?( [A-Za-z][^ ]*| [+-][0-9]{2}:?[0-9]{2})*"
        + @"((?<=^\p{L}.*) [0-9]{4})?$",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Timestamp();

    [GeneratedRegex("(?<gap> *)(?<text>[^ ]+)")]
    private static partial Regex SpacedCell();
}
