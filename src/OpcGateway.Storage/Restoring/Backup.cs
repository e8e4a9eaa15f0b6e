using Microsoft.Data.Sqlite;
using OpcGateway.Control;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.State;

namespace OpcGateway.Storage.Restoring;

/// <summary>A backup of the database, and the two ways to restore it. Each member throws <see cref="StorageException"/>.</summary>
public sealed class Backup(string path, string dataDirectory)
{
    private readonly DatabaseFile copy = new("") { Path = path }, current = new(dataDirectory);
    private bool isVerified;

    /// <summary>What <see cref="RestoreAll"/> would change in these loops and in the recipes. It works beside a running gateway.</summary>
    public List<Difference> Differences(IReadOnlyList<LoopConfig> loops) =>
        [.. Difference.Between(loops, current.ReadAtStart() ?? StoredState.Empty, Verified().Read(StoredState.Read))];

    /// <summary>Replaces the database. Returns the name under which the old one is kept, if there was one.</summary>
    public string? RestoreAll(DateTime now)
    {
        using var exclusive = DirectoryLock.Take(dataDirectory);
        current.Swap.Resume(now);
        Verified().CopyTo(current.Swap.Draft);
        var aside = current.Swap.Replace("replaced", now);
        return File.Exists(aside) ? aside : null;
    }

    /// <summary>Adds the history that the database lacks, all or none of it, and leaves the rest as it is.</summary>
    public RestoredHistory RestoreHistory(IReadOnlyList<LoopConfig> loops, DateTime now)
    {
        using var exclusive = DirectoryLock.Take(dataDirectory);
        current.Swap.Resume(now);
        try
        {
            using var target = current.OpenForWriting();
            return Verified().Read(source => new HistoryMerge(source, target).Run(loops, now), $"restored to {current.Path}");
        }
        catch (SqliteException error)
        {
            throw new StorageException($"{current.Path} cannot be written: {error.Message}", error);
        }
    }

    /// <summary>Reads the whole copy once. SQLite by itself notices only some damage, and only in the pages that a query uses.</summary>
    private DatabaseFile Verified()
    {
        isVerified = isVerified || copy.Read(Verify, "restored");
        return copy;
    }

    private bool Verify(Sql sql)
    {
        // SQLite reads the missing end of a last page as zeros.
        if (new FileInfo(path).Length % sql.Integer("PRAGMA page_size") != 0)
        {
            throw new InvalidDataException("The end of the file is missing. Copy it again, or use another backup.");
        }

        var version = Schema.Check(sql, path);
        Schema.VerifyTables(sql, version);
        var damage = sql.Rows("PRAGMA integrity_check(1)").Select(row => row.GetString(0)).FirstOrDefault(result => result != "ok")
            ?? Schema.Tables(version).Where(table => sql.Rows($"SELECT * FROM {table}").Any(row => !RowValidator.IsValid(table, row)))
                .Select(table => $"a row of {table} cannot be read").FirstOrDefault();
        return damage is null
            ? true
            : throw new InvalidDataException($"The file is damaged ({damage.ReplaceLineEndings(" ")}). Use another backup.");
    }
}
