using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.State;

internal sealed record StoredLoop(DateTime SavedAt, string RollId, DateTime RollStart, Dictionary<string, double> State);

/// <summary>A setting that was changed while the gateway ran, and what the configuration file said at the time.</summary>
internal sealed record StoredSetting(string Name, double Value, double FileValue);

/// <summary>All that a starting gateway takes from the database. It is read whole before any of it is used.</summary>
internal sealed record StoredState(
    Dictionary<string, StoredLoop> Loops,
    ILookup<string, StoredSetting> Settings,
    List<AlarmEvent> Alarms,
    Dictionary<string, Dictionary<string, double>> Recipes,
    Dictionary<string, byte> SignalCodes)
{
    public static StoredState Empty => new([], Array.Empty<StoredSetting>().ToLookup(setting => setting.Name), [], [], []);

    public static StoredState Read(Sql sql) => new(
        sql.Rows("SELECT name, saved_at, roll_id, roll_start, state FROM loops").ToDictionary(
            row => row.GetString(0),
            row => new StoredLoop(
                Sql.Time(row.GetInt64(1)), row.GetString(2), Sql.Time(row.GetInt64(3)), StoredJson.ReadValues(row.GetString(4)))),
        sql.Rows("SELECT loop, name, value, file_value FROM settings").ToLookup(
            row => row.GetString(0), row => new StoredSetting(row.GetString(1), row.GetDouble(2), row.GetDouble(3))),
        [.. sql.Rows("SELECT last_event FROM alarms").Select(row => StoredJson.ReadEvent<AlarmEvent>(row.GetString(0)))],
        sql.Rows("SELECT name, settings FROM recipes")
            .ToDictionary(row => row.GetString(0), row => StoredJson.ReadValues(row.GetString(1))),
        sql.Rows("SELECT path, code FROM signals").ToDictionary(row => row.GetString(0), row => row.GetByte(1)));
}
