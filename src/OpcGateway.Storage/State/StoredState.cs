using Microsoft.Data.Sqlite;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Production;
using OpcGateway.Storage.Recipes;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.Trends;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <param name="RecentTotals">The totals that the last run had not yet moved to the utilization table.</param>
/// <param name="RecentTrends">The samples that it had not yet moved to the trends table.</param>
internal sealed record StoredLoop(
    string Name,
    DateTime SavedAt,
    string RollId,
    DateTime RollStart,
    Dictionary<string, double> State,
    Dictionary<DateTime, UtilizationTotals> RecentTotals,
    List<TrendChunk> RecentTrends)
{
    /// <summary>Names in the state of a line.</summary>
    public const string GoodLength = "goodLength", JobNumber = "jobNumber";

    /// <summary>Lines and their parts are stored in the same table, and have no roll.</summary>
    public bool IsLoop => State.ContainsKey("diameter");

    public static StoredLoop Read(SqliteDataReader row) => new(
        row.GetString(0),
        Sql.Time(row.GetInt64(1)),
        row.GetString(2),
        Sql.Time(row.GetInt64(3)),
        StoredJson.ReadValues(row.GetString(4)),
        RecentSlots.Unpack(Sql.Optional<string>(row, 5)),
        RecentFrames.Unpack(row.GetString(0), Sql.Optional<byte[]>(row, 6)));
}

/// <summary>A setting that was changed while the gateway ran, and what the configuration file said at the time.</summary>
internal sealed record StoredSetting(string Name, double Value, double FileValue);

/// <summary>A loop's state or history was moved from one name to another.</summary>
internal sealed record StoredRename(DateTime Time, string Former, string Name)
{
    public static StoredRename Read(SqliteDataReader row) => new(Sql.Time(row.GetInt64(1)), row.GetString(2), row.GetString(3));
}

/// <summary>All that a starting gateway reads from the database, in any format. It is read completely before any of it is used.</summary>
internal sealed record StoredState(
    Dictionary<string, StoredLoop> Loops,
    ILookup<string, StoredSetting> Settings,
    List<AlarmEvent> Alarms,
    Dictionary<string, Dictionary<string, double>> Recipes,
    Dictionary<string, byte> SignalCodes,
    List<UptimeInterval> Uptime,
    List<StoredRename> Renames,
    List<Product> Products)
{
    public static readonly string[] Tables =
        ["loops", "settings", "alarms", "recipes", "signals", "uptime", "renames", "products", "open_rolls", "open_jobs"];

    public static StoredState Empty => new([], Array.Empty<StoredSetting>().ToLookup(setting => setting.Name), [], [], [], [], [], []);

    /// <summary>By the loop's name.</summary>
    public Dictionary<string, RollProfile> OpenRolls { get; init; } = [];

    /// <summary>By the line's name.</summary>
    public Dictionary<string, RunningJob> OpenJobs { get; init; } = [];

    public DateTime? LastSaved => Loops.Values.Max(loop => (DateTime?)loop.SavedAt);

    public static StoredState Read(Sql sql) => new(
        sql.Rows("SELECT * FROM loops").Select(StoredLoop.Read).ToDictionary(loop => loop.Name),
        sql.Rows("SELECT loop, name, value, file_value FROM settings").ToLookup(
            row => row.GetString(0), row => new StoredSetting(row.GetString(1), row.GetDouble(2), row.GetDouble(3))),
        [.. sql.Rows("SELECT last_event FROM alarms").Select(row => StoredJson.ReadEvent<AlarmEvent>(row.GetString(0)))],
        sql.Rows("SELECT name, settings FROM recipes")
            .ToDictionary(row => row.GetString(0), row => StoredJson.ReadValues(row.GetString(1))),
        sql.Rows("SELECT path, code FROM signals").ToDictionary(row => row.GetString(0), row => row.GetByte(1)),
        sql.Integer("PRAGMA user_version") < 2 ? [] : [.. sql.Rows("SELECT * FROM uptime ORDER BY sequence").Select(ReadInterval)],
        sql.Integer("PRAGMA user_version") < 3 ? [] : [.. sql.Rows("SELECT * FROM renames ORDER BY sequence").Select(StoredRename.Read)],
        sql.Integer("PRAGMA user_version") < 3 ? [] : [.. sql.Rows("SELECT * FROM products").Select(Product.Read)])
    {
        OpenRolls = sql.Integer("PRAGMA user_version") < 3 ? []
            : sql.Rows("SELECT * FROM open_rolls").ToDictionary(row => row.GetString(0), row => StoredProfile.Read(row, 1)),
        OpenJobs = sql.Integer("PRAGMA user_version") < 3 ? []
            : sql.Rows("SELECT * FROM open_jobs").ToDictionary(row => row.GetString(0), OpenRecords.ReadJob),
    };

    public static UptimeInterval ReadInterval(SqliteDataReader row) =>
        new(Sql.Time(row.GetInt64(1)), Sql.Time(checked(row.GetInt64(1) + row.GetInt64(2))) - Sql.Time(row.GetInt64(1)));
}
