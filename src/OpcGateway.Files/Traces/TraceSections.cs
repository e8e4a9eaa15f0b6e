using System.Globalization;
using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>
/// Reads a file that has one section for each variable: some lines of text that name it, and then rows of a time and a value. It
/// rewrites each line as one line of a table with a row for each tag, so that errors keep their line numbers.
/// </summary>
internal sealed partial class TraceSections(TraceNames names, string source, Action<string> note)
{
    // The bits of the line "Flags" in a CODESYS trace that give the unit of its times.
    private const int MillisecondsFlag = 16, MicrosecondsFlag = 32;

    private static readonly string[] NameWords = [.. TraceWords.Tag.Except(["key", "path", "parameter"])];

    private readonly CsvRow row = new();
    private char delimiter;
    private string? name;
    private string unit = "", timeUnit = "";
    private bool hasHeader, hasQuality, hasRows, isNumbered, isNamedByTitle;
    private (long Line, string Text)? stray;
    private long line;

    /// <summary>Makes the reader rewrite its lines if the file has sections. Of a pipe it reads at most the first row of data.</summary>
    /// <param name="file">The path by which the text can be read a second time. Null for a pipe.</param>
    public void Apply(LineReader lines, string? file)
    {
        List<string> head = [];
        while (head.Count < CsvHeader.MaxLines && lines.TryRead(out var text))
        {
            head.Add(text.ToString());
            if (AsTableRow(head[^1]) is var (mark, cells))
            {
                // A section has a time, a value, and perhaps a quality.
                delimiter = cells.Length == 2 || (cells.Length == 3 && (IsData(cells) || TraceWords.Quality.Has(cells[2]))) ? mark : '\0';
                break;
            }
        }

        var trial = new TraceSections(names, source, _ => { }) { delimiter = delimiter };
        var hasSections = delimiter != '\0' && trial.StartsSections(head, file);
        lines.Unread(hasSections ? head.ConvertAll(Rewrite) : head);
        lines.Rewrite = hasSections ? Rewrite : null;
    }

    private static CsvColumn[] Columns(string[] cells) => [.. cells.Select((cell, index) => new CsvColumn(index, cell))];

    private static bool IsData(string[] cells) => cells is [var first, _, ..] && CellWords.IsValue(first) && !Numbered().IsMatch(first)
        && (!char.IsLetter(first[0]) || first.Contains('#') || NamedDates.StartsWithName(first));

    private static string Quote(string cell) => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    [GeneratedRegex(@"^[0-9]+\.(?=\p{L}{2}[^0-9]*$)")]
    private static partial Regex Numbered();

    /// <summary>The delimiter and the cells of a line that is a header or a row of data. Null for any other line.</summary>
    private (char Delimiter, string[] Cells)? AsTableRow(string text)
    {
        var marks = text.AsSpan().ContainsAny(";\t|") ? ";\t|," : CsvHeader.Delimiters;
        foreach (var mark in CsvHeader.IsComment(text) ? [] : marks.Where(text.Contains))
        {
            if (Split(text, mark) is [_, _, ..] cells
                && (IsData(cells) || cells.Length > CsvHeader.MaxColumns || names.Key(Columns(cells)) is { Heading: not "Name" }))
            {
                return (mark, cells);
            }
        }

        return null;
    }

    /// <summary>The cells from the first to the last that holds anything.</summary>
    private string[] Split(string text, char mark)
    {
        row.Split(text, mark);
        var cells = row.ToArray();
        cells = cells[Math.Max(0, Array.FindIndex(cells, cell => cell != ""))..(Array.FindLastIndex(cells, cell => cell != "") + 1)];
        return mark == ' ' && cells.Length <= 8 ? AmbiguousDelimiter.JoinBrackets(cells) : cells;
    }

    /// <summary>Whether a title names the first variable, or a later header names another variable than the first header.</summary>
    private bool StartsSections(List<string> head, string? file)
    {
        head.Select(text => Split(text, delimiter)).Where(cells => !IsData(cells)).ToList().ForEach(ReadText);
        if (name is null || isNamedByTitle || !hasHeader || file is null)
        {
            return name is not null && isNamedByTitle;
        }

        using var stream = TextFile.Open(file);
        var (all, first) = (new LineReader(stream, source, names.Words), name);
        while (all.TryRead(out var text))
        {
            if (all.Line > head.Count && text is not [>= '0' and <= '9', ..] && ReadHeader(Split(text.ToString(), delimiter))
                && Spelling.Fold(name) != Spelling.Fold(first))
            {
                return true;
            }
        }

        return false;
    }

