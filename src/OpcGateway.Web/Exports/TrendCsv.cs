using OpcGateway.Configuration;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;
using OpcGateway.Web.Charts;

namespace OpcGateway.Web.Exports;

/// <summary>The samples behind a loop's or a line's charts: a row for each moment that has one, with every signal's value then.</summary>
internal static class TrendCsv
{
    private static readonly TimeSpan Slice = TimeSpan.FromMinutes(10);

    /// <summary>The byte order mark tells a spreadsheet that the file is UTF-8.</summary>
    public static Task SendAsync(HttpContext http, RunningUnit? unit, IServiceProvider gateway) =>
        CsvDownload.SendAsync(http, $"{unit?.Name}-trends.csv", System.Text.Encoding.UTF8, () =>
        {
            var (calendar, now) = (gateway.GetRequiredService<GatewayConfig>().Calendar, gateway.GetRequiredService<ScanEngine>().Now);
            var (period, until) = TrendWindow.Read(http.Request.Query, calendar, now);
            var end = until ?? now;
            return unit is null ? null : Lines(gateway.GetRequiredService<Store>().History, unit, end - period.Length, end, calendar);
        });

    private static IEnumerable<string> Lines(
        HistoryReader history, RunningUnit unit, DateTime from, DateTime until, ReportCalendar calendar)
    {
        static string Cell(Sample? sample) =>
            sample is { Quality: SignalQuality.Good or SignalQuality.Held, Value: var value } ? $"{value:G7}" : "";

        var signals = TrendPlots.SignalsOf(unit.Signals);
        var cells = Array.ConvertAll(signals, signal => Cell(history.Nearest(unit.Name, signal, from, ReadDirection.Backward)));
        yield return $"Time,{string.Join(',', signals.Select(signal => $"{signal.Name} ({signal.Unit.Symbol})"))}";
        yield return $"{CsvDownload.Time(from, calendar)},{string.Join(',', cells)}";
        for (var start = from; start < until; start += Slice)
        {
            var (first, end) = (HistoryPosition.At(start, ReadDirection.Forward), start + Slice < until ? start + Slice : until);
            var samples = signals.SelectMany((signal, column) => history
                .ReadSamples(unit.Name, signal, first, end, ReadDirection.Forward, int.MaxValue)
                .Select(sample => (Column: column, Sample: sample)));
            foreach (var moment in samples.GroupBy(each => each.Sample.Time).OrderBy(moment => moment.Key))
            {
                foreach (var (column, sample) in moment)
                {
                    cells[column] = Cell(sample);
                }

                yield return $"{CsvDownload.Time(moment.Key, calendar)},{string.Join(',', cells)}";
            }
        }
    }
}
