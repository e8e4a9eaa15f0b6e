using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>Writes all the parts in one transaction. After a failure they keep what they hold, and the next one starts afresh.</summary>
internal sealed class StoreWriter(DatabaseFile file, ScanEngine engine, StoreHealth health, IStoredPart[] parts) : IDisposable
{
    /// <summary>How long what was written may wait for a sync, and so what a power cut costs a running line.</summary>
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
            // Whatever a broken file makes the driver throw, it must not end the process, and control with it.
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
        // Damage that a reader has met since the batch began waits for the next, which is whole.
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
