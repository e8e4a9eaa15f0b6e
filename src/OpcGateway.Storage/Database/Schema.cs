using Microsoft.Data.Sqlite;

namespace OpcGateway.Storage.Database;

/// <summary>The database's format. Times are UTC, in steps of 100 ns since 1970.</summary>
internal static class Schema
{
    /// <summary>
    /// The index rolls_by_id holds these values, so a search that uses the same expressions reads no row. They never change. A damaged row
    /// gives null, so that it cannot stop a migration.
    /// </summary>
    public const string RollId = "iif(json_valid(event), event ->> '$.roll.id', NULL)",
        RollJob = "iif(json_valid(event), event ->> '$.roll.job', NULL)";

    // "OPCG", which tells our files from other programs'.
    private const int ApplicationId = 0x4F504347;

    // Entry n takes version n to n + 1. A released entry never changes, not even in its spacing: add one.
    private static readonly string[] Migrations =
    [
        $"""
        PRAGMA application_id = {ApplicationId};
        CREATE TABLE loops (
            name TEXT PRIMARY KEY, saved_at INTEGER NOT NULL, roll_id TEXT NOT NULL, roll_start INTEGER NOT NULL, state TEXT NOT NULL);
        CREATE TABLE settings (loop TEXT, name TEXT, value REAL NOT NULL, file_value REAL NOT NULL, PRIMARY KEY (loop, name)) WITHOUT ROWID;
        CREATE TABLE alarms (source TEXT, name TEXT, last_event TEXT NOT NULL, PRIMARY KEY (source, name));
        CREATE TABLE recipes (name TEXT PRIMARY KEY, settings TEXT NOT NULL);
        CREATE TABLE signals (code INTEGER PRIMARY KEY, path TEXT NOT NULL UNIQUE);
        CREATE TABLE trends (
            sequence INTEGER PRIMARY KEY, loop TEXT NOT NULL, first INTEGER NOT NULL, serial INTEGER NOT NULL,
            last INTEGER NOT NULL, frames BLOB NOT NULL);
        CREATE UNIQUE INDEX trends_by_time ON trends (loop, first, serial);
        CREATE TABLE events (sequence INTEGER PRIMARY KEY, time INTEGER NOT NULL, source TEXT NOT NULL, event TEXT NOT NULL);
        CREATE INDEX events_by_time ON events (time);
        CREATE INDEX events_by_source ON events (source, time);
        CREATE TABLE rolls (sequence INTEGER PRIMARY KEY, time INTEGER NOT NULL, source TEXT NOT NULL, event TEXT NOT NULL);
        CREATE INDEX rolls_by_time ON rolls (time);
        CREATE INDEX rolls_by_source ON rolls (source, time);
        CREATE TABLE utilization (
            start INTEGER, loop TEXT, run_time REAL NOT NULL, idle_time REAL NOT NULL, fault_time REAL NOT NULL, length REAL NOT NULL,
            slip_energy REAL NOT NULL, energy_saved REAL NOT NULL, rolls INTEGER NOT NULL, unsent INTEGER NOT NULL,
            PRIMARY KEY (start, loop)) WITHOUT ROWID;
        CREATE INDEX utilization_unsent ON utilization (start) WHERE unsent;
        CREATE TABLE outbox (
            sequence INTEGER PRIMARY KEY AUTOINCREMENT, id TEXT NOT NULL, kind TEXT NOT NULL, source TEXT NOT NULL, json TEXT NOT NULL);
        """,
        """
        ALTER TABLE loops ADD COLUMN recent_totals TEXT;
        ALTER TABLE loops ADD COLUMN recent_frames BLOB;
        CREATE TABLE uptime (sequence INTEGER PRIMARY KEY, start INTEGER NOT NULL, length INTEGER NOT NULL);
        CREATE TABLE recordings (
            sequence INTEGER PRIMARY KEY, loop TEXT NOT NULL, time INTEGER NOT NULL, size INTEGER NOT NULL,
            header TEXT NOT NULL, frames BLOB NOT NULL);
        CREATE INDEX recordings_by_loop ON recordings (loop, time, size);
        """,

        // From format 3 on, the JSON of an event has a code and arguments beside its message. Stored events keep their text.
        $"""
        CREATE TABLE renames (
            sequence INTEGER PRIMARY KEY, time INTEGER NOT NULL, former TEXT NOT NULL, name TEXT NOT NULL, UNIQUE (former, name));
        CREATE TABLE products (line TEXT, name TEXT, loops TEXT NOT NULL, PRIMARY KEY (line, name));
        CREATE TABLE jobs (sequence INTEGER PRIMARY KEY, time INTEGER NOT NULL, source TEXT NOT NULL, event TEXT NOT NULL);
        CREATE INDEX jobs_by_time ON jobs (time);
        CREATE TABLE profiles (
            sequence INTEGER PRIMARY KEY, time INTEGER NOT NULL, event_id TEXT NOT NULL, profile TEXT NOT NULL, steps BLOB NOT NULL);
        CREATE INDEX profiles_by_time ON profiles (time);
        CREATE TABLE open_rolls (loop TEXT PRIMARY KEY, profile TEXT NOT NULL, steps BLOB NOT NULL);
        CREATE TABLE open_jobs (line TEXT PRIMARY KEY, job TEXT NOT NULL);
        CREATE INDEX rolls_by_id ON rolls (time, source, {RollId}, {RollJob});
        """,
    ];

    public static int Version => Migrations.Length;

    /// <summary>The format of a database that this release can use; 0 for an empty one.</summary>
    public static int Check(Sql sql, string path)
    {
        var version = (int)sql.Integer("PRAGMA user_version");
        if (sql.Integer("SELECT count(*) FROM sqlite_schema") > 0 && sql.Integer("PRAGMA application_id") != ApplicationId)
        {
            throw new StorageException($"{path} is another program's database, and was left as it is. Choose another dataDirectory.");
        }

        return version <= Version ? version : throw new StorageException(
            $"{path} has format {version}, from a newer release; this one knows up to {Version}. The file was left as it is. "
            + "Run the newer release, or restore a backup made before it.");
    }

    /// <summary>SQLite notices no damage to the text that defines a table, as long as it still parses.</summary>
    public static void VerifyTables(Sql sql, int version)
    {
        using var model = new Sql(":memory:", SqliteOpenMode.ReadWriteCreate);
        Migrate(model, 0, version);
        if (Definitions(model).Except(Definitions(sql)).Any())
        {
            throw new InvalidDataException("The tables are not as they were made.");
        }

        static IEnumerable<string> Definitions(Sql of) =>
            of.Rows("SELECT sql FROM sqlite_schema WHERE sql NOT NULL").Select(row => row.GetString(0).ReplaceLineEndings());
    }

    /// <summary>In the order in which they were made.</summary>
    public static string[] Tables(int version)
    {
        using var model = new Sql(":memory:", SqliteOpenMode.ReadWriteCreate);
        Migrate(model, 0, version);
        var tables = model.Rows("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'");
        return [.. tables.Select(row => row.GetString(0))];
    }

    /// <summary>In one transaction, so that a kill or a full disk leaves the old format whole.</summary>
    public static void Migrate(Sql sql, int from, int to)
    {
        if (from < to)
        {
            sql.InTransaction(() => sql.Execute($"{string.Concat(Migrations[from..to])} PRAGMA user_version = {to};"));
        }
    }
}
