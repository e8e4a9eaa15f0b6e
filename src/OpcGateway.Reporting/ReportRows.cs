using OpcGateway.Configuration;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

/// <summary>The rows of a report, for one loop or for all. Each gives null if there would be more than the limit.</summary>
public static class ReportRows
{
    public static List<RollRow>? Rolls(GatewayConfig config, RecordFilter filter, ReportRange range, int limit) =>
        HistoryOf(config).ReadRolls(filter, range.Start, range.Until, ReadDirection.Forward, limit + 1) is var rolls && rolls.Count <= limit
            ? rolls.ConvertAll(stored => new RollRow((RollEvent)stored.Event))
            : null;

    public static List<JobRow>? Jobs(GatewayConfig config, RecordFilter filter, ReportRange range, int limit) =>
        HistoryOf(config).ReadJobs(filter, range.Start, range.Until, ReadDirection.Forward, limit + 1) is var jobs && jobs.Count <= limit
            ? jobs.ConvertAll(stored => new JobRow((JobEvent)stored.Event))
            : null;

    public static List<UtilizationRow>? Utilization(
        GatewayConfig config, string? loop, ReportPeriod period, ReportRange range, int limit, DateTime now)
    {
        var (loops, periods) = UtilizationGrid(config, loop, period, range, limit, now);
        return periods.Count * loops.Length > limit
            ? null
            : UtilizationReport.Read(new DatabaseFile(config.DataDirectory), loops, periods, now);
    }

    /// <summary>The rows of the first periods. They are more than <paramref name="count"/> if the range has more.</summary>
    public static List<UtilizationRow> FirstUtilization(
        GatewayConfig config, string? loop, ReportPeriod period, ReportRange range, int count, DateTime now)
    {
        var (loops, periods) = UtilizationGrid(config, loop, period, range, count, now);
        return UtilizationReport.Read(new DatabaseFile(config.DataDirectory), loops, periods, now);
    }

    /// <summary>One row for each loop. Loops are not added together, because the same web passes all those of a line.</summary>
    public static IEnumerable<UtilizationRow> Totals(IEnumerable<UtilizationRow> rows) =>
        from row in rows
        group row by row.Loop into all
        let run = all.Sum(row => row.RunTime)
        let idle = all.Sum(row => row.IdleTime)
        let fault = all.Sum(row => row.FaultTime)
        select new UtilizationRow(
            all.Key, all.Min(row => row.Start), all.Max(row => row.End), Shift: null, all.Sum(row => row.Period), run, idle, fault,
            all.Sum(row => row.DownTime), run > 0 ? 100.0 * run / (run + idle + fault) : 0, all.Sum(row => row.Length),
            all.Sum(row => row.SlipEnergy), all.Sum(row => row.EnergySaved), all.Sum(row => row.Rolls));

    private static HistoryReader HistoryOf(GatewayConfig config) => new(new DatabaseFile(config.DataDirectory));

    private static (string[] Loops, List<PeriodSpan> Periods) UtilizationGrid(
        GatewayConfig config, string? loop, ReportPeriod period, ReportRange range, int limit, DateTime now)
    {
        string[] loops = loop is null ? [.. config.Loops.Select(each => each.Name)] : [loop];
        var periods = config.Calendar.Periods(period, range.From, range.Until < now ? range.Until : now);
        return (loops, [.. periods.Take((limit / loops.Length) + 1)]);
    }
}
