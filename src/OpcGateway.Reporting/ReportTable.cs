using System.Text.RegularExpressions;

namespace OpcGateway.Reporting;

/// <param name="Unit">Goes into the heading. Null for text; a number without a unit has an empty one.</param>
/// <param name="IsDetail">Left out of the table on a screen, which has little room.</param>
public sealed record ReportColumn<T>(string Name, string? Unit, Func<T, string> Cell, bool IsDetail = false)
{
    /// <summary>Whether users can enter the text. It is then escaped, so that a spreadsheet does not take it for a formula.</summary>
    public bool IsUsersText { get; init; }

    public string Heading => string.IsNullOrEmpty(Unit) ? Name : $"{Name} ({Unit})";
}

/// <summary>A report's columns, and its rows as CSV.</summary>
public sealed partial class ReportTable<T>(IReadOnlyList<ReportColumn<T>> columns)
{
    public IReadOnlyList<ReportColumn<T>> Columns => columns;

    public void WriteCsv(TextWriter output, IEnumerable<T> rows)
    {
        output.Write(CsvLine(columns.Select(column => column.Heading)));
        foreach (var row in rows)
        {
            output.Write(
                CsvLine(columns.Select(column => column.IsUsersText ? FormulaStart().Replace(column.Cell(row), "'") : column.Cell(row))));
        }
    }

    // RFC 4180. No cell holds a line break, since users' text has its control characters spelled out.
    private static string CsvLine(IEnumerable<string> cells) =>
        string.Join(',', cells.Select(cell => cell.AsSpan().ContainsAny(",;\"") ? $"\"{cell.Replace("\"", "\"\"")}\"" : cell)) + "\r\n";

    // At the start of the cell, and after a semicolon, where a spreadsheet set up for decimal commas starts a new one.
    [GeneratedRegex("""(?<=^|;)(?=[\s"]*[=+\-@])""")]
    private static partial Regex FormulaStart();
}
