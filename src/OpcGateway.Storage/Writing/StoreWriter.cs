using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>
/// Writes all the parts in one transaction. After a failure the parts keep their data, and the next transaction uses a new connection.
/// </summary>
internal sealed class StoreWriter(DatabaseFile file, ScanEngine engine, StoreHealth health, IStoredPart[] parts) : IDisposable
{
    /// <summary>The longest time between a write and its sync. A running line loses at most this much in a power cut.</summary>
    public static readonly TimeSpan LongestUnsynced = TimeSpan.FromSeconds(6);

    /// <summary>How long the time, temperatures and trends of an idle line wait in memory, to spare a flash disk.</summary>
    public static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(150);

    private readonly Batch batch = new(engine);
    private Sql? sql;
    private long lastFullCommit;
    private long? unsyncedSince;

    /// <summary>For a test that limits the connection, as a full disk would.</summary>
    public Action<Sql>? BeforeWrite { get; set; }

    public bool Commit(CommitTrigger trigger)
    {
        batch.Begin(sql is null || file.IsDamaged || !file.Exists ? CommitTrigger.Full : trigger);
        if (health.IsAlarmed || engine.Time.GetElapsedTime(lastFullCommit) >= LongestIdle
            || (unsyncedSince is { } since && engine.Time.GetElapsedTime(since) >= LongestUnsynced))
        {
            batch.Require(CommitLevel.Full);
        }

        Array.ForEach(parts, part => part.Collect(batch));
        return batch.CommitLevel == CommitLevel.None || Write();
    }

    public void Dispose() => sql?.Dispose();

    private bool Write()
    {
        try
        {
            var connection = Connect();
            connection.Execute(batch.CommitLevel == CommitLevel.Written ? "PRAGMA synchronous = NORMAL" : "PRAGMA synchronous = FULL");
            BeforeWrite?.Invoke(connection);
            connection.InTransaction(() => Array.ForEach(parts, part => part.Write(connection, batch)));
        }
        catch (Exception error)
        {
            // A damaged file can make the driver throw any exception. That must not end the process, because control would stop too.
            file.Note(error);
            Disconnect();
            health.Failed(Message.Of("StorageFault.CannotWrite", file.Path, error.Message));
            return false;
        }

        var now = engine.Time.GetTimestamp();
        lastFullCommit = batch.IsFull ? now : lastFullCommit;
        unsyncedSince = batch.IsFull ? null : unsyncedSince ?? (batch.CommitLevel == CommitLevel.Written ? now : null);
        Array.ForEach(parts, part => part.Committed());
        batch.Committed();
        health.Committed();
        return true;
    }

    private Sql Connect()
    {
        // If a reader has found damage since this batch began, the next batch repairs it, because that will be a full commit.
        if (batch.IsFull && file.IsDamaged)
        {
            Disconnect();
            var (aside, losses) = file.Rebuild(batch.Now);
            Array.ForEach(parts, part => part.Rebuilt(losses));
            health.Replaced(Message.Of("StorageFault.Damaged", file.Path, aside, TableLoss.Describe(losses)));
        }
        else if (batch.IsFull && sql is not null && !file.Exists)
        {
            // Writes to a file that was deleted would succeed, and be lost.
            Disconnect();
            Array.ForEach(parts, part => part.Rebuilt([new("outbox", Kept: 0, Lost: null)]));
            health.Replaced(Message.Of("StorageFault.Deleted", file.Path));
        }

        return sql ??= file.OpenForWriting();
    }

    private void Disconnect()
    {
        sql?.Dispose();
        sql = null;
        Array.ForEach(parts, part => part.Failed());
    }
}
