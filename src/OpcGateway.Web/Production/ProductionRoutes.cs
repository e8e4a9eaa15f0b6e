using System.Text;
using Microsoft.AspNetCore.WebUtilities;
using OpcGateway.Configuration.Changes;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Web.Exports;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Production;

/// <summary>The addresses of one finished roll or job. A page gets its record as a feature of the request.</summary>
internal sealed class ProductionRoutes(IServiceProvider gateway, PageServer pages)
{
    private HistoryReader History => gateway.GetRequiredService<Store>().History;

    /// <summary>The list of a loop's rolls with this id.</summary>
    public static string SearchAddress(string loop, string id) =>
        QueryHelpers.AddQueryString("/rolls", new Dictionary<string, string?> { ["loop"] = loop, ["id"] = id });

    public void Map(Action<string, RequestDelegate> get)
    {
        void Get<T>(string path, Func<RecordFilter, ReportRange, T?> find, Func<HttpContext, T, Task> answer) => get(path, async http =>
        {
            try
            {
                var filter = new RecordFilter((string)http.GetRouteValue("source")!);
                await (RecordAddress.RangeOf((string)http.GetRouteValue("end")!) is { } range && find(filter, range) is { } found
                    ? answer(http, found)
                    : pages.ServeAsync(http, Routes.Missing));
            }
            catch (StorageException error)
            {
                await http.Response.SendAsync(StatusCodes.Status503ServiceUnavailable, $"{ReportForm.Explain(error)}");
            }
        });

        Get("/rolls/{source}/{end}", FindRoll, (http, roll) => ShowAsync<CertificatePage>(http, roll, Message.Of("Page.Certificate")));
        Get("/rolls/{source}/{end}.json", FindRoll, (http, roll) => http.Response.WriteAsJsonAsync(roll, ReportJsonOptions.Compact));
        Get("/rolls/{source}/{end}.csv", FindRoll, SendCsvAsync);
        Get("/jobs/{source}/{end}", FindJob, (http, job) => ShowAsync<JobReportPage>(http, job, Message.Of("Page.JobReport")));
    }

    private Task ShowAsync<TPage>(HttpContext http, object record, Message title)
    {
        http.Features[record.GetType()] = record;
        return pages.ServeAsync(http, new(title, typeof(TPage), IsLive: false));
    }

    private RollCertificate? FindRoll(RecordFilter filter, ReportRange range) =>
        History.ReadRolls(filter, range.Start, range.Until, ReadDirection.Forward, limit: 1) is [{ Event: RollEvent roll }]
            ? new(new(roll), History.ProfileOf(roll))
            : null;

    private JobRow? FindJob(RecordFilter filter, ReportRange range) =>
        History.ReadJobs(filter, range.Start, range.Until, ReadDirection.Forward, limit: 1) is [{ Event: JobEvent job }] ? new(job) : null;

    /// <summary>The file is named after the loop and the time, because an id may have any characters.</summary>
    private Task SendCsvAsync(HttpContext http, RollCertificate certificate)
    {
        var calendar = gateway.GetRequiredService<RunningConfig>().Value.Calendar;
        using var csv = new StringWriter();
        certificate.WriteCsv(csv, calendar);
        var name = CsvDownload.Name($"{certificate.Roll.Loop}-roll", calendar, certificate.Roll.End);
        (http.Response.ContentType, http.Response.Headers.ContentDisposition) = ("text/csv; charset=utf-8", $"attachment; filename={name}");

        // The byte order mark tells a spreadsheet that the file is UTF-8.
        return http.Response.WriteAsync($"\uFEFF{csv}", Encoding.UTF8, http.RequestAborted);
    }
}
