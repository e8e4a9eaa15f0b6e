namespace OpcGateway.Files;

/// <summary>
/// Finds a table's header: the line before the data with the most wanted names, and the lines around it that give units and
/// further names. It reads up to the first row of data, and leaves that to be read again.
/// </summary>
internal sealed class CsvHeader
{
    /// <summary>The limit on lines above the header, and also on lines between the header and the data.</summary>
    public const int MaxLines = 100;
    public const int MaxColumns = 20_000;
    public const string Delimiters = ",;\t| :";
    private const int MostLinesInCell = 20;

    private readonly LineReader lines;
    private readonly CsvRow row;
    private readonly ICsvShape shape;
    private readonly List<(string Text, long Line, List<string> Raw)> seen = [];
    private readonly string source;
    private readonly HeaderCandidate best;

    public CsvHeader(LineReader lines, CsvRow row, ICsvShape shape, string source, Action<string> note)
    {
        (this.lines, this.row, this.shape, this.source) = (lines, row, shape, source);
        var (found, dataAt) = Search();
        best = found ?? throw new InputException(lines.Line == 0
            ? $"{source}: the file is empty."
            : $"{source}: no header with {shape.Needs} was found in the first {Math.Min(lines.Line, MaxLines)} lines.{EncodingRemark}");
        lines.Unread(seen.Skip(dataAt).SelectMany(line => line.Raw));
        Line = seen[best.At].Line;
        if (Delimiter == ' ' && dataAt < seen.Count)
        {
            best = FitToData(seen[dataAt].Text, note);
        }

        var above = seen.Take(best.At).Reverse().Select(line => Descriptions(line.Text))
            .TakeWhile(cells => cells.Length == Columns.Length && cells.Count(cell => cell != "") > 1 && !HasValue(cells));
        above.Reverse().ToList().ForEach(cells => Describe(cells, isBelow: false));
        var below = seen[(best.At + 1)..dataAt].Where(line => !IsComment(line.Text))
            .Select(line => (line.Line, Cells: Descriptions(line.Text))).ToList();
        foreach (var (line, cells) in below)
        {
            // With such a delimiter, a row of another length cannot be matched with the columns.
            if (!best.HasAmbiguousDelimiter || cells.Length == Columns.Length || (Delimiter == ':' && cells.Length < Columns.Length))
            {
                Describe(cells, isBelow: true);
            }
            else if (AreUnits(cells) || (cells.Take(1).Any(IsUnitCaption) && cells.SelectMany(cell => cell.Split(' ')).Any(IsUnit)))
            {
                throw new InputException(
                    $"{source}, line {line}: it is not clear which unit belongs to which column. Export with tabs or semicolons.");
            }
        }

        if (below.Where(line => HasValue(line.Cells)).ToList() is [var first, ..] described)
        {
            note($"{source}, {CsvTable.Lines(first.Line, described[^1].Line)}: taken as describing the columns, and not as data.");
        }

        FirstRow = dataAt < seen.Count && IsData(Split(seen[dataAt].Text, Delimiter)) ? row.ToArray() : [];
        Texts = [.. seen.Take(dataAt).Select(line => line.Text)];
    }

    public CsvColumn[] Columns => best.Columns;

    public char Delimiter => best.Delimiter;

    public long Line { get; }

    /// <summary>The cells of the first row of data, if there is one.</summary>
    public string[] FirstRow { get; }

    /// <summary>All lines before the data. They appear again where several files were joined into one.</summary>
    public HashSet<string> Texts { get; }

    /// <summary>A hint about the encoding, to add to the message that a name was not found.</summary>
    public string EncodingRemark =>
        lines.CodePage is { } page ? $" The file is not Unicode, and was read as {page}; if that is wrong, save it as UTF-8." : "";

    /// <summary>Comments start with "#". The end mark of a Siemens data log and the status rows of WinCC count as comments too.</summary>
    public static bool IsComment(ReadOnlySpan<char> line) =>
        line is ['#'] or ['#', ' ' or '#', ..] || line.TrimStart('"') is ['/', '/', 'E', 'N', 'D', ..] or ['$', 'R', 'T', '_', ..];

    public static InputException TooWide(string source, long line) =>
        new($"{source}, line {line}: the file has more than {MaxColumns:N0} columns. Export only the signals that are needed.");

    public bool IsData(CsvRow cells) => best.IsData(cells);

    private static bool HasValue(string[] cells) => cells.Any(cell => CellWords.IsValue(cell));

    private static bool IsUnit(string cell) => cell.Trim('(', ')', '[', ']') is not "" and var symbol && UnitConversion.IsKnown(symbol);

    private static bool IsUnitCaption(string cell) => CellWords.UnitCaptions.Contains(cell, StringComparer.OrdinalIgnoreCase);

    private static bool AreUnits(string[] cells) =>
        !HasValue(cells) && 2 * cells.Count(IsUnit) > cells.Count(cell => cell.Trim('(', ')', '[', ']') != "");

    private (HeaderCandidate? Header, int DataAt) Search()
    {
        var (header, dataAt) = ((HeaderCandidate?)null, (int?)null);
        while (seen.Count <= MaxLines + (dataAt is null && header is not null ? header.At + 1 : 0) && ReadLine(header) is { } text)
        {
            if (header is not null && dataAt is null && !IsComment(text) && header.IsData(Split(text, header.Delimiter)))
            {
                // A header that has only the key may be part of a title block, so the search goes on.
                dataAt = seen.Count - 1;
                if (header.Score > 1)
                {
                    break;
                }
            }
            else if (AsHeader(text) is { } next && (header is null || next.Beats(header, hasData: dataAt is not null)))
            {
                (header, dataAt) = (next, null);
            }
        }

        return (header, dataAt ?? seen.Count);
    }

