using OpcGateway.Control;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.State;
using OpcGateway.Storage.Trends;

namespace OpcGateway.Storage.Restoring;

/// <summary>The rows that were added.</summary>
public sealed record RestoredHistory(long TrendBlocks, long Events, long Rolls, long Slots);

/// <summary>
/// Adds the history of one database to another, except the rows that the target already has. The added rows get lower sequence numbers than
/// the target's own, because the lowest are deleted first.
/// </summary>
internal sealed class HistoryMerge(Sql source, Sql target)
{
    private Dictionary<string, string> presentNames = [];

    public RestoredHistory Run(IReadOnlyList<LoopConfig> loops, DateTime now)
    {
        RestoredHistory? added = null;
        target.InTransaction(() =>
        {
            FollowRenames(loops, now);
            added = new(AddTrends(), AddEvents("events"), AddEvents("rolls"), AddSlots());
            AddRecordings();
            if (source.Integer("PRAGMA user_version") >= 3)
            {
                AddEvents("jobs");
                AddProfiles();
            }

            AddUptime();
        });
        return added!;
    }

    private static string Lowest(string table) => $"(SELECT coalesce(min(sequence), 1) - 1 FROM {table})";

    /// <summary>Brings both histories under the loops' present names, so that a row which both have is recognized.</summary>
    private void FollowRenames(IReadOnlyList<LoopConfig> loops, DateTime now)
    {
        var (present, past) = (StoredState.Read(target), StoredState.Read(source));
        var due = new LoopNames(loops, present).Renames;
        foreach (var (name, former) in due)
        {
            LoopRenamer.MoveHistory(target, former, name, now);
        }

        // If the backup knows a rename and still has a loop of the former name, that is another loop.
        List<(string Former, string Name)> steps =
        [
            .. present.Renames.Where(rename => !(past.Renames.Contains(rename) && past.Loops.ContainsKey(rename.Former)))
                .Select(rename => (rename.Former, rename.Name)),
            .. due.Concat(new LoopNames(loops, past).Renames).Select(rename => (rename.Value, rename.Key)),
        ];
        presentNames = steps.Select(step => step.Former).Distinct().ToDictionary(
            former => former, former => steps.Aggregate(former, (name, step) => step.Former == name ? step.Name : name));
    }

    private string PresentName(string name) => presentNames.GetValueOrDefault(name, name);

    /// <summary>
    /// Restores the uptime too. The history then keeps the age that it had, and the time since the backup does not count towards its
    /// deletion.
    /// </summary>
    private void AddUptime()
    {
        var stored = StoredState.Read(source);
        var intervals = stored is { Uptime: [], LastSaved: { } saved } ? [new(saved, TimeSpan.Zero)] : stored.Uptime;
        foreach (var (start, length) in Enumerable.Reverse(intervals))
        {
            target.Execute($"INSERT INTO uptime VALUES ({Lowest("uptime")}, $1, $2)", start, length.Ticks);
        }
    }

    private long AddTrends()
    {
        // Each database numbers its signals in the order of their first use, so the codes must be translated.
        var codes = source.Rows("SELECT code, path FROM signals ORDER BY code").ToDictionary(row => row.GetByte(0), row =>
        {
            target.Execute("INSERT OR IGNORE INTO signals SELECT coalesce(max(code) + 1, 0), $1 FROM signals", row.GetString(1));
            return checked((byte)target.Integer("SELECT code FROM signals WHERE path = $1", row.GetString(1)));
        });
        return source.Rows("SELECT * FROM trends ORDER BY sequence DESC").Sum(row =>
        {
            var frames = row.GetFieldValue<byte[]>(5);
            TrendChunk.Recode(frames, codes);
            return (long)target.Execute(
                $"INSERT OR IGNORE INTO trends VALUES ({Lowest("trends")}, $1, $2, $3, $4, $5)",
                PresentName(row.GetString(1)), row.GetInt64(2), row.GetInt64(3), row.GetInt64(4), frames);
        });
    }

    private long AddEvents(string table) => source.Rows($"SELECT * FROM {table} ORDER BY sequence DESC").Sum(row =>
        (long)target.Execute(
            $"""
            INSERT INTO {table} SELECT {Lowest(table)}, $1, $2, json_set($3, '$.source', $2)
            WHERE NOT EXISTS (SELECT 1 FROM {table} WHERE time = $1 AND event ->> 'id' = $3 ->> 'id')
            """,
            row.GetInt64(1),
            PresentName(row.GetString(2)),
            row.GetString(3)));

    private void AddProfiles()
    {
        foreach (var row in source.Rows("SELECT * FROM profiles ORDER BY sequence DESC"))
        {
            target.Execute(
                $"INSERT INTO profiles SELECT {Lowest("profiles")}, $1, $2, $3, $4 "
                    + "WHERE NOT EXISTS (SELECT 1 FROM profiles WHERE time = $1 AND event_id = $2)",
                [.. Enumerable.Range(1, 4).Select(row.GetValue)]);
        }
    }

    private void AddRecordings()
    {
        foreach (var row in source.Integer("PRAGMA user_version") < 2 ? [] : source.Rows("SELECT * FROM recordings ORDER BY sequence DESC"))
        {
            target.Execute(
                $"INSERT INTO recordings SELECT {Lowest("recordings")}, $1, $2, $3, $4, $5 "
                    + "WHERE NOT EXISTS (SELECT 1 FROM recordings WHERE loop = $1 AND time = $2)",
                [PresentName(row.GetString(1)), .. Enumerable.Range(2, 4).Select(row.GetValue)]);
        }
    }

    private long AddSlots() => source.Rows($"SELECT {UtilizationTotals.Columns}, start, loop FROM utilization").Sum(row =>
        (long)target.Execute(
            $"INSERT OR IGNORE INTO utilization ({UtilizationTotals.Columns}, start, loop, unsent) "
                + "VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9, 0)",
            [.. Enumerable.Range(0, 8).Select(row.GetValue), PresentName(row.GetString(8))]));
}
