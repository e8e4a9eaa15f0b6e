using System.Text.Json;
using Microsoft.Data.Sqlite;

namespace OpcGateway.Storage.Database;

/// <summary>The database in a data directory. It is in write-ahead mode, so other processes can read it while the gateway writes.</summary>
public sealed class DatabaseFile(string directory)
{
    private const int SqliteCorrupt = 11;
    private const int SqliteNotADatabase = 26;

    private volatile bool isDamaged;

    public string Path { get; } = System.IO.Path.Combine(directory, "gateway.db");

    internal bool Exists => File.Exists(Path);

    /// <summary>A reader or the writer has met damage, and the file is yet to be set aside.</summary>
    internal bool IsDamaged => isDamaged;

    /// <summary>Writes a consistent, compact copy. It never replaces a file, and leaves none if it fails.</summary>
    public void CopyTo(string destination)
    {
        var partial = $"{destination}.{Guid.NewGuid():N}.partial";
        try
        {
            // Making the file first gives a wrong destination the system's own words.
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
        try
        {
            using var sql = Exists ? new Sql(Path, SqliteOpenMode.ReadOnly) : throw NothingStored();
            return Schema.Check(sql, Path) > 0 ? query(sql) : throw NothingStored();
        }
        catch (Exception error) when (error is SqliteException || IsDamage(error) || IsNonsense(error))
        {
            Note(error);
            throw new StorageException($"{Path} cannot be {purpose}: {error.Message}", error);
        }
    }

    /// <summary>Reads at start-up, changing nothing. Null when nothing is stored, or when the file turns out damaged.</summary>
    internal T? ReadAtStart<T>(Func<Sql, T> query)
        where T : class
    {
        T? Attempt(bool alone)
        {
            using var sql = new Sql(Path, alone ? SqliteOpenMode.ReadWrite : SqliteOpenMode.ReadOnly);
            sql.Execute($"PRAGMA locking_mode = {(alone ? "EXCLUSIVE" : "NORMAL")}");
            var version = Schema.Check(sql, Path);
            if (version == 0 && sql.Integer("SELECT count(*) FROM sqlite_schema") == 0)
            {
                return null;
            }

            Schema.VerifyTables(sql, Math.Max(version, 1));
            return version > 0 ? query(sql) : throw new InvalidDataException("The format version is missing.");
        }

        try
        {
            try
            {
                return Exists ? Attempt(alone: false) : null;
            }
            catch (SqliteException error) when (!IsDamage(error))
            {
                // A full disk has no room for the file through which connections share the log; a sole connection needs none.
                return Attempt(alone: true);
            }
        }
        catch (Exception error) when (IsDamage(error) || IsNonsense(error))
        {
            isDamaged = true;
            return null;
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
            // FULL syncs every commit, which a power cut needs and a killed process does not.
            sql.Execute(
                "PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA journal_size_limit = 33554432; PRAGMA cache_size = -8000");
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

    /// <summary>Renames a damaged database, with its log, to a name that no file has. Returns that name.</summary>
    internal string SetAside(DateTime now)
    {
        var aside = Enumerable.Range(1, int.MaxValue)
            .Select(attempt => $"{Path}.damaged-{now:yyyyMMdd-HHmmss}{(attempt == 1 ? "" : $"-{attempt}")}")
            .First(name => !File.Exists(name));
        foreach (var suffix in ((string[])["-shm", "-wal", ""]).Where(suffix => File.Exists(Path + suffix)))
        {
            File.Move(Path + suffix, aside + suffix);
        }

        isDamaged = false;
        return aside;
    }

    private static bool IsDamage(Exception error) =>
        error is SqliteException { SqliteErrorCode: SqliteCorrupt or SqliteNotADatabase } or JsonException or InvalidDataException;

    // What reading a row throws when its values are not of the kinds that were written.
    private static bool IsNonsense(Exception error) =>
        error is InvalidOperationException or InvalidCastException or ArgumentException or FormatException
            or OverflowException or NotSupportedException;

    private StorageException NothingStored() => new($"Nothing is stored in {Path} yet. The gateway makes it when it first runs.");
}
