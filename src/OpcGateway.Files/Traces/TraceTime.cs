using System.Globalization;
using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>The time of a table's row in seconds, from however many columns hold it.</summary>
internal sealed partial class TraceTime
{
    private const double SecondsPerDay = 86400;

    // Each of these ranges is a present-day date in only one unit. As seconds, the numbers would be over 30,000 years.
    private static readonly (double From, double To, double Seconds, string Name)[] Epochs =
    [
        (9e11, 4e12, 1e-3, "milliseconds since 1970"), (9e14, 4e15, 1e-6, "microseconds since 1970"),
        (1.2e17, 1.6e17, 1e-7, "a Windows file time"), (6.2e17, 6.7e17, 1e-7, ".NET ticks"), (7e17, 4e18, 1e-9, "nanoseconds"),
    ];

    private readonly CsvTable table;
    private readonly TraceClock clock = new();
    private readonly CsvColumn? milliseconds, interval, dayMillionths;
    private readonly CsvColumn?[]? parts;
    private CsvColumn? date;
    private (double Origin, double Seconds)? count;
    private double? last;
    private string day = "";

    public TraceTime(CsvTable table, CsvColumn column, IEnumerable<CsvColumn?> signals)
    {
        (this.table, Column) = (table, column);
        var others = table.Columns.Except(signals.OfType<CsvColumn>()).ToList();
        if (others.Find(["timestring"]) is { } text && others.Find(["timems"]) is { } fine && (column == text || column == fine))
        {
            // Despite its name, WinCC's Time_ms counts millionths of a day.
            (Column, dayMillionths) = (text, new(fine.Index, "Time"));
        }

        others.Remove(Column);
        (date, milliseconds) = (others.Find(TraceWords.Date), others.Find(TraceWords.Milliseconds));
        interval = others.Find(TraceWords.Interval) is { UnitSymbol: not "" } stated ? stated : null;
        parts = [.. TraceWords.Parts.Select(words => others.Append(Column).Find(words))];
        parts = parts.TakeLast(3).Contains(null) || !parts.Contains(Column) ? null : parts;
        milliseconds = milliseconds is null ? null : new(milliseconds.Index, milliseconds.Name);
    }

    public CsvColumn Column { get; }

    /// <summary>The times are numbers with no unit, and are taken as seconds.</summary>
    public bool HasNoUnit { get; private set; }

    /// <summary>Set before the first row: numbers with no unit are a spreadsheet's days.</summary>
    public bool CountsDays { get; set; }

    public bool Uses(CsvColumn column) => parts?.Contains(column) == true
        || new[] { Column, date, milliseconds, dayMillionths }.Any(used => used?.Index == column.Index);

    /// <summary>Whether times with no unit that start here, and move by this much, are likelier days than seconds.</summary>
    public static bool LookLikeDays(double first, double step)
    {
        static bool IsWhole(double value) => Math.Abs(value - Math.Round(value)) < 1e-3;
        var isDate = first is > 30_000 and < 80_000 && !IsWhole(step * 10_000);
        return step > 0 && first > 0 && (step < 5e-5 || (isDate && (step < 1e-3 || IsWhole(step * SecondsPerDay / 60))));
    }

    /// <summary>A number as seconds, or a timestamp as the seconds since that of the first row.</summary>
    public double Read(CsvColumn column)
    {
        var text = table.Text(column);
        var time = parts is not null ? ReadTimestamp(column, Joined())
            : clock.HasStarted || (last is null && TraceClock.LooksLikeTimestamp(text)) ? ReadTimestamp(column, WithDate(text))
            : text.Contains('#') && Duration().Match(text.ToString()) is { Success: true } duration ? SecondsOf(duration)
            : Count(column);
        last = time;
        return double.IsFinite(time) ? time : throw table.Error(column, $"{PlainText.Quote(text)} is not a time.");
    }

