using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Reports;

/// <summary>One loop in one period, in s, %, m and kWh. Run, idle, fault and down time add up to <paramref name="Period"/>.</summary>
/// <param name="Period">The time from start to end. It is longer if the clock was set back in the period.</param>
/// <param name="DownTime">The time in which the gateway was not running.</param>
/// <param name="Ratio">Run time as a share of run, idle and fault time.</param>
public sealed record UtilizationRow(
    string Loop,
    DateTimeOffset Start,
    DateTimeOffset End,
    string? Shift,
    long Period,
    long RunTime,
    long IdleTime,
    long FaultTime,
    long DownTime,
    double Ratio,
    double Length,
    double SlipEnergy,
    double EnergySaved,
    long Rolls);

public static class UtilizationReport
{
    private const string Slots = $"SELECT {UtilizationTotals.Columns}, loop FROM utilization WHERE start >= $1 AND start < $2";
    private static readonly TimeSpan CommitLag = StoreWriter.LongestIdle + CommitLoop.WriteTimeout;

    /// <summary>A row for each period that has begun and each loop. The period that is not over ends now.</summary>
    public static List<UtilizationRow> Read(
        DatabaseFile file, IReadOnlyList<string> loops, IEnumerable<PeriodSpan> periods, DateTime now) =>
        file.Read(sql =>
        {
            sql.Execute("BEGIN");
            // While the gateway runs, the time since its last commit does not count as down time.
            var saved = Sql.Time(sql.Integer("SELECT max(saved_at) FROM loops"));
            var end = new DateTimeOffset((now - saved).Duration() < CommitLag ? saved : now, TimeSpan.Zero);
            var recent = sql.Rows("SELECT * FROM loops")
                .SelectMany(row => RecentSlots.Unpack(Sql.Optional<string>(row, 5)), (row, slot) => (Loop: row.GetString(0), Slot: slot))
                .ToList();
            return periods.TakeWhile(period => period.Start < end).SelectMany(period =>
            {
                var totals = ReadTotals(sql, period);
                foreach (var (loop, (_, part)) in recent.Where(each => each.Slot.Key >= period.Start && each.Slot.Key < period.End))
                {
                    totals[loop] = totals.GetValueOrDefault(loop).Plus(part);
                }

                var passed = period.End < end ? period : period with { End = end.ToOffset(period.Start.Offset) };
                return loops.Select(loop => Row(loop, passed, totals.GetValueOrDefault(loop)));
            }).ToList();
        });

    private static Dictionary<string, UtilizationTotals> ReadTotals(Sql sql, PeriodSpan period) =>
        sql.Rows(Slots, period.Start.UtcDateTime, period.End.UtcDateTime)
            .AggregateBy(row => row.GetString(7), default(UtilizationTotals), (sum, row) => sum.Plus(UtilizationTotals.Read(row)))
            .ToDictionary();

    private static UtilizationRow Row(string loop, PeriodSpan period, UtilizationTotals totals)
    {
        // The cumulative sums are rounded, so that the whole seconds add up. An excess of less than a second is scan jitter.
        var length = (long)Math.Round((period.End - period.Start).TotalSeconds);
        length = totals.Seconds > length + 1 ? (long)Math.Round(totals.Seconds) : length;
        long Sum(double seconds) => Math.Min(length, (long)Math.Round(seconds));
        var (run, runAndIdle, up) = (Sum(totals.RunTime), Sum(totals.RunTime + totals.IdleTime), Sum(totals.Seconds));
        return new UtilizationRow(
            loop,
            period.Start,
            period.End,
            period.Shift,
            length,
            run,
            runAndIdle - run,
            up - runAndIdle,
            length - up,
            totals.Seconds > 0 ? 100 * totals.RunTime / totals.Seconds : 0,
            totals.Length,
            totals.SlipEnergy,
            totals.EnergySaved,
            totals.Rolls);
    }
}
