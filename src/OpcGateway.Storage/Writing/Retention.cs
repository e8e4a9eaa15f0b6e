using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>
/// Deletes data that is too old, and the oldest data when the database is too large. Each full commit deletes a small part.
/// </summary>
internal sealed class Retention(StoreOptions options, Uptime uptime, TimeProvider time) : IStoredPart
{
    private const int RowsAtOnce = 500;

    private static readonly TimeSpan AgeCheckPeriod = TimeSpan.FromMinutes(1);

    // In the order in which the tables are reduced. Each statement deletes the oldest rows from before $1.
    private static readonly string[] Deletions =
    [
        $"DELETE FROM trends WHERE sequence IN (SELECT sequence FROM trends ORDER BY sequence LIMIT {RowsAtOnce}) AND last < $1",
        $"DELETE FROM recordings WHERE sequence IN (SELECT sequence FROM recordings WHERE time < $1 ORDER BY time LIMIT {RowsAtOnce})",
        $"DELETE FROM events WHERE sequence IN (SELECT sequence FROM events WHERE time < $1 ORDER BY time LIMIT {RowsAtOnce})",
        "DELETE FROM utilization WHERE (start, loop) IN "
            + $"(SELECT start, loop FROM utilization WHERE start < $1 ORDER BY start LIMIT {RowsAtOnce})",
        .. from table in new[] { "profiles", "rolls", "jobs" }
           select $"DELETE FROM {table} WHERE sequence IN (SELECT sequence FROM {table} WHERE time < $1 ORDER BY time LIMIT {RowsAtOnce})",
    ];

    private readonly long started = time.GetTimestamp();
    private TimeSpan nextAgeCheck;
    private long bytes;
    private bool hasMore;

    public long Bytes => Interlocked.Read(ref bytes);

    public void Collect(Batch batch) => batch.Require(hasMore ? CommitLevel.Full : CommitLevel.None);

    public void Write(Sql sql, Batch batch)
    {
        if (!batch.IsFull)
        {
            return;
        }

        var running = time.GetElapsedTime(started);
        if (running >= nextAgeCheck)
        {
            var (trends, records) = (uptime.StampBefore(options.KeepTrends), uptime.StampBefore(options.KeepRecords));
            var deleted = Deletions.Select((text, i) => sql.Execute(text, i == 0 ? trends : records)).Max();
            ForgetLoops(sql, before: Math.Min(records, batch.Loops.Min(loop => Sql.Stamp(batch.ScanOf(loop).Time))));
            nextAgeCheck = deleted == RowsAtOnce ? running : running + AgeCheckPeriod;
        }

        var surplus = sql.Execute(
            "DELETE FROM events WHERE sequence <= "
                + $"min((SELECT max(sequence) FROM events) - $1, (SELECT min(sequence) FROM events) + {20 * RowsAtOnce})",
            options.MaxEvents);
        Interlocked.Exchange(ref bytes, BytesInUse(sql));
        var isCut = Deletions.TakeWhile(_ => BytesInUse(sql) > options.MaxBytes)
            .Any(text => sql.Execute(text, long.MaxValue) == RowsAtOnce);
        hasMore = isCut || surplus > 20 * RowsAtOnce || running >= nextAgeCheck;
    }

    /// <summary>Deletes the state of loops that are no longer configured. Otherwise every start would warn of it.</summary>
    private static void ForgetLoops(Sql sql, long before)
    {
        sql.Execute("DELETE FROM settings WHERE loop IN (SELECT name FROM loops WHERE saved_at < $1)", before);
        sql.Execute("DELETE FROM alarms WHERE source IN (SELECT name FROM loops WHERE saved_at < $1)", before);
        sql.Execute("DELETE FROM open_rolls WHERE loop IN (SELECT name FROM loops WHERE saved_at < $1)", before);
        sql.Execute("DELETE FROM open_jobs WHERE line IN (SELECT name FROM loops WHERE saved_at < $1)", before);
        sql.Execute("DELETE FROM loops WHERE saved_at < $1", before);
    }

    private static long BytesInUse(Sql sql) =>
        (sql.Integer("PRAGMA page_count") - sql.Integer("PRAGMA freelist_count")) * sql.Integer("PRAGMA page_size");
}
