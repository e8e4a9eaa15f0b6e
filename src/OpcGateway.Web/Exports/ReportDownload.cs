using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.History;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Exports;

/// <summary>The reports as CSV, in the columns of <c>report --csv</c>, and the events.</summary>
internal static class ReportDownload
{
    private const int MaxRows = 100_000;

    public static Task RollsAsync(HttpContext http, GatewayConfig config, DateTime now) => SendAsync(http, () =>
    {
        var form = ReportForm.Read(http.Request.Query, config, now);
        return (ReportColumns.Rolls(config.Calendar), ReportRows.Rolls(config, form.Loop, form.Range, MaxRows));
    });

    public static Task UtilizationAsync(HttpContext http, GatewayConfig config, DateTime now) => SendAsync(http, () =>
    {
        var form = ReportForm.Read(http.Request.Query, config, now, takesLine: true);
        return (ReportColumns.Utilization(form.Period), ReportRows.Utilization(config, form.Loop, form.Period, form.Range, MaxRows, now));
    });

    /// <summary>Those of the week up to <c>to</c>, unless there is a <c>from</c>.</summary>
    public static Task EventsAsync(HttpContext http, GatewayConfig config, HistoryReader history, DateTime now) => SendAsync(http, () =>
    {
        var query = http.Request.Query;
        var (from, until) =
            ReportRange.Read(PageContext.ValueOf(query, "from"), PageContext.ValueOf(query, "to"), defaultDays: 7, config.Calendar, now);
        var start = HistoryPosition.At(from, ReadDirection.Forward);
        until = EventsUntil(query, config) ?? until;
        var events = history.ReadEvents(PageContext.ValueOf(query, "loop"), start, until, ReadDirection.Forward, MaxRows + 1);
        ReportColumn<GatewayEvent> Text(string name, Func<GatewayEvent, string?> cell) =>
            new(name, null, gatewayEvent => PlainText.Escape(cell(gatewayEvent) ?? "")) { IsUsersText = true };
        ReportTable<GatewayEvent> table = new(
        [
            new("Time", null, gatewayEvent => CsvDownload.Time(gatewayEvent.Time, config.Calendar)),
            Text("Source", gatewayEvent => gatewayEvent.Source),
            Text("Event", gatewayEvent =>
                gatewayEvent switch { AlarmEvent e => e.Name, SettingEvent e => e.Setting, AuditEvent e => e.Action, _ => "Roll" }),
            Text("Change", gatewayEvent =>
                gatewayEvent switch { AlarmEvent e => $"{e.Change}", AuditEvent { Succeeded: false } => "Refused", _ => "" }),
            new("Severity", "", gatewayEvent => $"{gatewayEvent.Severity}"),
            Text("User", gatewayEvent =>
                gatewayEvent switch { AlarmEvent e => e.User, SettingEvent e => e.User, AuditEvent e => e.User, _ => "" }),
            Text("Message", gatewayEvent => gatewayEvent.Message),
            Text("Comment", gatewayEvent => (gatewayEvent as AlarmEvent)?.Comment),
            Text("Code", gatewayEvent => gatewayEvent.Code),
        ]);
        return (table, events.Count > MaxRows ? null : events.ConvertAll(stored => stored.Event));
    });

    /// <summary>The end of the minute that <c>to</c> names, so that 03:12 includes 03:12:40.</summary>
    public static DateTime? EventsUntil(IQueryCollection query, GatewayConfig config) =>
        PageContext.ValueOf(query, "to") is { } to
            ? ReportRange.Moment(Message.Of("Alarms.UpTo"), to, daysAfter: 1, config.Calendar).AddMinutes(1)
            : null;

    private static async Task SendAsync<T>(HttpContext http, Func<(ReportTable<T> Table, List<T>? Rows)> read)
    {
        using var csv = new MemoryStream();
        try
        {
            var (table, rows) = read();

            // The byte order mark tells a spreadsheet that the file is UTF-8.
            await using var writer = new StreamWriter(csv, Encoding.UTF8, leaveOpen: true);
            table.WriteCsv(writer, rows ?? throw ReportForm.TooManyRows(MaxRows));
        }
        catch (Exception error) when (ReportForm.Explain(error) is { } cause)
        {
            var status = error is InputException ? StatusCodes.Status400BadRequest : StatusCodes.Status503ServiceUnavailable;
            await http.Response.SendAsync(status, $"{cause}");
            return;
        }

        (http.Response.ContentType, http.Response.Headers.ContentDisposition) = ("text/csv; charset=utf-8", "attachment");
        csv.Position = 0;
        await csv.CopyToAsync(http.Response.Body, http.RequestAborted);
    }
}
