using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.History;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Exports;

/// <summary>The reports as CSV, in the columns of <c>report --csv</c>, and the events.</summary>
internal static class ReportDownload
{
    private const int MaxRows = 100_000;

    public static Task RollsAsync(HttpContext http, GatewayConfig config, DateTime now) => SendAsync(http, "/rolls", config, () =>
    {
        var form = ReportForm.Read(http.Request.Query, config, now, ReportKind.Rolls);
        return (Named(form, now), ReportColumns.Rolls(config.Calendar), ReportRows.Rolls(config, form.Filter, form.Range, MaxRows));
    });

    public static Task JobsAsync(HttpContext http, GatewayConfig config, DateTime now) => SendAsync(http, "/jobs", config, () =>
    {
        var form = ReportForm.Read(http.Request.Query, config, now, ReportKind.Jobs);
        return (Named(form, now), ReportColumns.Jobs(config.Calendar), ReportRows.Jobs(config, form.Filter, form.Range, MaxRows));
    });

    public static Task UtilizationAsync(HttpContext http, GatewayConfig config, DateTime now) =>
        SendAsync(http, "/utilization", config, () =>
    {
        var form = ReportForm.Read(http.Request.Query, config, now, ReportKind.Utilization);
        return (form.Range, ReportColumns.Utilization(form.Period),
            ReportRows.Utilization(config, form.Filter.Source, form.Period, form.Range, MaxRows, now));
    });

    /// <summary>Those of the week up to <c>to</c>, unless there is a <c>from</c>.</summary>
    public static Task EventsAsync(HttpContext http, GatewayConfig config, HistoryReader history, DateTime now) =>
        SendAsync(http, "/alarms", config, () =>
    {
        var query = http.Request.Query;
        var range = EventRange.Read(query, config.Calendar, now).Range;
        var (start, until) = (HistoryPosition.At(range.From, ReadDirection.Forward), range.Until);
        var events = history.ReadEvents(PageContext.ValueOf(query, "loop"), start, until, ReadDirection.Forward, MaxRows + 1);
        ReportColumn<GatewayEvent> Text(string name, Func<GatewayEvent, string?> cell) =>
            new(name, null, gatewayEvent => PlainText.Escape(cell(gatewayEvent) ?? "")) { IsUsersText = true };
        ReportTable<GatewayEvent> table = new(
        [
            new("Time", null, gatewayEvent => CsvDownload.Time(gatewayEvent.Time, config.Calendar)),
            Text("Source", gatewayEvent => gatewayEvent.Source),
            Text("Event", gatewayEvent => gatewayEvent switch
            {
                AlarmEvent e => e.Name,
                SettingEvent e => e.Setting,
                AuditEvent e => e.Action,
                JobEvent => "Job",
                _ => "Roll",
            }),
            Text("Change", gatewayEvent =>
                gatewayEvent switch { AlarmEvent e => $"{e.Change}", AuditEvent { Succeeded: false } => "Refused", _ => "" }),
            new("Severity", "", gatewayEvent => $"{gatewayEvent.Severity}"),
            Text("User", gatewayEvent =>
                gatewayEvent switch { AlarmEvent e => e.User, SettingEvent e => e.User, AuditEvent e => e.User, _ => "" }),
            Text("Message", gatewayEvent => gatewayEvent.Message),
            Text("Comment", gatewayEvent => (gatewayEvent as AlarmEvent)?.Comment),
            Text("Code", gatewayEvent => gatewayEvent.Code),
        ]);
        return (range, table, events.Count > MaxRows ? null : events.ConvertAll(stored => stored.Event));
    });

    /// <summary>The range for the name of the file. That of a search has no end.</summary>
    private static ReportRange Named(ReportForm form, DateTime now) =>
        form.IsSearch && form.Range.Until > now ? form.Range with { Until = now } : form.Range;

    /// <param name="page">The address of the page that offers the file.</param>
    private static async Task SendAsync<T>(
        HttpContext http, string page, GatewayConfig config, Func<(ReportRange Range, ReportTable<T> Table, List<T>? Rows)> read)
    {
        using var csv = new MemoryStream();
        string name;
        try
        {
            var (range, table, rows) = read();
            name = CsvDownload.Name(page == "/alarms" ? "events" : page[1..], config.Calendar, range.From, range.Until);

            // The byte order mark tells a spreadsheet that the file is UTF-8.
            await using var writer = new StreamWriter(csv, Encoding.UTF8, leaveOpen: true);
            table.WriteCsv(writer, rows ?? throw ReportForm.TooManyRows(MaxRows));
        }
        catch (Exception error) when (ReportForm.Explain(error) is { } cause)
        {
            // A page shows fewer rows than a file, so it cannot explain that there are too many.
            await (error is not InputException ? http.Response.SendAsync(StatusCodes.Status503ServiceUnavailable, $"{cause}")
                : cause.Code == "Report.TooManyRows" ? http.Response.SendAsync(StatusCodes.Status400BadRequest, $"{cause}")
                : CsvDownload.RefuseAsync(http, page, $"{cause}"));
            return;
        }

        (http.Response.ContentType, http.Response.Headers.ContentDisposition) = ("text/csv; charset=utf-8", $"attachment; filename={name}");
        csv.Position = 0;
        await csv.CopyToAsync(http.Response.Body, http.RequestAborted);
    }
}
