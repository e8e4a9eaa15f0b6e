namespace OpcGateway.Files;

/// <summary>A line that could be a table's header, split at one delimiter.</summary>
internal sealed class HeaderCandidate
{
    private readonly ICsvShape shape;

    /// <param name="at">Its place among the lines that were read.</param>
    public HeaderCandidate(ICsvShape shape, int at, char delimiter, string[] headings)
    {
        (this.shape, At, Delimiter) = (shape, at, delimiter);
        Columns = [.. headings.Select((heading, index) => new CsvColumn(index, heading))];
        var key = shape.Key(Columns);
        var wanted = Array.FindAll(Columns, column => column == key || shape.Wants(column));
        (Score, HasKey, Key) = (wanted.Length, key is not null, (key ?? wanted.FirstOrDefault())?.Index ?? 0);
        OtherKeys = Score == 0 ? [] : [.. (HasKey ? shape.OtherKeys(Columns) : Columns).Select(column => column.Index)];

        // "Time,14:05" is part of a title. Any title splits at its spaces and colons, so more is asked of those.
        IsPlausible = wanted switch
        {
            [] => false,
            [var only] => only == key && !CellWords.IsValue(headings.ElementAtOrDefault(Key + 1)) && !(HasAmbiguousDelimiter && Key > 0),
            _ => !HasAmbiguousDelimiter || HasKey || wanted[0].Index == 0,
        };
    }

    public int At { get; }

    public char Delimiter { get; }

    public CsvColumn[] Columns { get; }

    /// <summary>How many of the wanted names it has.</summary>
    public int Score { get; }

    public bool HasKey { get; }

    /// <summary>The column whose cell shows a row to be data.</summary>
    public int Key { get; }

    public int[] OtherKeys { get; }

    public bool IsPlausible { get; }

    public bool HasAmbiguousDelimiter => AmbiguousDelimiter.IsAmbiguous(Delimiter);

    /// <summary>Whether it is a better header than an earlier line.</summary>
    /// <param name="hasData">Whether a row of data has followed the earlier one.</param>
    public bool Beats(HeaderCandidate earlier, bool hasData) => hasData ? Score > earlier.Score
        : earlier.HasAmbiguousDelimiter && !HasAmbiguousDelimiter ? true
        : earlier.HasKey && !HasKey && Columns.Length <= earlier.Columns.Length && Delimiter == earlier.Delimiter ? false
        : HasAmbiguousDelimiter && !earlier.HasAmbiguousDelimiter ? earlier.Score == 1 && Score > 1
        : Score > earlier.Score || (HasKey && (earlier.Score == 1 || (HasAmbiguousDelimiter && Score == earlier.Score)));

    public bool IsData(CsvRow cells)
    {
        if (HasAmbiguousDelimiter && cells.Count > Columns.Length)
        {
            AmbiguousDelimiter.JoinTimestamp(cells, Key, Columns.Length, Delimiter);
        }

        var deciding = cells[Key];
        for (var i = 0; CellWords.IsEmpty(deciding) && i < OtherKeys.Length; i++)
        {
            deciding = cells[OtherKeys[i]];
        }

        // "16 rows" is a footer, and "16" is half a row. "#VALUE!" or "about 2" beside numbers is a row with an error.
        var hasDigits = CellWords.IsValue(deciding)
            ? cells.Count > 1 || Columns.Length == 1 || !deciding.Contains(' ')
            : deciding is ['#', ..] or [.., >= '0' and <= '9'] && cells.ToArray().Any(cell => CellWords.IsValue(cell));
        return hasDigits && !shape.IsRemark(Columns, cells, deciding);
    }
}
