namespace OpcGateway.Files;

/// <summary>
/// Reads a table as a spreadsheet or a data logger saves it. It reads one row at a time, and never reads ahead. Anything ambiguous gives an
/// <see cref="InputException"/> that names the line. Anything that is inferred or skipped gives a note.
/// </summary>
public sealed class CsvTable : IDisposable
{
    /// <summary>Some loggers omit these columns from a row in which they are empty.</summary>
    private static readonly HashSet<string> Remarks = CellWords.Set("Comment Comments Remark Note Marker Trigger Event Kommentar");

    private static readonly HashSet<string> EndMarks = CellWords.Set("EOF END [END] <EOF> [EOF]");

    private readonly Stream? ownStream;
    private readonly LineReader lines;
    private readonly CsvRow row = new();
    private readonly CsvHeader header;
    private readonly CsvNumbers numbers;
    private readonly Action<string> note;

    private CsvTable(Stream stream, bool ownsStream, string source, ICsvShape shape, Action<string> note)
    {
        (ownStream, Source, this.note) = (ownsStream ? stream : null, source, note);
        lines = new LineReader(stream, source, shape.Words.Concat(CellWords.All));
        shape.Prepare(lines, source, IsFile ? source : null);
        header = new(lines, row, shape, source, note);
        numbers = new CsvNumbers(row, header.Delimiter, (column, remark) => Note($"{column.Name}: {remark}"));
    }

    public string Source { get; }

    public IReadOnlyList<CsvColumn> Columns => header.Columns;

    public long Line => lines.Line;

    /// <summary>It is a file, and not a pipe, so it can be opened a second time.</summary>
    public bool IsFile => ownStream is { CanSeek: true };

    /// <summary>Where columns are of different lengths, a row may end early.</summary>
    public bool IsRagged { get; set; }

    /// <summary>The first column of each group, where the table has groups of columns that end together.</summary>
    public IReadOnlyList<CsvColumn> GroupStarts { get; set; } = [];

    /// <summary>Whether the tool that wrote the table is known to put a space into an empty cell.</summary>
    public bool PadsEmptyCells { get; set; }

