using System.Text;
using OpcGateway.Storage;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Exports;

/// <summary>Sends a file of numbers as it is read, so that its size costs no memory.</summary>
internal static class CsvDownload
{
    public static string Time(DateTime utc, ReportCalendar calendar) => $"{calendar.Local(utc):yyyy-MM-ddTHH:mm:ss.fffzzz}";

    /// <param name="read">Gives null if there is nothing of that name.</param>
    public static async Task SendAsync(HttpContext http, string name, Encoding encoding, Func<IEnumerable<string>?> read)
    {
        try
        {
            using var lines = read()?.GetEnumerator();
            if (lines?.MoveNext() != true)
            {
                await http.Response.SendAsync(StatusCodes.Status404NotFound, "There is no such loop or recording.");
                return;
            }

            (http.Response.ContentType, http.Response.Headers.ContentDisposition) =
                ("text/csv; charset=utf-8", $"attachment; filename={name}");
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

            var status = error is InputException ? StatusCodes.Status400BadRequest : StatusCodes.Status503ServiceUnavailable;
            await http.Response.SendAsync(status, error.Message);
        }
    }
}