    // IEC 61131-3, as in T#1m2s250ms.
    [GeneratedRegex(@"^L?T(IME)?#((?<n>[0-9]+(\.[0-9]+)?)(?<unit>ms|us|ns|d|h|m|s)_?)+$", RegexOptions.IgnoreCase)]
    private static partial Regex Duration();

    private static double SecondsOf(Match duration) => duration.Groups["n"].Captures.Zip(duration.Groups["unit"].Captures).Sum(part =>
        double.Parse(part.First.Value, CultureInfo.InvariantCulture) * part.Second.Value.ToLowerInvariant() switch
        {
            "d" => SecondsPerDay,
            "h" => 3600,
            "m" => 60,
            "s" => 1,
            "ms" => 1e-3,
            "us" => 1e-6,
            _ => 1e-9,
        });

    private double Count(CsvColumn column)
    {
        if (column.UnitSymbol == "" && TraceNames.IsScopeTime(column) && table.Text(column).Length < 15)
        {
            column.UnitSymbol = "ms";
        }

        var value = table.Number(column, Unit.Second) ?? throw table.Error(column, "the time is missing.");
        if (last is null && column.UnitSymbol == "" && WrittenNumber.TryParse(table.Text(column), out _))
        {
            var (_, _, seconds, name) = CountsDays
                ? (0, 0, SecondsPerDay, "a spreadsheet's day numbers")
                : Array.Find(Epochs, epoch => value >= epoch.From && value < epoch.To);
            (HasNoUnit, count) = name is null ? (true, count) : (false, (value, seconds));
            if (name is not null)
            {
                table.Note($"{column.Name} is read as {name}. If that is wrong, give the unit: --map 'Time={column.Name} [s]'.");
            }
        }

        // Ten decimals of a day are 9 µs.
        return count is var (origin, scale) ? Math.Round((value - origin) * scale, CountsDays ? 4 : 6) : value;
    }

    private string Joined()
    {
        var cells = Array.ConvertAll(parts!, part => part is null ? "" : table.Text(part).ToString());
        var ymd = cells.Take(3).Contains("") ? "" : $"{(cells[0].Length == 2 ? "20" : "")}{cells[0]}-{cells[1]}-{cells[2]} ";
        return WithDate($"{ymd}{cells[3]}:{cells[4]}:{cells[5]}").ToString();
    }

    private ReadOnlySpan<char> WithDate(ReadOnlySpan<char> text)
    {
        if (last is null && date is not null && (TraceClock.HasDate(text) || !TraceClock.IsDate(table.Text(date).ToString())))
        {
            date = null;
        }

        if (date is null)
        {
            return text;
        }

        // A spreadsheet may show the date once, or with a time of midnight.
        var written = table.Text(date);
        var end = written[..Math.Max(0, written.IndexOf(':'))].LastIndexOf(' ');
        day = written.IsEmpty ? day : (end > 0 ? written[..end] : written).ToString();
        return $"{day} {text}";
    }

    private double ReadTimestamp(CsvColumn column, ReadOnlySpan<char> text)
    {
        var seconds = clock.TryRead(text, out var read, out var error) ? read : throw table.Error(column, error);
        if (clock.HasFractions)
        {
            return seconds;
        }

        if (milliseconds is not null)
        {
            return table.Number(milliseconds, Unit.None) is >= 0 and < 1000 and var part
                ? seconds + (part / 1000)
                : throw table.Error(milliseconds, $"{PlainText.Quote(table.Text(milliseconds))} is not the milliseconds of a time. "
                    + $"If the column is the whole time: --map 'Time={milliseconds.Name} [ms]'.");
        }

        // These two columns only refine a timestamp in whole seconds. They are ignored if they differ from it by a second or more.
        var finer = dayMillionths is not null && table.Number(dayMillionths, Unit.None) is { } millionths
            ? seconds + Math.Round((millionths % 1e6 / 1e6 * SecondsPerDay) - clock.LastTimeOfDay, 3)
            : interval is not null ? last + table.Number(interval, Unit.Second) : null;
        return finer is { } time && Math.Abs(time - seconds) < 1 ? time : seconds;
    }
}
