using System.Globalization;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Charts;

/// <summary>What an address asks of a trend: its <c>period</c>, and <c>at</c> for its middle or <c>until</c> for its end.</summary>
/// <param name="Until">Null for the present.</param>
internal sealed record TrendWindow(TrendPeriod Period, DateTime? Until)
{
    /// <exception cref="InputException">The time cannot be read.</exception>
    public static TrendWindow Read(IQueryCollection query, ReportCalendar calendar, DateTime now)
    {
        var period = Array.Find(TrendPeriod.All, each => each.Key == PageContext.ValueOf(query, "period")) ?? TrendPeriod.All[0];
        var given = PageContext.ValueOf(query, "until");
        var end = PageContext.ValueOf(query, "at") is { } at
            ? ReportRange.Moment(Message.Of("Trends.Around"), at, daysAfter: 0, calendar) + (period.Length / 2)
            : DateTime.TryParse(given, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var until) ? until
            : now;
        return new(period, end > DateTime.UnixEpoch && end < now ? DateTime.SpecifyKind(end, DateTimeKind.Utc) : null);
    }
}
