using Microsoft.Data.Sqlite;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Publishing;

/// <param name="Sequence">The row's sequence number, or 0 for a record that comes from memory.</param>
/// <param name="Id">Also in the JSON, and the same each time the record is delivered.</param>
/// <param name="Kind"><c>alarm</c>, <c>roll</c>, <c>job</c> or <c>utilization</c>.</param>
public sealed record OutboxRecord(long Sequence, Guid Id, string Kind, string Source, string Json)
{
    internal static OutboxRecord Read(SqliteDataReader row) =>
        new(row.GetInt64(0), row.GetGuid(1), row.GetString(2), row.GetString(3), row.GetString(4));
}

/// <summary>
/// Records for the broker, for one reader. Each is added in the transaction that stores it, and stays until it is removed,
/// so delivery is in order and at least once. When the outbox is full its oldest records go. While the database fails, alarms
/// and rolls are given from memory.
/// </summary>
public sealed class Outbox : IStoredPart
{
    private readonly DatabaseFile file;
    private readonly long capacity;
    private readonly UnstoredRecords? unstored;
    private readonly Func<bool> isFailing;
    private TaskCompletionSource filled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private volatile OutboxRecord? delivered;
    private OutboxRecord? removed;
    private (long Length, int Dropped) writing;
    private long length;
    private long dropped;

    /// <summary>Create it before the journal, so that it receives every event that the journal stores.</summary>
    internal Outbox(DatabaseFile file, StoreOptions options, EventHub events, Func<bool> isFailing)
    {
        (this.file, IsOn, capacity) = (file, options.FillOutbox, Math.Min(options.OutboxCapacity, options.MaxEvents));
        (this.isFailing, unstored) = (isFailing, IsOn ? new(events, 2 * EventJournal.Capacity) : null);
    }

    public bool IsOn { get; }

    public long Length => Interlocked.Read(ref length);

    public long Dropped => Interlocked.Read(ref dropped);

    /// <summary>Returns the oldest records. It waits until there is at least one, also while the database fails.</summary>
    public async Task<IReadOnlyList<OutboxRecord>> ReadAsync(int limit, CancellationToken cancellation)
    {
        while (true)
        {
            var nextCommit = Volatile.Read(ref filled).Task;
            if (TryRead(limit) is { Count: > 0 } records)
            {
                return records;
            }

            while (!nextCommit.IsCompleted)
            {
                if (isFailing() && unstored?.Unsent(limit) is { Count: > 0 } fromMemory)
                {
                    return fromMemory;
                }

                await nextCommit.WaitAsync(CommitLoop.Period, cancellation).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
                cancellation.ThrowIfCancellationRequested();
            }
        }
    }

    /// <summary>Removes this record and all before it. A crash before the next commit only means that they are delivered again.</summary>
    public void Remove(OutboxRecord lastDelivered)
    {
        if (lastDelivered.Sequence == 0)
        {
            unstored?.MarkSent(lastDelivered.Id);
        }
        else
        {
            delivered = lastDelivered;
        }
    }

    /// <summary>Removes and counts a record that can never be delivered.</summary>
    public void Drop(OutboxRecord record)
    {
        Remove(record);
        Interlocked.Increment(ref dropped);
    }

    void IStoredPart.Collect(Batch batch) => batch.Require(delivered == removed ? CommitLevel.None : CommitLevel.Written);

    /// <summary>If the number of lost records is unknown, it is taken as the last count minus the records that were saved.</summary>
    void IStoredPart.Rebuilt(IReadOnlyList<TableLoss> losses) => Interlocked.Add(
        ref dropped, losses.Where(loss => loss.Table == "outbox").Sum(loss => loss.Lost ?? Math.Max(0, Length - loss.Kept)));

    void IStoredPart.Write(Sql sql, Batch batch)
    {
        removed = delivered;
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

    internal void Stored(List<GatewayEvent> events) =>
        unstored?.ForgetThrough(events.FindLast(happening => UnstoredRecords.KindOf(happening) is not null));

    internal void Close() => unstored?.Dispose();

    internal void Add(Sql sql, GatewayEvent happening, string json)
    {
        if (UnstoredRecords.KindOf(happening) is { } kind && unstored?.WasSent(happening.Id) == false)
        {
            Add(sql, happening.Id, kind, happening.Source, json);
        }
    }

    internal void Add(Sql sql, Guid id, string kind, string source, string json)
    {
        if (IsOn)
        {
            sql.Execute("INSERT INTO outbox (id, kind, source, json) VALUES ($1, $2, $3, $4)", id.ToString(), kind, source, json);
        }
    }

    // A new database counts from 1 again, so a sequence number is valid only if its record has the same id.
    private long DeliveredThrough(Sql sql) => delivered is { } last
        ? sql.Integer("SELECT sequence FROM outbox WHERE sequence = $1 AND id = $2", last.Sequence, last.Id.ToString())
        : 0;

    private List<OutboxRecord>? TryRead(int limit)
    {
        try
        {
            return file.Read(
                sql => sql.Rows("SELECT * FROM outbox WHERE sequence > $1 ORDER BY sequence LIMIT $2", DeliveredThrough(sql), limit)
                .Select(OutboxRecord.Read)
                .ToList());
        }
        catch (StorageException)
        {
            // The writer gets the same error, and raises the alarm.
            return null;
        }
    }
}
