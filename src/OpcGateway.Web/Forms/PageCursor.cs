using System.Globalization;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Storage.History;

namespace OpcGateway.Web.Forms;

/// <summary>The first record of a page, in an address. Unlike a page number, it stays right while records are added and deleted.</summary>
internal static class PageCursor
{
    public const string Key = "cursor";

    private static readonly DateTime Earliest = DateTime.UnixEpoch.AddDays(-2), Latest = new(9001, 1, 1);

    public static string Write(HistoryPosition first) => $"{first.Time.Ticks}_{first.Order}";

    /// <returns>Null for the first page.</returns>
    /// <exception cref="InputException">The gateway has not written it.</exception>
    public static HistoryPosition? Read(IQueryCollection query) => PageContext.ValueOf(query, Key) switch
    {
        null => null,
        var text when text.Split('_') is [var time, var order]
            && long.TryParse(time, CultureInfo.InvariantCulture, out var ticks) && ticks >= Earliest.Ticks && ticks < Latest.Ticks
            && long.TryParse(order, CultureInfo.InvariantCulture, out var place) => new(new(ticks, DateTimeKind.Utc), place),
        var text => throw new ReportInputException(Message.Of("Report.BadCursor", PlainText.Quote(text))),
    };
}
