using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Signals;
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
        CsvDownload.SendAsync(http, $"/{(unit is RunningLoop ? "loops" : "lines")}/{unit?.Name}", System.Text.Encoding.UTF8, () =>
        {
            var (calendar, now) = (gateway.GetRequiredService<GatewayConfig>().Calendar, gateway.GetRequiredService<ScanEngine>().Now);
            var (period, until, _) = TrendWindow.Read(http.Request.Query, calendar, now);
            var (from, end) = ((until ?? now) - period.Length, until ?? now);
            return unit is null ? null : (
                CsvDownload.Name($"{unit.Name}-trends", calendar, from, end),
                Lines(gateway.GetRequiredService<Store>().History, unit, from, end, calendar));
        });

    private static IEnumerable<string> Lines(
        HistoryReader history, RunningUnit unit, DateTime from, DateTime until, ReportCalendar calendar)
    {
        var (shown, silences, isSilent) = (TrendPlots.SignalsOf(unit.Signals), new Silences(unit, history), false);
        Signal[] signals = [.. shown, unit.Signals.Find("Outputs.State")!];
        var latest = Array.ConvertAll(signals, signal => history.Nearest(unit.Name, signal, from, ReadDirection.Backward));
        var changes = new Queue<(DateTime Time, bool IsSilent)>(silences.Between(from, from, until));
        string Row(DateTime time)
        {
            while (changes.TryPeek(out var change) && change.Time <= time)
            {
                isSilent = changes.Dequeue().IsSilent;
            }

            var cells = shown.Select((signal, column) => isSilent && signal is InputSignal ? "" : Cell(latest[column]));
            return $"{CsvDownload.Time(time, calendar)},{string.Join(',', cells)},{QualityOf(latest[^1])}";
        }

        yield return $"Time,{string.Join(',', shown.Select(signal => $"{signal.Name} ({signal.Unit.Symbol})"))},Quality";
        yield return Row(from);
        for (var start = from; start < until; start += Slice)
        {
            var (first, end) = (start, start + Slice < until ? start + Slice : until);
            var samples = signals.SelectMany(
                (signal, column) => history.Follow(unit.Name, signal, first, end).Select(sample => (Column: column, Sample: sample)));
            foreach (var moment in samples.GroupBy(each => each.Sample.Time).OrderBy(moment => moment.Key))
            {
                foreach (var (column, sample) in moment)
                {
                    latest[column] = sample;
                }

                yield return Row(moment.Key);
            }
        }
    }

    private static string Cell(Sample? sample) =>
        sample is { Quality: SignalQuality.Good or SignalQuality.Held, Value: var value } ? $"{value:G7}" : "";

    private static SignalQuality QualityOf(Sample? state) => state switch
    {
        null or { Quality: SignalQuality.NoData } => SignalQuality.NoData,
        { Value: (int)StationState.Waiting } => SignalQuality.Waiting,
        { Value: (int)StationState.Holding } => SignalQuality.Held,
        _ => SignalQuality.Good,
    };
}
