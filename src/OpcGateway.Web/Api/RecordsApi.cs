using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Files;
using OpcGateway.Reporting;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Api;

/// <summary>The stored records as JSON arrays, the oldest first. A <c>Link</c> header (RFC 8288) gives the next page.</summary>
internal sealed class RecordsApi(IServiceProvider gateway)
{
    public const int DefaultLimit = 500, MaxLimit = 5000;

    private GatewayConfig Config => gateway.GetRequiredService<RunningConfig>().Value;

    private HistoryReader History => gateway.GetRequiredService<Store>().History;

    private DateTime Now => gateway.GetRequiredService<ScanEngine>().Now;

    public void Map(Action<string, RequestDelegate> get)
    {
        get("/api/rolls", http => SendAsync(http, Rolls));
        get("/api/jobs", http => SendAsync(http, Jobs));
        get("/api/events", http => SendAsync(http, Events));
        get("/api/utilization", http => SendAsync(http, Utilization));
    }

    /// <param name="read">Gives up to so many rows, each with its position.</param>
    private static async Task SendAsync<T>(HttpContext http, Func<IQueryCollection, int, IEnumerable<(HistoryPosition At, T Row)>> read)
    {
        var (request, response) = (http.Request, http.Response);
        try
        {
            var limit = LimitOf(request.Query);
            var found = read(request.Query, limit + 1).ToList();
            if (found.Count > limit)
            {
                var next = request.Query.Where(pair => !pair.Key.Equals(PageCursor.Key, StringComparison.OrdinalIgnoreCase))
                    .Append(new(PageCursor.Key, PageCursor.Write(found[limit].At)));
                response.Headers.Link = $"<{QueryHelpers.AddQueryString(request.Path.ToUriComponent(), next)}>; rel=\"next\"";
            }

            await response.WriteAsJsonAsync(found.Take(limit).Select(each => each.Row), ReportJsonOptions.Compact, http.RequestAborted);
        }
        catch (Exception error) when (ReportForm.Explain(error) is { } cause)
        {
            response.StatusCode = error is InputException ? StatusCodes.Status400BadRequest : StatusCodes.Status503ServiceUnavailable;
            await response.WriteAsJsonAsync(new ApiError($"{cause}"), ReportJsonOptions.Compact, http.RequestAborted);
        }
    }

    private static int LimitOf(IQueryCollection query) => PageContext.ValueOf(query, "limit") is not { } text ? DefaultLimit
        : int.TryParse(text, CultureInfo.InvariantCulture, out var limit) && limit is >= 1 and <= MaxLimit ? limit
        : throw new InputException($"limit: {PlainText.Quote(text)} is not a whole number from 1 to {MaxLimit}.");

    private static HistoryPosition StartOf(IQueryCollection query, ReportRange range) => PageCursor.Read(query) ?? range.Start;

    private IEnumerable<(HistoryPosition, RollRow)> Rolls(IQueryCollection query, int count)
    {
        var (filter, _, range) = ReportForm.Read(query, Config, Now, ReportKind.Rolls);
        return History.ReadRolls(filter, StartOf(query, range), range.Until, ReadDirection.Forward, count)
            .Select(stored => (stored.Position, new RollRow((RollEvent)stored.Event)));
    }

    private IEnumerable<(HistoryPosition, JobRow)> Jobs(IQueryCollection query, int count)
    {
        var (filter, _, range) = ReportForm.Read(query, Config, Now, ReportKind.Jobs);
        return History.ReadJobs(filter, StartOf(query, range), range.Until, ReadDirection.Forward, count)
            .Select(stored => (stored.Position, new JobRow((JobEvent)stored.Event)));
    }

    private IEnumerable<(HistoryPosition, GatewayEvent)> Events(IQueryCollection query, int count)
    {
        var (from, to) = (PageContext.ValueOf(query, "from"), PageContext.ValueOf(query, "to"));
        var range = ReportRange.Read(from, to, defaultDays: 7, Config.Calendar, Now);

        // An event can also come from a link, from the gateway, or from a loop that has been removed.
        var source = PageContext.ValueOf(query, "loop");
        source = gateway.GetRequiredService<ScanEngine>().Units.Select(unit => unit.Name)
            .FirstOrDefault(name => name.Equals(source, StringComparison.OrdinalIgnoreCase)) ?? source;
        return History.ReadEvents(source, StartOf(query, range), range.Until, ReadDirection.Forward, count)
            .Select(stored => (stored.Position, stored.Event));
    }

    /// <summary>The position of a row is the start of its period, and its place among the rows of that period.</summary>
    private IEnumerable<(HistoryPosition, UtilizationRow)> Utilization(IQueryCollection query, int count)
    {
        var (filter, period, range) = ReportForm.Read(query, Config, Now, ReportKind.Utilization);
        var start = StartOf(query, range);
        var skipped = (int)Math.Clamp(start.Order, 0, Config.Loops.Count);
        var rows = ReportRows.FirstUtilization(Config, filter.Source, period, range with { From = start.Time }, skipped + count, Now);
        return rows.GroupBy(row => row.Start)
            .SelectMany(same => same.Select((row, place) => (new HistoryPosition(row.Start.UtcDateTime, place), row)))
            .Skip(skipped).Take(count);
    }
}

/// <param name="Error">The cause, in English.</param>
internal sealed record ApiError(string Error);
