using OpcGateway.Runtime;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>Writes all the parts in one transaction. After a failure they keep what they hold, and the next one starts afresh.</summary>
internal sealed class StoreWriter(DatabaseFile file, ScanEngine engine, StoreHealth health, IStoredPart[] parts) : IDisposable
{
    private readonly Batch batch = new(engine);
    private Sql? sql;

    /// <summary>For a test that limits the connection, as a full disk would.</summary>
    public Action<Sql>? BeforeWrite { get; set; }

    public bool Commit(bool isPeriodic)
    {
        batch.Begin(isPeriodic || sql is null || file.IsDamaged || !file.Exists);
        Array.ForEach(parts, part => part.Collect(batch));
        try
        {
            var connection = Connect();
            BeforeWrite?.Invoke(connection);
            connection.InTransaction(() => Array.ForEach(parts, part => part.Write(connection, batch)));
        }
        catch (Exception error)
        {
            // Whatever a broken file makes the driver throw, it must not end the process, and control with it.
            file.Note(error);
            Disconnect();
            health.Failed($"{file.Path} cannot be written: {error.Message}");
            return false;
        }

        Array.ForEach(parts, part => part.Committed());
        health.Committed();
        return true;
    }

    public void Dispose() => sql?.Dispose();

    private Sql Connect()
    {
        // Writes to a file that was deleted would succeed, and be lost.
        if (file.IsDamaged || (sql is not null && !file.Exists))
        {
            // Renaming first keeps the closing connection from writing its log into the damaged file. Windows renames no open file.
            var aside = file.IsDamaged && !OperatingSystem.IsWindows() ? file.SetAside(batch.Now) : null;
            Disconnect();
            aside ??= file.IsDamaged ? file.SetAside(batch.Now) : null;
            health.Replaced(aside is null ? $"{file.Path} was deleted." : $"{file.Path} is damaged, and was set aside as {aside}.");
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
