namespace OpcGateway.Files.Traces;

/// <summary>Recorded signals as scans in the order of time, in whichever layout a tool exported them.</summary>
public sealed class Trace : IDisposable
{
    public const string TimeName = "Time";
    private const int RowsProbed = 100;

    /// <summary>In seconds. A step of this size with no unit gets a note, because it is more likely to be in milliseconds.</summary>
    private const double LongStep = 5;

    private readonly CsvTable table;
    private readonly TraceNames names;
    private readonly TraceTime time;
    private readonly TraceSamples? samples;
    private readonly CsvColumn?[] columns;
    private readonly double?[] values;
    private readonly Action<string> note;
    private readonly List<CsvColumn> unused;
    private bool hasRows, hasMoved, hasGoneBack, hasRepeated;

    private Trace(CsvTable table, TraceNames names, Func<(bool CountsDays, bool IsNewestFirst)> probe, Action<string> note)
    {
        (this.table, this.names, this.note, values) = (table, names, note, new double?[names.Signals.Count]);
        var key = names.TimeIn(table);
        var groups = names.GroupTimes(table.Columns);
        var timeOf = groups is [] ? null : TraceGroups.Channels(table.Columns, groups);
        var channels = table.Columns.Where(column => timeOf?.ContainsKey(column) ?? column != key).ToList();
        var (tag, value) = TagAndValue(table, names, channels);
        var isByTag = timeOf is null && tag is not null && value is not null && !channels.Any(names.IsSignal);
        columns = isByTag ? [] : names.SignalsIn(table, channels, "column");
        var (countsDays, isNewestFirst) = table.IsFile ? probe() : default;
        time = new(table, key, columns) { CountsDays = countsDays };
        (table.IsRagged, table.GroupStarts, table.PadsEmptyCells) = (groups is not [], groups, TraceNames.IsScopeTime(key));
        samples = isByTag ? new TraceSamples(table, names, time).ReadTags(tag!, value!)
            : timeOf is not null ? new TraceSamples(table, names, time).ReadColumns(channels, columns, column => timeOf[column])
            : isNewestFirst ? new TraceSamples(table, names, time).ReadColumns(channels, columns, _ => time.Column)
            : null;
        columns = samples?.Chosen ?? columns;
        unused =
            [.. (samples?.Channels ?? channels).Where(column => column.Heading != "" && !columns.Contains(column) && !time.Uses(column))];
        if ((samples is not null || TraceNames.IsScopeTime(key)) && Array.TrueForAll(columns, column => column is null))
        {
            var some = string.Join(", ", Unused.Take(10).Select(name => PlainText.Quote(name)));
            throw table.HeaderError($"no signal has an input's name: there are {some}. Name them, as in --map LineSpeed=NAME.");
        }

        if (samples?.HasRepeats() == true)
        {
            note($"{Source}: the times repeat, and of a signal's values at one time only the last counts. Export finer times.");
        }
    }

    public string Source => table.Source;

    /// <summary>The time of the present scan in seconds. A timestamp counts from the first one.</summary>
    public double Time { get; private set; }

    /// <summary>The headings, or tags, that are neither the time nor a signal.</summary>
    public IEnumerable<string> Unused => unused.Select(column => column.Heading);

    /// <summary>The signal at this place in the list, in the present scan. Null if it was not written.</summary>
    public double? this[int signal] => values[signal];

    /// <summary>Opens a file, or standard input for "-".</summary>
    /// <param name="map">By a signal's name or <see cref="TimeName"/>: its column or tag, which may end in a unit in brackets.</param>
    /// <param name="note">Receives a note on anything that is inferred or uncertain.</param>
    public static Trace Open(
        string path, Stream standardInput, IReadOnlyList<TraceSignal> signals, IReadOnlyDictionary<string, string> map, Action<string> note)
    {
        var names = new TraceNames(signals, map, note);
        var table = CsvTable.Open(path, standardInput, names, note);
        try
        {
            return new(table, names, () => Probe(path, new(signals, map, _ => { })), note);
        }
        catch
        {
            table.Dispose();
            throw;
        }
    }

