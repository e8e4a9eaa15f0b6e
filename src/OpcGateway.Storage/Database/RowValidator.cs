using System.Text.Json;
using Microsoft.Data.Sqlite;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.Publishing;
using OpcGateway.Storage.State;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Storage.Database;

/// <summary>
/// Checks whether a row can be parsed. An invalid row must not be copied, because it would make the new file count as damaged too.
/// </summary>
internal static class RowValidator
{
    public static bool IsDamage(Exception error) =>
        error is SqliteException { SqliteErrorCode: 11 or 26 } or JsonException or InvalidDataException; // SQLITE_CORRUPT, SQLITE_NOTADB

    /// <summary>Whether the exception comes from a value that does not have the type or the format that was written.</summary>
    public static bool IsInvalidValue(Exception error) =>
        error is InvalidOperationException or InvalidCastException or ArgumentException or FormatException
            or OverflowException or NotSupportedException;

    public static bool IsValid(string table, SqliteDataReader row)
    {
        try
        {
            Parse(table, row);
            return true;
        }
        catch (Exception error) when (IsDamage(error) || IsInvalidValue(error))
        {
            return false;
        }
    }

    private static object? Parse(string table, SqliteDataReader row) => table switch
    {
        "loops" => StoredLoop.Read(row),
        "settings" => (row.GetString(0), row.GetString(1), row.GetDouble(2), row.GetDouble(3)),
        "alarms" => StoredJson.ReadEvent<AlarmEvent>(row.GetString(2)),
        "recipes" => (row.GetString(0), StoredJson.ReadValues(row.GetString(1))),
        "products" => Recipes.Product.Read(row),
        "signals" => (row.GetByte(0), row.GetString(1)),
        "uptime" => StoredState.ReadInterval(row),
        "renames" => StoredRename.Read(row),
        "trends" => TrendChunk.Of(row.GetString(1), Sql.Time(row.GetInt64(2)), 0, Sql.Time(row.GetInt64(4)), row.GetFieldValue<byte[]>(5)),
        "events" => (Sql.Time(row.GetInt64(1)), StoredJson.ReadEvent<GatewayEvent>(row.GetString(3))),
        "rolls" => (Sql.Time(row.GetInt64(1)), StoredJson.ReadEvent<RollEvent>(row.GetString(3))),
        "jobs" => (Sql.Time(row.GetInt64(1)), StoredJson.ReadEvent<JobEvent>(row.GetString(3))),
        "profiles" => Production.StoredProfile.Read(row, 3),
        "open_rolls" => Production.StoredProfile.Read(row, 1),
        "open_jobs" => Production.OpenRecords.ReadJob(row),
        "utilization" => (Sql.Time(row.GetInt64(0)), row.GetString(1)),
        "recordings" => Recordings.RecordingStore.Read(row),
        "outbox" => OutboxRecord.Read(row),
        _ => null,
    };
}
