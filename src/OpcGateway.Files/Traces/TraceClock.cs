using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace OpcGateway.Files.Traces;

/// <summary>
/// Converts timestamps into seconds since the first one. Only differences matter, so the order of day and month in 01/02 is decided only
/// when the date changes. The order that gives a step of one day is chosen.
/// </summary>
internal sealed partial class TraceClock
{
    private const double SecondsPerDay = 86400;
    private const int LongestTimestamp = 120;

    private string lastDate = "";
    private DateOnly? lastDayFirst;
    private DateOnly? lastMonthFirst;
    private int days;
    private double firstTime;
    private double lastTime;

    public bool HasStarted { get; private set; }

    /// <summary>The time of day of the last timestamp, in seconds.</summary>
    public double LastTimeOfDay => lastTime;

    /// <summary>Whether a timestamp so far has had a fraction of a second.</summary>
    public bool HasFractions { get; private set; }

    public static bool LooksLikeTimestamp(ReadOnlySpan<char> text) => text.Contains(':') || OtherForms().IsMatch(text);

    public static bool HasDate(ReadOnlySpan<char> text) => Parse(text).Groups["date"].Success;

    public static bool IsTimestamp(ReadOnlySpan<char> text) => Parse(text).Success;

    public static bool IsDate(string text) => Readings(Normalize(text)) is not (null, null);

    public bool TryRead(ReadOnlySpan<char> text, out double seconds, [NotNullWhen(false)] out string? error)
    {
        seconds = 0;
        var match = Parse(text);
        if (!match.Success || TimeOfDay(match) is not { } time)
        {
            error = NotATimestamp(text);
            return false;
        }

        var date = match.Groups["date"].Value;
        error = date == lastDate ? null : MoveTo(date, text);
        if (error is not null)
        {
            return false;
        }

        // A time of day with no date has passed midnight when it falls back by most of a day.
        days += HasStarted && date == "" && time < lastTime - (SecondsPerDay / 2) ? 1 : 0;
        firstTime = HasStarted ? firstTime : time;
        (lastTime, HasStarted, HasFractions) = (time, true, HasFractions || time % 1 != 0);
        seconds = Math.Round((days * SecondsPerDay) + time - firstTime, 7);
        return true;
    }

    private static Match Parse(ReadOnlySpan<char> written) => written.Length > LongestTimestamp ? Match.Empty
        : Normalize(written) is var text && Timestamp().Match(text) is { Success: true } match ? match
        : Timestamp().Match(NamedDates.InStandardOrder(text));

    /// <summary>Rewrites the forms that have no colons, and East Asian ones.</summary>
    private static string Normalize(ReadOnlySpan<char> written)
    {
        var text = written.ToString();
        if (!Ascii.IsValid(text))
        {
            text = EasternDate().Replace(text, "$1-$2-$3 ");
            text = EasternTime().Replace(text, "$1:$2:$3").Replace('\u202f', ' ').Replace('\u00a0', ' ');
            text = EasternHalf().Replace(text, half => $"{half.Groups[2]} {(half.Groups[1].Value is "午前" or "上午" or "오전" ? "AM" : "PM")}");
        }

        return text.Contains(':') || OtherForms().Match(text) is not { Success: true } other
            ? text.TrimEnd()
            : other.Result("${date} ${h}:${m}:${s}.${f}").Trim(' ', '.');
    }

    [GeneratedRegex(@"([0-9]{4})(?:年|년|\.) ?([0-9]{1,2})(?:月|월|\.) ?([0-9]{1,2})(?:日|일|\.) ?")]
    private static partial Regex EasternDate();

    [GeneratedRegex("([0-9]{1,2})[時时시] ?([0-9]{1,2})[分분] ?([0-9.]+)[秒초]")]
    private static partial Regex EasternTime();

    [GeneratedRegex("(午前|午後|上午|下午|오전|오후) ?([0-9:.]+)")]
    private static partial Regex EasternHalf();

    // 20250331140509, 20250331T140509.250, 31.3.2025 14.05.09 and 14時05分09秒.
    [GeneratedRegex(
        @"^(?<date>20[0-9]{2}[01][0-9][0-3][0-9])[T_ -]?(?<h>[0-2][0-9])(?<m>[0-5][0-9])(?<s>[0-5][0-9])"
        + @"([.,_]?(?<f>[0-9]{3})|[.,](?<f>[0-9]+))?Z?$"
        + @"|^((?<date>[0-9./-]{6,10})[T_ ])?(?<h>[0-9]{1,2})[.-](?<m>[0-5][0-9])[.-](?<s>[0-5][0-9])([.,](?<f>[0-9]+))?$"
        + @"|[0-9][秒초]$(?<=[分분].*)",
        RegexOptions.ExplicitCapture)]
    private static partial Regex OtherForms();