    /// <summary>Opens a file, or standard input for "-".</summary>
    public static CsvTable Open(string path, Stream standardInput, ICsvShape shape, Action<string> note)
    {
        if (path == "-")
        {
            return new CsvTable(standardInput, ownsStream: false, "standard input", shape, note);
        }

        var stream = TextFile.Open(path);
        try
        {
            return new CsvTable(stream, ownsStream: true, path, shape, note);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Moves to the next row of data, past empty rows, comments, repeats of the header, and a trailer.</summary>
    public bool Read()
    {
        var (strayAt, lastStray, stray) = (0L, 0L, "");
        var hasEnded = false;
        while (lines.TryRead(out var line))
        {
            if (CsvHeader.IsComment(line))
            {
                continue;
            }

            row.Split(line, header.Delimiter);
            if (header.Delimiter == ' ' && GroupStarts.Count > 1 && row.Count <= Columns.Count && !hasEnded && header.IsData(row))
            {
                PlaceGroups(line.TrimEnd());
            }

            var text = row.IsOpen || hasEnded || !header.IsData(row) ? line.ToString() : null;
            FinishRow();
            if (text is null || (!hasEnded && header.IsData(row)))
            {
                CheckWidth();
                return strayAt == 0
                    ? true
                    : throw new InputException(
                        $"{Source}, line {strayAt}: {PlainText.Quote(stray)} is not a row of data, yet more follow it.");
            }

            if (RepeatsHeader())
            {
                NoteStrays("a trailer or a title");
                hasEnded = false;
            }
            else if (!row.IsBlank && !header.Texts.Contains(text))
            {
                (strayAt, stray, lastStray) = strayAt == 0 ? (Line, text, Line) : (strayAt, stray, Line);

                // A footer after an end mark may have tables of its own.
                hasEnded |= row.HasOneCell() && EndMarks.Contains(row[0].ToString());
            }
        }

        NoteStrays("a trailer");
        return false;

        void NoteStrays(string kind)
        {
            if (strayAt > 0)
            {
                note($"{Source}, {Lines(strayAt, lastStray)}: left out as {kind}, from {PlainText.Quote(stray)}.");
                strayAt = 0;
            }
        }
    }

    public ReadOnlySpan<char> Text(CsvColumn column) => row[column.Index];

    /// <summary>The cell in the first row of data, also before that is read.</summary>
    public string FirstText(CsvColumn column) => header.FirstRow.ElementAtOrDefault(column.Index) ?? "";

    /// <summary>The unit that the column states or implies for values of this kind; empty if none.</summary>
    public string UnitOf(CsvColumn column, Unit unit)
    {
        if (!column.HasSearchedForUnit && column.UnitSymbol == "" && unit != Unit.None && column.ImpliedUnit(unit) is { } implied)
        {
            column.UnitSymbol = implied;
            if (!unit.IsSpelled(implied))
            {
                note($"{Source}: {PlainText.Quote(column.Heading)} is read in {PlainText.Quote(implied)}, as its heading suggests.");
            }
        }

        column.HasSearchedForUnit = true;
        return column.UnitSymbol;
    }

    /// <summary>The cell in <paramref name="unit"/>, or null when it is empty. A cell may spell out NaN or infinity.</summary>
    public double? Number(CsvColumn column, Unit unit)
    {
        UnitOf(column, unit);
        return CellWords.IsEmpty(Text(column)) ? null
            : numbers.TryRead(column, unit, out var value, out var error) ? value
            : throw Error(column, error);
    }

    public bool? Boolean(CsvColumn column) => CellWords.IsEmpty(Text(column)) ? null
        : CellWords.Boolean(Text(column)) ?? (WrittenNumber.TryParse(Text(column), out var number) && number.Value is 0 or 1 or -1
            ? number.Value != 0
            : throw Error(column, $"{PlainText.Quote(Text(column))} must be 0, 1, true or false."));

    public void Note(string remark) => note($"{Source}, line {Line}: {remark}");

    public InputException Error(string cause) => new($"{Source}, line {Line}: {cause}");

    public InputException Error(CsvColumn column, string cause) => Error($"{column.Name}: {cause}");

    public InputException HeaderError(string cause) => new($"{Source}, line {header.Line}: {cause}{header.EncodingRemark}");

    public void Dispose() => ownStream?.Dispose();

    internal static string Lines(long first, long last) => first == last ? $"line {first}" : $"lines {first} to {last}";

    private void FinishRow()
    {
        var first = Line;
        while (row.IsOpen)
        {
            if (row.IsTooLong || !lines.TryRead(out var more))
            {
                throw new InputException($"{Source}, line {first}: a quotation mark is never closed.");
            }

            row.Continue(more, header.Delimiter);
        }
    }

    /// <summary>Where spaces separate the cells, only the width of a gap shows which groups have ended.</summary>
    private void PlaceGroups(ReadOnlySpan<char> line)
    {
        var filled = row.Count - (row[row.Count - 1].IsEmpty ? 1 : 0);
        if (filled >= Columns.Count || !(line.StartsWith(' ') || line.Contains("  ", StringComparison.Ordinal)))
        {
            return;
        }

        bool AreWholeGroups(string[]? cells) => cells is not null && cells.Length <= Columns.Count
            && Enumerable.Range(1, Columns.Count - 1).All(index => GroupStarts.Contains(Columns[index])
                || string.IsNullOrEmpty(cells.ElementAtOrDefault(index)) == string.IsNullOrEmpty(cells.ElementAtOrDefault(index - 1)));

        var text = line.ToString();
        int[] widths = PadsEmptyCells ? [2, 1] : [1, 2];
        row.Set(widths.Select(width => AmbiguousDelimiter.SplitAtSpaces(text, width)).FirstOrDefault(AreWholeGroups)
            ?? throw Error("it is not clear which columns are empty. Export with tabs or semicolons."));
    }

    private bool RepeatsHeader() => Array.TrueForAll(header.Columns, column => Text(column).SequenceEqual(column.Heading));

    private void CheckWidth()
    {
        for (var i = Columns.Count; i < row.Count; i++)
        {
            if (!row[i].IsEmpty)
            {
                throw Error($"the row has {row.Count} cells, but the header has {Columns.Count}."
                    + (header.Delimiter == ',' ? " A decimal comma needs quotes, or semicolons between the cells." : ""));
            }
        }

        // A logger that was interrupted leaves an incomplete row, whose last number may be incomplete too.
        for (var i = row.Count; i < Columns.Count && !IsRagged; i++)
        {
            if (Columns[i].Heading != "" && !Remarks.Contains(Columns[i].Name))
            {
                throw Error($"the row has {row.Count} cells, but the header has {Columns.Count}.");
            }
        }
    }
}