    public bool Has(int signal) => columns[signal] is not null;

    /// <summary>Finds a column that is not a signal. Returns null if the rows of the file are not its scans.</summary>
    public CsvColumn? Other(string heading) => samples is null ? unused.Find(column => column.Heading == heading) : null;

    /// <summary>The present row's cell in such a column.</summary>
    public ReadOnlySpan<char> Text(CsvColumn other) => table.Text(other);

    /// <summary>Moves to the next scan.</summary>
    public bool Read()
    {
        if ((samples is not null ? samples.Read(values) : table.Read() ? ReadRow() : null) is not { } now)
        {
            return false;
        }

        if (hasRows)
        {
            Check(now - Time);
        }

        (Time, hasRows) = (now, true);
        return true;
    }

    public void Dispose() => table.Dispose();

    /// <summary>
    /// Finds the columns of tags and values by their headings. Failing that, the tags are in the column whose first cell names a signal,
    /// and the values are in the next column that has a value.
    /// </summary>
    private static (CsvColumn? Tag, CsvColumn? Value) TagAndValue(CsvTable table, TraceNames names, List<CsvColumn> channels)
    {
        var named = channels.Find(column => names.IsSignal(new(0, table.FirstText(column))));
        var next = channels.Find(column => column.Index > named?.Index && table.FirstText(column) is var text
            && (WrittenNumber.TryParse(text, out _) || CellWords.Boolean(text) is not null));
        return (named ?? channels.Find(TraceWords.Tag), channels.Find(TraceWords.Value) ?? next);
    }

    /// <summary>
    /// Reads a file's first rows to find the unit and the order of its times. This cannot be done on a pipe, whose next row may come only
    /// after our answer.
    /// </summary>
    private static (bool CountsDays, bool IsNewestFirst) Probe(string path, TraceNames names)
    {
        using var table = CsvTable.Open(path, Stream.Null, names, _ => { });
        var (time, times) = (new TraceTime(table, names.TimeIn(table), []), new List<double>());
        try
        {
            while (times.Count < RowsProbed && table.Read())
            {
                times.Add(time.Read(time.Column));
            }
        }
        catch (InputException)
        {
            // The error is reported when the real reading reaches that row.
        }

        var steps = times.Zip(times.Skip(1), (a, b) => b - a).Where(step => step != 0).ToList();
        return steps.Count == 0 ? default
            : (time.HasNoUnit && TraceTime.LookLikeDays(times[0], steps.Select(Math.Abs).Order().ElementAt(steps.Count / 2)),
                steps.Count > 1 && steps.TrueForAll(step => step < 0));
    }

    private double ReadRow()
    {
        var now = time.Read(time.Column);
        for (var i = 0; i < columns.Length; i++)
        {
            values[i] = columns[i] is { } column ? names.Signals[i].Read(table, column) : null;
        }

        return now;
    }

    private void Check(double step)
    {
        if (step > 0 && !hasMoved)
        {
            hasMoved = true;
            var map = $"--map 'Time={time.Column.Name}";
            if (time.HasNoUnit && !table.IsFile && TraceTime.LookLikeDays(Time, step))
            {
                throw table.Error($"the times look like a spreadsheet's day numbers. Give the unit: {map} [d]', or [s].");
            }

            if (time.HasNoUnit && step >= LongStep)
            {
                note($"{Source}: the times have no unit, and are read as seconds, {step:G6} apart. If they are milliseconds: {map} [ms]'.");
            }
        }
        else if (step < 0 && !hasGoneBack)
        {
            hasGoneBack = true;
            table.Note("the time goes backwards. Such a row counts as no time.");
        }
        else if (step == 0 && !hasRepeated)
        {
            hasRepeated = true;
            table.Note("the times repeat. Such a row counts as no time, so lengths and ramps may be wrong. Export finer times.");
        }
    }
}