    private string Rewrite(string text)
    {
        line++;
        var mark = AmbiguousDelimiter.IsAmbiguous(delimiter) ? ';' : delimiter;
        var cells = CsvHeader.IsComment(text) ? [] : Split(text, delimiter);
        if (!IsData(cells))
        {
            // A time with no value is a sample that is missing.
            stray ??= hasRows && cells is not [] && !(cells is [var time] && WrittenNumber.TryParse(time, out _)) ? (line, text) : null;
            ReadText(cells);
            return line == 1 ? string.Join(mark, Quote(names.TimeHeading), "Tag", "Value", "Unit", "Quality") : "";
        }

        if (stray is var (at, remark))
        {
            throw new InputException($"{source}, line {at}: {PlainText.Quote(remark)} is not a row of data, yet more follow it.");
        }

        if (isNumbered && timeUnit == "" && !names.HasTimeUnit)
        {
            timeUnit = "ms";
            note($"{source}: the times have no unit, and are read as milliseconds. If that is wrong: --map 'Time=[us]'.");
        }

        hasRows = true;
        var hasUnit = timeUnit != "" && !names.HasTimeUnit && WrittenNumber.TryParse(cells[0], out _);
        var (value, quality) = hasQuality && cells.Length == 3 ? (cells[1], cells[2]) : (string.Join(delimiter, cells[1..]), "");
        return string.Join(mark, new[] { hasUnit ? $"{cells[0]} {timeUnit}" : cells[0], name!, value, unit, quality }.Select(Quote));
    }

    /// <summary>Takes what a line between the rows says of the next section.</summary>
    private void ReadText(string[] cells)
    {
        if (cells is [] || ReadHeader(cells))
        {
            return;
        }

        // "Tag: Speed" is one cell where the delimiter is not a colon.
        cells = cells is [var only] ? only.Trim('[', ']').Split([':', '='], 2, StringSplitOptions.TrimEntries) : cells;
        var key = Numbered().Replace(cells[0], "");
        if (cells is [_, var value, ..] && TraceWords.Unit.Has(key))
        {
            unit = value;
        }
        else if (cells is [_, var flags] && cells[0] == "Flags" && int.TryParse(flags, CultureInfo.InvariantCulture, out var bits))
        {
            bits &= MillisecondsFlag | MicrosecondsFlag;
            timeUnit = bits == MillisecondsFlag ? "ms" : bits == MicrosecondsFlag ? "us" : "";
        }
        else if ((cells.Length == 2 && NameWords.Has(key)) || (cells.Length == 1 && IsSignal(cells[0])))
        {
            // "Name" is also used for the title of a whole file, so it counts only together with a header.
            (name, unit, stray, hasRows, isNamedByTitle) = (cells[^1], "", null, false, cells[0] != "Name");
            isNumbered |= key != cells[0];
        }
    }

    /// <summary>Takes a header of a time and a value. The value's heading names the variable, unless it is a word like "Value".</summary>
    private bool ReadHeader(string[] cells)
    {
        if (cells is not ([_, _] or [_, _, _]) || Columns(cells) is not [var time, var value, ..] columns
            || names.Key(columns) != time || TraceNames.IsScopeTime(time) || CellWords.IsValue(cells[1]))
        {
            return false;
        }

        isNamedByTitle = TraceWords.Value.Has(value.Name) && !names.IsSignal(value) && name is not null;
        (name, unit) = isNamedByTitle ? (name, value.UnitSymbol == "" ? unit : value.UnitSymbol) : (value.Heading, "");
        timeUnit = time.UnitSymbol == "" ? time.ImpliedUnit(Unit.Second) ?? "" : time.UnitSymbol;
        (hasHeader, hasQuality, hasRows, stray) = (true, cells.Length == 3, false, null);
        return true;
    }

    private bool IsSignal(string heading) => names.IsSignal(new(0, heading));
}
