using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>
/// Finds the column or tag of the time and of each signal. It is the one that the user maps, or else the one with the signal's name.
/// </summary>
internal sealed partial class TraceNames(
    IReadOnlyList<TraceSignal> signals, IReadOnlyDictionary<string, string> map, Action<string> note) : ICsvShape
{
    private readonly (TraceSignal Signal, string Name)[] foldedNames =
        [.. signals.Select(signal => (signal, Spelling.Fold(CsvColumn.Split(Mapped(map, signal.Name) ?? signal.Name).Name)))];

    public IReadOnlyList<TraceSignal> Signals => signals;

    public string Needs => $"a column {PlainText.Quote(TimeHeading)}";

    /// <summary>The heading under which the time is looked for.</summary>
    public string TimeHeading => Mapped(Trace.TimeName) is { } name ? CsvColumn.Split(name).Name : Trace.TimeName;

    /// <summary>Whether the map gives the time's unit.</summary>
    public bool HasTimeUnit => map.TryGetValue(Trace.TimeName, out var given) && CsvColumn.Split($"_{given}").Unit != "";

    public IEnumerable<string> Words => map.Values.Select(name => CsvColumn.Split(name).Name).Concat(TraceWords.All);

    /// <summary>TwinCAT Scope gives its time columns the heading "Name". The times are in milliseconds.</summary>
    public static bool IsScopeTime(CsvColumn column) => column.Heading == "Name";

    /// <summary>The column of times of each group of channels. Empty for a table with one time.</summary>
    public List<CsvColumn> GroupTimes(IReadOnlyList<CsvColumn> columns) => TraceGroups.TimesIn(columns, PlainKey(columns));

    public CsvColumn? Key(IReadOnlyList<CsvColumn> columns)
    {
        var key = PlainKey(columns);
        return key is null && Mapped(Trace.TimeName) is not null ? null : TraceGroups.TimesIn(columns, key).FirstOrDefault() ?? key;
    }

    public IEnumerable<CsvColumn> OtherKeys(IReadOnlyList<CsvColumn> columns) => GroupTimes(columns);

    public bool IsRemark(IReadOnlyList<CsvColumn> columns, CsvRow row, ReadOnlySpan<char> key)
    {
        // As in "Stop Time:,03/31/2025,14:05:10", or "Max" under the heading "Sample".
        if (row[0] is [.., ':'] || (row[0] is [var letter, ..] && char.IsLetter(letter) && TraceWords.RowNumber.Has(columns[0].Name)))
        {
            return true;
        }

        if (key is not [var first, var second, ..] || (char.IsAsciiDigit(first) && char.IsAsciiDigit(key[^1]))
            || key.Contains('#') || !key.ContainsAnyInRange('0', '9'))
        {
            return false;
        }

        // Text with digits, such as "TIME (UTC+09:00)", "Marker 1" or "Saved 2025-03-31 14:05:09"; or a count, such as "16 rows".
        return char.IsLetter(first) && !char.IsAsciiDigit(second)
            ? !TraceClock.IsTimestamp(key) || (row.HasOneCell() && !NamedDates.StartsWithName(key))
            : row.HasOneCell() && Count().Match(key.ToString()) is { Success: true } count
                && !UnitConversion.TryFind(count.Groups["words"].Value, Unit.Second, out _, out _);
    }

    public void Prepare(LineReader lines, string source, string? file) => new TraceSections(this, source, note).Apply(lines, file);

    public bool Wants(CsvColumn column) => IsSignal(column) || TraceWords.Value.Has(column.Name);

    public bool IsSignal(CsvColumn column) => foldedNames.Any(each => column.MayBeNamed(each.Name) && IsFor(each.Signal, column));

    public bool IsFor(TraceSignal signal, CsvColumn column) =>
        Matches([column], Mapped(signal.Name) ?? signal.Name, signal.Unit ?? Unit.None, PathOf(signal)).Count > 0;

    public CsvColumn TimeIn(CsvTable table)
    {
        var times = GroupTimes(table.Columns);
        var found = times is [var first, ..] ? first
            : Mapped(Trace.TimeName) is not null ? Find(table, table.Columns, Trace.TimeName, Unit.Second, "column")
            : Only(table, [.. table.Columns.Where(column => column.IsNamed(Trace.TimeName))], Trace.TimeName) ?? Key(table.Columns);
        foreach (var column in times.Append(found))
        {
            GiveUnit(column, Trace.TimeName);
        }

        return found ?? throw table.HeaderError("the header has no column 'Time'. Name it with --map Time=COLUMN.");
    }

    /// <summary>A column for each signal, or null.</summary>
    /// <param name="kind">The word for error messages: "column" or "tag".</param>
    public CsvColumn?[] SignalsIn(CsvTable table, IReadOnlyList<CsvColumn> columns, string kind)
    {
        var found = signals.Select(signal => Mapped(signal.Name) is null ? null : FindSignal(signal, columns)).ToArray();
        var rest = columns.Except(found.OfType<CsvColumn>()).ToList();
        return [.. signals.Select((signal, place) => found[place] ?? FindSignal(signal, rest))];

        CsvColumn? FindSignal(TraceSignal signal, IReadOnlyList<CsvColumn> among)
        {
            var column = Find(table, among, signal.Name, signal.Unit ?? Unit.None, kind, PathOf(signal));
            GiveUnit(column, signal.Name);
            return column;
        }
    }

    /// <summary>Applies the unit from the map, which overrides the file's unit.</summary>
    public void GiveUnit(CsvColumn? column, string name)
    {
        if (column is not null && map.TryGetValue(name, out var given) && given != column.Heading
            && CsvColumn.Split($"_{given}").Unit is not "" and var unit)
        {
            column.UnitSymbol = unit;
        }
    }

    private static bool IsTime(CsvColumn column) => column.IsNamedWithUnit(TraceWords.Time.Has, Unit.Second)
        || (column.Name is "X" or "x" && column.UnitSymbol != "" && UnitConversion.TryFind(column.UnitSymbol, Unit.Second, out _, out _));

    /// <summary>
    /// The columns that fit best: by heading, by another row of the header, with a unit attached, or as the end of a path.
    /// </summary>
    private static List<CsvColumn> Matches(IReadOnlyList<CsvColumn> columns, string wanted, Unit unit, string? onlyPath = null)
    {
        var name = CsvColumn.Split(wanted).Name;
        var folded = Spelling.Fold(name);
        var near = columns.Where(column => column.MayBeNamed(folded)).ToList();
        Func<CsvColumn, bool>[] ways =
        [
            column => name != wanted && column.Heading == wanted,
            column => column.IsNamed(name),
            column => column.IsLabelled(name),
            column => column.IsNamedWithUnit(stem => Spelling.Fold(stem) == Spelling.Fold(name), unit),
            column => onlyPath is null ? column.EndsIn(name) : column.IsNamed(onlyPath),
        ];
        return ways.Select(way => near.Where(way).ToList()).FirstOrDefault(found => found.Count > 0) ?? [];
    }

    private static CsvColumn? Only(CsvTable table, List<CsvColumn> found, string name) => found switch
    {
        [] => null,
        [var only] => only,
        [var a, var b, ..] => throw table.HeaderError(a.Index != b.Index && a.IsNamed(b.Name)
            ? $"columns {a.Index + 1} and {b.Index + 1} are both named {PlainText.Quote(name)}."
            : $"both {PlainText.Quote(a.Heading)} and {PlainText.Quote(b.Heading)} could be {name}. Name one with --map."),
    };

    [GeneratedRegex(@"^[0-9]+ (?<words>\p{L}[^:]*)$")]
    private static partial Regex Count();

    /// <summary>The column of times, if the table had only one.</summary>
    private CsvColumn? PlainKey(IReadOnlyList<CsvColumn> columns)
    {
        if (Mapped(Trace.TimeName) is { } name)
        {
            return Matches(columns, name, Unit.Second).FirstOrDefault();
        }

        var scopeTime = columns is [var first, _, ..] && IsScopeTime(first) ? first : null;
        return (columns.Count(IsScopeTime) > 1 ? scopeTime : null) ?? columns.Find(TraceWords.Time) ?? columns.FirstOrDefault(IsTime)
            ?? (columns.Find(TraceWords.Parts[^1]) is null ? null : columns.Find(TraceWords.Parts[^3]))
            ?? columns.FirstOrDefault(column => column.Labels.Any(label => TraceWords.Time.Has(CsvColumn.Split(label).Name)))
            ?? scopeTime;
    }

    /// <summary>The name that the user has mapped. Null if there is none, or if the map gives only a unit.</summary>
    private string? Mapped(string name) => Mapped(map, name);

    private static string? Mapped(IReadOnlyDictionary<string, string> map, string name) =>
        map.GetValueOrDefault(name) is { } given && CsvColumn.Split($"_{given}") is not ("_", not "") ? given : null;

    private string? PathOf(TraceSignal signal) => Mapped(signal.Name) is null ? signal.OnlyPath : null;

    private CsvColumn? Find(CsvTable table, IReadOnlyList<CsvColumn> among, string name, Unit unit, string kind, string? onlyPath = null)
    {
        var other = Mapped(name);
        var found = Matches(among, other ?? name, unit, onlyPath);
        if (other is null)
        {
            // If several tag paths end in the name, none is used unless the user maps it.
            return found.Count > 1 && found.TrueForAll(column => column.EndsIn(name)) ? null : Only(table, found, name);
        }

        return Only(table, found.FindAll(column => column.Heading == other) is [_] exact ? exact : found, other) ?? throw table.HeaderError(
            $"there is no {kind} {PlainText.Quote(other)} for {name}.{Spelling.Suggest(other, among.Select(column => column.Name))}");
    }
}