    /// <summary>Where spaces separate the cells and the header has more of them than the data, some names hold spaces.</summary>
    private HeaderCandidate FitToData(string firstRow, Action<string> note)
    {
        var (width, headings) = (Split(firstRow.TrimEnd(), ' ').Count, Array.ConvertAll(Columns, column => column.Heading));
        if (headings.Length <= width)
        {
            return best;
        }

        var joined = AmbiguousDelimiter.JoinWords(headings, word => word == headings[best.Key] || IsWanted(word));
        if (joined.Length == width)
        {
            note($"{source}, line {Line}: some names hold spaces, and were read as "
                + $"{string.Join(", ", joined.Except(headings).Take(10).Select(name => PlainText.Quote(name)))}.");
            return new(shape, best.At, ' ', joined);
        }

        // A table with one key is checked row by row. With several, a short row is usual, and would hide that the names are shifted.
        return shape.OtherKeys(Columns).Count() is var keys && (keys == 0 || keys == Columns.Length)
            ? best
            : throw new InputException($"{source}, line {Line}: the header has {headings.Length} words, but the data has {width} columns. "
                + "Put names with spaces in quotes, or export with tabs or semicolons.");
    }

    private bool IsWanted(string heading) =>
        new CsvColumn(0, heading) is var column && (shape.Wants(column) || shape.Key([column]) is not null);

    /// <summary>Reads a line. If a quoted cell holds line breaks, it also reads the following lines of that cell.</summary>
    private string? ReadLine(HeaderCandidate? header)
    {
        List<string> raw = [];
        bool IsOpen(string text) =>
            header is not null ? Split(text, header.Delimiter).IsOpen : ",;\t".Any(mark => Split(text, mark).IsOpen);
        while (raw.Count < MostLinesInCell && raw.Sum(part => part.Length) < LineReader.MaxLineLength / 2 && lines.TryRead(out var line))
        {
            raw.Add(line.ToString());
            if (string.Join(' ', raw) is var text && (text.Count('"') % 2 == 0 || !IsOpen(text)))
            {
                seen.Add((text, lines.Line - raw.Count + 1, raw));
                return text;
            }
        }

        if (raw.Count == 0)
        {
            return null;
        }

        lines.Unread(raw.Skip(1));
        seen.Add((raw[0], lines.Line, [raw[0]]));
        return raw[0];
    }

    /// <summary>The line split at the delimiter that gives the most wanted names. Null if it cannot be a header.</summary>
    private HeaderCandidate? AsHeader(string line)
    {
        HeaderCandidate? chosen = null;
        foreach (var delimiter in Delimiters.Where(delimiter => delimiter == ',' || line.Contains(delimiter)))
        {
            var isAmbiguous = AmbiguousDelimiter.IsAmbiguous(delimiter);
            if (isAmbiguous && (chosen is { Columns.Length: > 1, HasAmbiguousDelimiter: false } || line.AsSpan().ContainsAny(",;\t")))
            {
                continue;
            }

            var cells = Split(line.TrimStart('#'), delimiter).ToArray();
            if (Array.FindLastIndex(cells, cell => cell != "") >= MaxColumns)
            {
                throw TooWide(source, seen[^1].Line);
            }

            cells = delimiter == ' ' ? AmbiguousDelimiter.JoinNames(AmbiguousDelimiter.JoinBrackets(cells), IsWanted) : cells;
            var next = new HeaderCandidate(shape, seen.Count - 1, delimiter, cells.Length > MaxColumns ? cells[..MaxColumns] : cells);
            if (next.IsPlausible && (chosen is null || next.Score > chosen.Score
                || (next.Score == chosen.Score && next.Columns.Length > chosen.Columns.Length
                    && (!isAmbiguous || chosen.HasAmbiguousDelimiter))))
            {
                chosen = next;
            }
        }

        return chosen;
    }

    /// <summary>
    /// A row below the header that consists mostly of units gives the columns their units. Any other row gives them further names.
    /// </summary>
    private void Describe(string[] cells, bool isBelow)
    {
        var symbols = Array.ConvertAll(cells, cell => cell.Trim('(', ')', '[', ']'));
        var (hasValue, areUnits) = (HasValue(cells), isBelow && AreUnits(cells));
        foreach (var (column, cell, symbol) in Columns.Zip(cells, symbols).Where(each => each.Third is not ("" or "-")))
        {
            // A wanted name such as "v" or "n" is also the symbol of a unit.
            var isName = shape.Key([new(0, cell)]) is not null || (shape.Wants(new(0, cell)) && !shape.Wants(column));
            if (areUnits && CsvColumn.Split($"_ [{symbol}]").Unit != "" && !isName)
            {
                column.UnitSymbol = symbol;
            }
            else
            {
                // In "Period (ms), 250" the unit is not the column's.
                column.AddLabel(hasValue ? CsvColumn.Split(cell).Name : cell);
            }
        }
    }

    private string[] Descriptions(string line)
    {
        var cells = Split(Delimiter == ' ' ? line.TrimEnd() : line, Delimiter).ToArray();
        return Delimiter == ' ' && cells.Length > Columns.Length
            ? AmbiguousDelimiter.JoinBrackets(cells, cell => IsUnitCaption(cell) || cell[^1] is ')' or ']')
            : cells;
    }

    private CsvRow Split(string line, char delimiter)
    {
        row.Split(line, delimiter);
        return row;
    }
}
