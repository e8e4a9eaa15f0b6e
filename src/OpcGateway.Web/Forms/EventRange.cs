using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Forms;

/// <summary>What an address asks of the events. Its <c>to</c> names a day, a minute or a second, which is included whole.</summary>
/// <param name="To">The last minute or second that is included.</param>
/// <param name="Range">Without <c>from</c>, the seven days up to its end.</param>
internal sealed record EventRange(DateTime? From, DateTime? To, ReportRange Range)
{
    /// <exception cref="InputException">A value is bad.</exception>
    public static EventRange Read(IQueryCollection query, ReportCalendar calendar, DateTime now)
    {
        var (from, to) = (PageContext.ValueOf(query, "from"), PageContext.ValueOf(query, "to"));
        DateTime Moment(int daysAfter) => ReportRange.Moment(Message.Of("Alarms.UpTo"), to!, daysAfter, calendar);

        DateTime? end = to is null ? null
            : !to.Contains(':') ? Moment(daysAfter: 1)
            : Moment(daysAfter: 0).AddSeconds(to.AsSpan(to.IndexOf(':')) is [_, _, _, ':', ..] ? 1 : 60);
        var range = ReportRange.Read(from, end is null ? null : $"{end:O}", defaultDays: 7, calendar, now);
        return new(from is null ? null : range.From, to is null ? null : to.Contains(':') ? Moment(0) : end!.Value.AddMinutes(-1), range);
    }
}
