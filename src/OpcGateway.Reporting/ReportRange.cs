using System.Globalization;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

/// <summary>What a report covers, in UTC; <paramref name="Until"/> is not included.</summary>
public sealed record ReportRange(DateTime From, DateTime Until)
{
    private static readonly string[] Days = ["yyyy-M-d", "yyyy/M/d"];
    private static readonly string[] Moments =
    [
        .. from day in Days from gap in new[] { " ", "'T'" } from time in new[] { "H:mm", "H:mm:ss.FFFFFFF" } select $"{day}{gap}{time}K",
    ];

    public HistoryPosition Start => HistoryPosition.At(From, ReadDirection.Forward);

    /// <summary>As <see cref="Read"/>, but an end that is not given is open. It is for a search by id.</summary>
    public static ReportRange ReadOpen(string? from, string? to, ReportCalendar calendar) =>
        Read(from ?? "1970-01-01T00:00Z", to ?? "9000-01-01T00:00Z", defaultDays: 0, calendar, now: default);

    /// <summary>Reads dates and times of the plant's zone. A day given as the end is included whole.</summary>
    public static ReportRange Read(string? from, string? to, int defaultDays, ReportCalendar calendar, DateTime now)
    {
        var until = to is null ? now : Moment(Message.Of("Filter.To"), to, daysAfter: 1, calendar, "--to");
        var start = from is null
            ? calendar.Utc(calendar.Local(until.AddTicks(-1)).Date.AddDays(1 - defaultDays))
            : Moment(Message.Of("Filter.From"), from, daysAfter: 0, calendar, "--from");
        return start < until
            ? new ReportRange(start, until)
            : throw (to is null
                ? new ReportInputException("--from must be before now.", Message.Of("Report.StartAfterNow"))
                : new ReportInputException("--from must be before --to.", Message.Of("Report.StartAfterEnd")));
    }

    public static ReportPeriod ReadPeriod(string? text, ReportCalendar calendar) => text?.ToLowerInvariant() switch
    {
        null or "day" => ReportPeriod.Day,
        "hour" => ReportPeriod.Hour,
        "shift" when calendar.Shifts.Count > 0 => ReportPeriod.Shift,
        "shift" => throw new ReportInputException(
            "The configuration names no shifts. Add them, as in: report: { shifts: { Day: 06:00, Night: 18:00 } }",
            Message.Of("Report.NoShifts")),
        _ => throw new ReportInputException(
            $"--by: '{text}' is not one of hour, shift, day.", Message.Of("Report.BadPeriod", PlainText.Quote(text))),
    };

    /// <param name="field">What a page calls it.</param>
    /// <param name="daysAfter">Is added to a day that has no time.</param>
    /// <param name="flag">What the command calls it.</param>
    public static DateTime Moment(Message field, string text, int daysAfter, ReportCalendar calendar, string? flag = null)
    {
        // In an address that was typed by hand, the plus of an offset arrives as a space.
        text = text.Trim() is [.., >= '0' and <= '9', ' ', _, _, ':', _, _] whole && whole[..^6].Contains(':')
            ? $"{whole[..^6]}+{whole[^5..]}" : text;
        var isDay = DateTime.TryParseExact(text.Trim(), Days, CultureInfo.InvariantCulture, DateTimeStyles.None, out var time);
        var isRead = isDay
            || DateTime.TryParseExact(text.Trim(), Moments, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out time);
        if (!isRead || time.Year is < 1970 or > 9000)
        {
            var message = Message.Of("Report.BadDate", PlainText.Quote(text));
            throw new ReportInputException($"{flag ?? $"{field}"}: {message}", Message.Of("Field.Named", field, message));
        }

        return time.Kind == DateTimeKind.Utc ? time : calendar.Utc(isDay ? time.AddDays(daysAfter) : time);
    }
}
