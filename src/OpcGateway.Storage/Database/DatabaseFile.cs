using System.Diagnostics.CodeAnalysis;
using Microsoft.Data.Sqlite;
using OpcGateway.Storage.State;
using static OpcGateway.Storage.Database.RowValidator;

namespace OpcGateway.Storage.Database;

/// <summary>The database in a data directory. It is in write-ahead mode, so other processes can read it while the gateway writes.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Readers outlive the store, and the lock's handles are left to their finalizers.")]
public sealed class DatabaseFile(string directory)
{
    // Readers take the read lock, and replacing the file takes the write lock. Otherwise a reader that is still on the damaged file could
    // mark the new file as damaged.
    private readonly ReaderWriterLockSlim inUse = new(LockRecursionPolicy.SupportsRecursion);
    private volatile bool isDamaged;

    public string Path { get; internal init; } = System.IO.Path.Combine(directory, "gateway.db");

    internal FileSwap Swap => new(Path);

    internal bool Exists => File.Exists(Path);

    /// <summary>A reader or the writer has found damage, and the file has not been replaced yet.</summary>
    internal bool IsDamaged => isDamaged;

    /// <summary>Writes a consistent, compact copy. It never replaces a file, and leaves none if it fails.</summary>
    public void CopyTo(string destination)
    {
        var partial = $"{destination}.{Guid.NewGuid():N}.partial";
        try
        {
            // The file is created first, so that a wrong destination gives the operating system's error message.
            File.Create(partial).Dispose();
            Read(sql => sql.Execute("VACUUM INTO $1", partial), "copied");
            using (var copy = File.OpenWrite(partial))
            {
                copy.Flush(flushToDisk: true);
            }

            File.Move(partial, destination, overwrite: false);
        }
        finally
        {
            if (File.Exists(partial))
            {
                File.Delete(partial);
            }
        }
    }

    internal T Read<T>(Func<Sql, T> query, string purpose = "read")
    {
        inUse.EnterReadLock();
        try
        {
            using var sql = Exists ? new Sql(Path, SqliteOpenMode.ReadOnly) : throw NothingStored();
            return Schema.Check(sql, Path) > 0 ? query(sql) : throw NothingStored();
        }
        catch (Exception error) when (error is SqliteException || IsDamage(error) || IsInvalidValue(error))
        {
            Note(error);
            throw new StorageException($"{Path} cannot be {purpose}: {error.Message}", error);
        }
        finally
        {
            inUse.ExitReadLock();
        }
    }

    /// <summary>
    /// Reads the state at start-up, and changes nothing. Returns null if nothing is stored. From a damaged file it returns what can be
    /// read.
    /// </summary>
    internal StoredState? ReadAtStart()
    {
        StoredState? Attempt(bool exclusive)
        {
            using var sql = new Sql(Path, exclusive ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly);
            sql.Execute($"PRAGMA locking_mode = {(exclusive ? "EXCLUSIVE" : "NORMAL")}");
            var version = Schema.Check(sql, Path);
            if (version == 0 && sql.Integer("SELECT count(*) FROM sqlite_schema") == 0)
            {
                return null;
            }

            Schema.VerifyTables(sql, Math.Max(version, 1));
            return version > 0 ? StoredState.Read(sql) : throw new InvalidDataException("The format version is missing.");
        }

        try
        {
            try
            {
                return Exists ? Attempt(exclusive: false) : null;
            }
            catch (SqliteException error) when (!IsDamage(error))
            {
                // On a full disk SQLite cannot create its shared-memory file. An exclusive connection does not need that file.
                return Attempt(exclusive: true);
            }
        }
        catch (Exception error) when (IsDamage(error) || IsInvalidValue(error))
        {
            isDamaged = true;
            using var rescued = new Sql(":memory:", SqliteOpenMode.ReadWriteCreate);
            Salvage.Copy(Path, rescued, StoredState.Tables);
            return StoredState.Read(rescued);
        }
        catch (SqliteException error)
        {
            throw new StorageException(
                $"{Path} cannot be read, and to start without it would lose the diameters, settings and totals in it: {error.Message}",
                error);
        }
    }

    internal Sql OpenForWriting()
    {
        var sql = new Sql(Path, SqliteOpenMode.ReadWriteCreate);
        try
        {
            var version = Schema.Check(sql, Path);
            sql.Execute(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 33554432; PRAGMA cache_size = -2000");
            Schema.Migrate(sql, version, Schema.Version);
            return sql;
        }
        catch
        {
            sql.Dispose();
            throw;
        }
    }

    internal void Note(Exception error)
    {
        if (IsDamage(error))
        {
            isDamaged = true;
        }
    }

    /// <summary>Replaces a damaged file by a new one that has all its readable rows. The writer must have closed the file.</summary>
    internal (string Aside, List<TableLoss> Losses) Rebuild(DateTime now)
    {
        List<TableLoss> losses;
        try
        {
            losses = Draft(keepsTrends: true);
        }
        catch (SqliteException)
        {
            // The disk has no room for two copies of the trends, which are most of the file.
            losses = Draft(keepsTrends: false);
        }

        inUse.EnterWriteLock();
        try
        {
            var aside = Swap.Replace("damaged", now);
            isDamaged = false;
            return (aside, losses);
        }
        finally
        {
            inUse.ExitWriteLock();
        }
    }

    private List<TableLoss> Draft(bool keepsTrends)
    {
        Swap.DiscardDraft();
        try
        {
            using var draft = new Sql(Swap.Draft, SqliteOpenMode.ReadWriteCreate);
            draft.Execute("PRAGMA journal_mode = OFF; PRAGMA synchronous = OFF");
            return Exists ? Salvage.Copy(Path, draft, keepsTrends: keepsTrends) : [];
        }
        catch
        {
            Swap.DiscardDraft();
            throw;
        }
    }

    private StorageException NothingStored() => new($"Nothing is stored in {Path} yet. The gateway makes it when it first runs.");
}
