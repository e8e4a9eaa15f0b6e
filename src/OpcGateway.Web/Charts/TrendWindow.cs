using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Charts;

/// <summary>What an address asks of a trend: its <c>period</c>, and <c>at</c> for its middle or <c>until</c> for its end.</summary>
/// <param name="Until">Null for the present.</param>
/// <param name="Around">The middle, if that was asked for.</param>
internal sealed record TrendWindow(TrendPeriod Period, DateTime? Until, DateTime? Around)
{
    /// <exception cref="InputException">The period or the time is not one that a trend can have.</exception>
    public static TrendWindow Read(IQueryCollection query, ReportCalendar calendar, DateTime now)
    {
        var key = PageContext.ValueOf(query, "period") ?? TrendPeriod.All[0].Key;
        var period = Array.Find(TrendPeriod.All, each => each.Key == key) ?? throw new ReportInputException(
            Message.Of("Trends.BadPeriod", PlainText.Quote(key), string.Join(", ", TrendPeriod.All.Select(each => each.Key))));
        DateTime? Moment(string name, string label) =>
            PageContext.ValueOf(query, name) is { } text ? ReportRange.Moment(Message.Of(label), text, daysAfter: 0, calendar) : null;

        var around = Moment("at", "Trends.Around");
        var end = around + (period.Length / 2) ?? Moment("until", "Filter.To");
        return around - (period.Length / 2) > now
            ? throw new ReportInputException(Message.Of("Trends.Future", $"{calendar.Local(around!.Value):yyyy-MM-dd HH:mm}"))
            : new(period, end < now ? end : null, around);
    }
}
