using System.Text;
using OpcGateway.Storage;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Exports;

/// <summary>Sends a file of numbers as it is read, so that its size costs no memory.</summary>
internal static class CsvDownload
{
    public static string Time(DateTime utc, ReportCalendar calendar) => $"{calendar.Local(utc):yyyy-MM-ddTHH:mm:ss.fffzzz}";

    /// <summary>A file's name with the plant's time of what it holds, so that two downloads can be told apart.</summary>
    public static string Name(string subject, ReportCalendar calendar, params DateTime[] times) =>
        $"{subject}{string.Concat(times.Select(calendar.Local).Select(time => Stamp(time, calendar)))}.csv";

    /// <summary>A browser is sent to the page that has the form, which explains the same error.</summary>
    public static Task RefuseAsync(HttpContext http, string page, string cause)
    {
        if (!http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal))
        {
            return http.Response.SendAsync(StatusCodes.Status400BadRequest, cause);
        }

        http.Response.Redirect(new PathString(page).Add(http.Request.QueryString));
        return Task.CompletedTask;
    }

    /// <param name="page">The address of the page that offers the file.</param>
    /// <param name="read">Gives null if there is nothing of that name.</param>
    public static async Task SendAsync(
        HttpContext http, string page, Encoding encoding, Func<(string Name, IEnumerable<string> Lines)?> read)
    {
        try
        {
            var file = read();
            using var lines = file?.Lines.GetEnumerator();
            if (lines?.MoveNext() != true)
            {
                await http.Response.SendAsync(StatusCodes.Status404NotFound, "There is no such loop or recording.");
                return;
            }

            (http.Response.ContentType, http.Response.Headers.ContentDisposition) =
                ("text/csv; charset=utf-8", $"attachment; filename={file?.Name}");
            await using var writer =
                new StreamWriter(http.Response.Body, encoding, bufferSize: 16_384, leaveOpen: true) { NewLine = "\r\n" };
            await http.Response.BodyWriter.FlushAsync(http.RequestAborted);
            do
            {
                await writer.WriteLineAsync(lines.Current);
            }
            while (!http.RequestAborted.IsCancellationRequested && lines.MoveNext());
        }
        catch (Exception error) when (error is InputException or StorageException)
        {
            if (http.Response.HasStarted)
            {
                // Abort the connection, so that the incomplete file is not taken for a complete one.
                http.Abort();
                return;
            }

            await (error is InputException
                ? RefuseAsync(http, page, error.Message)
                : http.Response.SendAsync(StatusCodes.Status503ServiceUnavailable, error.Message));
        }
    }

    private static string Stamp(DateTimeOffset time, ReportCalendar calendar) =>
        $"-{time:yyyyMMdd-HHmmss}" + (calendar.Zone.IsAmbiguousTime(time) ? $"{time:zzz}".Replace(":", "") : "");
}
