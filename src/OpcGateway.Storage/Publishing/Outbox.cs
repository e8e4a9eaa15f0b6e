using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Publishing;

/// <param name="Id">Also in the JSON, and the same each time the record is delivered.</param>
/// <param name="Kind"><c>alarm</c>, <c>roll</c> or <c>utilization</c>.</param>
public sealed record OutboxRecord(long Sequence, Guid Id, string Kind, string Source, string Json);

/// <summary>
/// Records for the broker, for one reader. Each is added in the transaction that stores it, and stays until it is removed,
/// so delivery is in order and at least once. When the outbox is full its oldest records go.
/// </summary>
public sealed class Outbox : IStoredPart
{
    private readonly DatabaseFile file;
    private readonly long capacity;
    private TaskCompletionSource filled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile OutboxRecord? delivered;
    private (long Length, int Dropped) writing;
    private long length;
    private long dropped;

    internal Outbox(DatabaseFile file, StoreOptions options) =>
        (this.file, IsOn, capacity) = (file, options.FillOutbox, Math.Min(options.OutboxCapacity, options.MaxEvents));

    public bool IsOn { get; }

    public long Length => Interlocked.Read(ref length);

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>The oldest records that are not removed. It waits until there is one, and through faults of the database.</summary>
    public async Task<IReadOnlyList<OutboxRecord>> ReadAsync(int limit, CancellationToken cancellation)
    {
        while (true)
        {
            var nextCommit = Volatile.Read(ref filled).Task;
            if (TryRead(limit) is { Count: > 0 } records)
            {
                return records;
            }

            await nextCommit.WaitAsync(cancellation).ConfigureAwait(false);
        }
    }

    /// <summary>Removes this record and all before it. A crash before the next commit only means that they are delivered again.</summary>
    public void Remove(OutboxRecord lastDelivered) => delivered = lastDelivered;

    void IStoredPart.Write(Sql sql, Batch batch)
    {
        sql.Execute("DELETE FROM outbox WHERE sequence <= $1", DeliveredThrough(sql));
        var overflow = sql.Execute("DELETE FROM outbox WHERE sequence <= (SELECT max(sequence) FROM outbox) - $1", capacity);
        writing = (sql.Integer("SELECT (SELECT max(sequence) FROM outbox) - (SELECT min(sequence) FROM outbox) + 1"), overflow);
    }

    void IStoredPart.Committed()
    {
        Interlocked.Exchange(ref length, writing.Length);
        Interlocked.Add(ref dropped, writing.Dropped);
        if (writing.Length > 0)
        {
            Interlocked.Exchange(ref filled, new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously)).SetResult();
        }
    }

    internal void Add(Sql sql, Guid id, string kind, string source, string json)
    {
        if (IsOn)
        {
            sql.Execute("INSERT INTO outbox (id, kind, source, json) VALUES ($1, $2, $3, $4)", id.ToString(), kind, source, json);
        }
    }

    // A database that was begun anew counts from 1 again, so the sequence holds only together with its id.
    private long DeliveredThrough(Sql sql) => delivered is { } last
        ? sql.Integer("SELECT sequence FROM outbox WHERE sequence = $1 AND id = $2", last.Sequence, last.Id.ToString())
        : 0;

    private List<OutboxRecord>? TryRead(int limit)
    {
        try
        {
            return file.Read(
                sql => sql.Rows("SELECT * FROM outbox WHERE sequence > $1 ORDER BY sequence LIMIT $2", DeliveredThrough(sql), limit)
                .Select(row => new OutboxRecord(row.GetInt64(0), row.GetGuid(1), row.GetString(2), row.GetString(3), row.GetString(4)))
                .ToList());
        }
        catch (StorageException)
        {
            // The writer meets the same fault, and raises the alarm.
            return null;
        }
    }
}