    [GeneratedRegex(
        @"^(?:[A-Z_]+\#)?(?:(?<date>[^:]*?(?:[0-9]\.?|days?))(?:,?\s+|[T_-]))?(?<h>[0-9]{1,2}):(?<m>[0-9]{1,2})"
        + @"(?::(?<s>[0-9]{1,2})(?:(?:[.,:;]| (?![0-9]{4}\b))(?<f>[0-9]{1,12}))?|[.,](?<mf>[0-9]{1,12}))?"
        + @"\s*(?<half>[AP]\.?M\.?)?\s*(?:Z|UTC|(?<zone>[A-Z]{2,3}T))?(?:(?<sign>[+-])(?<zh>[0-9]{1,2}):?(?<zm>[0-9]{2})?)?$",
        RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Timestamp();

    [GeneratedRegex(@"^(?<a>[0-9]{1,2})[./-](?<b>[0-9]{1,2})[./-](?<year>[0-9]{2}|[0-9]{4})$")]
    private static partial Regex YearLast();

    private static string NotATimestamp(ReadOnlySpan<char> text) =>
        $"{PlainText.Quote(text)} is not a timestamp such as 2025-03-31 14:05:09.250.";

    private static int Part(Match match, string name) =>
        match.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;

    private static double Fraction(Group digits) => double.Parse($"0.{digits.Value}", CultureInfo.InvariantCulture);

    // Seconds since midnight UTC of the written date.
    private static double? TimeOfDay(Match match)
    {
        var (hour, minute, second) = (Part(match, "h"), Part(match, "m"), Part(match, "s"));
        if (match.Groups["mf"].Success)
        {
            // Minutes and seconds, as a spreadsheet shows a time with a fraction.
            return minute < 60 ? (hour * 60) + minute + Fraction(match.Groups["mf"]) : null;
        }

        if (match.Groups["half"].Success)
        {
            hour = (hour % 12) + (match.Groups["half"].ValueSpan[0] is 'P' or 'p' ? 12 : 0);
        }

        var zone = (match.Groups["sign"].Value == "-" ? -60 : 60) * ((Part(match, "zh") * 60) + Part(match, "zm"));

        // Only differences matter, so a zone's name is used only to tell whether it is summer time.
        var isSummer = match.Groups["zone"].Value is "BST" or [_, _, 'S', 'T'] and not ("AEST" or "ACST" or "NZST" or "AKST")
            or [.., 'D', 'T'];
        zone += isSummer && !match.Groups["sign"].Success ? 3600 : 0;

        // With no date it may be an elapsed time, which can exceed 24 hours.
        return (hour <= 24 || !match.Groups["date"].Success) && minute < 60 && second <= 60
            ? (hour * 3600) + (minute * 60) + second + Fraction(match.Groups["f"]) - zone
            : null;
    }

    private static (DateOnly? DayFirst, DateOnly? MonthFirst) Readings(string date)
    {
        date = NamedDates.InDigits(date);
        if (YearLast().Match(date) is { Success: true } match)
        {
            var (a, b, year) = (Part(match, "a"), Part(match, "b"), Part(match, "year"));
            year += year < 100 ? 2000 : 0;
            return (DateOf($"{year}-{b}-{a}"), DateOf($"{year}-{a}-{b}"));
        }

        if (date.Split(' ') is [var count, "day" or "days"] && ushort.TryParse(count, CultureInfo.InvariantCulture, out var elapsed))
        {
            return (DateOnly.FromDayNumber(elapsed), DateOnly.FromDayNumber(elapsed));
        }

        var only = DateOf(date.Length == 8 && date.All(char.IsAsciiDigit) ? $"{date[..4]}-{date[4..6]}-{date[6..]}" : date);
        return (only, only);

        static DateOnly? DateOf(string text) => DateOnly.TryParse(text, CultureInfo.InvariantCulture, out var parsed) ? parsed : null;
    }

    private string? MoveTo(string date, ReadOnlySpan<char> text)
    {
        var (dayFirst, monthFirst) = Readings(date);
        if (HasStarted)
        {
            var (byDay, byMonth) = (dayFirst?.DayNumber - lastDayFirst?.DayNumber, monthFirst?.DayNumber - lastMonthFirst?.DayNumber);
            var step = byDay is null || byMonth is null || byDay == byMonth
                ? byDay ?? byMonth
                : byDay is >= -1 and <= 1 ? byDay : byMonth is >= -1 and <= 1 ? byMonth : date.Contains('.') ? byDay : null;
            if (step is null && byDay is not null)
            {
                return $"in {PlainText.Quote(date)} the day and the month could be either way round. Write dates as 2025-03-31.";
            }

            dayFirst = step is not null && byDay == step ? dayFirst : null;
            monthFirst = step is not null && byMonth == step ? monthFirst : null;
            days += step ?? 0;
        }

        (lastDate, lastDayFirst, lastMonthFirst) = (date, dayFirst, monthFirst);

        // A month's name in another language need not be understood while the date stays the same.
        return (dayFirst ?? monthFirst) is null && (HasStarted || !date.Any(char.IsLetter)) ? NotATimestamp(text) : null;
    }
}
