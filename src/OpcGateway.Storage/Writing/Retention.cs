using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>Deletes what is too old, and the oldest when the database is too large, a little in each transaction.</summary>
internal sealed class Retention(StoreOptions options, TimeProvider time) : IStoredPart
{
    private const int RowsAtOnce = 500;

    private static readonly TimeSpan AgeCheckPeriod = TimeSpan.FromMinutes(1);

    // In the order in which they give way. Each statement deletes the oldest rows that are from before $1.
    private static readonly string[] Deletions =
    [
        $"DELETE FROM trends WHERE sequence IN (SELECT sequence FROM trends ORDER BY sequence LIMIT {RowsAtOnce}) AND last < $1",
        $"DELETE FROM events WHERE sequence IN (SELECT sequence FROM events WHERE time < $1 ORDER BY time LIMIT {RowsAtOnce})",
        "DELETE FROM utilization WHERE (start, loop) IN "
            + $"(SELECT start, loop FROM utilization WHERE start < $1 ORDER BY start LIMIT {RowsAtOnce})",
        $"DELETE FROM rolls WHERE sequence IN (SELECT sequence FROM rolls WHERE time < $1 ORDER BY time LIMIT {RowsAtOnce})",
    ];

    private readonly DateTime startedAt = time.GetUtcNow().UtcDateTime;
    private readonly long started = time.GetTimestamp();
    private TimeSpan nextAgeCheck;
    private long bytes;

    public long Bytes => Interlocked.Read(ref bytes);

    public void Write(Sql sql, Batch batch)
    {
        if (!batch.IsPeriodic)
        {
            return;
        }

        var running = time.GetElapsedTime(started);
        if (running >= nextAgeCheck)
        {
            // A wall clock that jumps ahead must not age everything out.
            var now = Math.Min(Sql.Stamp(batch.Now), Sql.Stamp(startedAt + running));
            var deleted = Deletions.Select((text, i) => sql.Execute(text, now - (i == 0 ? options.KeepTrends : options.KeepRecords).Ticks))
                .Max();
            nextAgeCheck = deleted == RowsAtOnce ? running : running + AgeCheckPeriod;
        }

        sql.Execute(
            "DELETE FROM events WHERE sequence <= "
                + $"min((SELECT max(sequence) FROM events) - $1, (SELECT min(sequence) FROM events) + {20 * RowsAtOnce})",
            options.MaxEvents);
        Interlocked.Exchange(ref bytes, BytesInUse(sql));
        foreach (var deletion in Deletions)
        {
            if (BytesInUse(sql) <= options.MaxBytes || sql.Execute(deletion, long.MaxValue) == RowsAtOnce)
            {
                break;
            }
        }
    }

    private static long BytesInUse(Sql sql) =>
        (sql.Integer("PRAGMA page_count") - sql.Integer("PRAGMA freelist_count")) * sql.Integer("PRAGMA page_size");
}
