using System.Collections.Concurrent;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>
/// Moves the stored data of a renamed loop to its new name. Each transaction moves a part of the history, the newest first, because moving
/// a month of trends at once would block all other writes.
/// </summary>
internal sealed class LoopRenamer : IStoredPart
{
    private const int RowsAtOnce = 2000;
    private static readonly string Newest = $"ORDER BY time DESC LIMIT {RowsAtOnce}";
    private static readonly string Slots = $"SELECT start FROM utilization WHERE loop = $2 ORDER BY start DESC LIMIT {RowsAtOnce}";

    private static readonly string[] Moves =
    [
        "UPDATE OR REPLACE trends SET loop = $1 WHERE sequence IN "
            + $"(SELECT sequence FROM trends WHERE loop = $2 ORDER BY first DESC LIMIT {RowsAtOnce})",
        .. from table in new[] { "events", "rolls" }
           select $"UPDATE {table} SET source = $1, event = iif(json_valid(event), json_set(event, '$.source', $1), event) "
            + $"WHERE sequence IN (SELECT sequence FROM {table} WHERE source = $2 {Newest})",
        "UPDATE recordings SET loop = $1 WHERE loop = $2",
        $"INSERT INTO utilization SELECT start, $1, {UtilizationTotals.Columns}, unsent FROM utilization "
            + $"WHERE loop = $2 AND start IN ({Slots}) {UtilizationWriter.AddToSlot}",
        $"DELETE FROM utilization WHERE loop = $2 AND start IN ({Slots})",
    ];

    private readonly ConcurrentDictionary<RunningLoop, Move> pending = [];
    private readonly List<KeyValuePair<RunningLoop, Move>> begun = [], finished = [];

    /// <summary>Moves all the history at once. It is for a database that no gateway is using.</summary>
    public static void MoveHistory(Sql sql, string former, string name, DateTime now)
    {
        Record(sql, former, name, now, isNew: false);
        while (MoveRows(sql, former, name) >= RowsAtOnce)
        {
            // Each pass moves the newest rows that are left.
        }
    }

    /// <summary>Any thread may call it, also before the loop is scanned.</summary>
    /// <param name="afterReplacement">The loop is running, and is about to get the former state by a command.</param>
    public void Add(RunningLoop loop, LoopNames names, bool afterReplacement)
    {
        if (names.Renames.TryGetValue(loop.Name, out var former))
        {
            loop.ReadSnapshot(out var snapshot);
            pending[loop] = new(former, names.TakeoverOf(loop.Name) is not null, snapshot.Replacements + (afterReplacement ? 1 : 0));
        }
    }

    public void Collect(Batch batch)
    {
        foreach (var (loop, move) in pending)
        {
            // A loop that is removed leaves the rest of its history under the former name, until it is added again.
            if (loop.IsRetired)
            {
                pending.TryRemove(loop, out _);
            }
            else if (batch.Find(loop.Name) == loop && batch.ScanOf(loop).Replacements >= move.Replacements)
            {
                batch.Require(CommitLevel.Full);
            }
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        begun.Clear();
        finished.Clear();
        var moved = 0;
        foreach (var entry in pending)
        {
            var (loop, (former, takesState, replacements)) = entry;
            if (batch.Find(loop.Name) != loop || !(batch.IsFull || batch.Loops.Contains(loop))
                || batch.ScanOf(loop).Replacements < replacements)
            {
                continue;
            }

            // This transaction stores the state under the new name. Deleting the former state in it too means it is taken only once.
            Record(sql, former, loop.Name, batch.Now, isNew: takesState);
            if (takesState)
            {
                sql.Execute("DELETE FROM loops WHERE name = $1", former);
                sql.Execute("DELETE FROM open_rolls WHERE loop = $1", former);
                sql.Execute("DELETE FROM settings WHERE loop = $1", former);
                sql.Execute("DELETE FROM alarms WHERE source = $1", former);
                begun.Add(entry);
            }

            if (batch.IsFull && moved < RowsAtOnce)
            {
                var rows = MoveRows(sql, former, loop.Name);
                moved += rows;
                finished.AddRange(rows < RowsAtOnce ? [entry] : []);
            }
        }
    }

    public void Committed()
    {
        finished.ForEach(entry => pending.TryRemove(entry));
        begun.ForEach(entry => pending.TryUpdate(entry.Key, entry.Value with { TakesState = false }, entry.Value));
        begun.Clear();
        finished.Clear();
    }

    private static void Record(Sql sql, string former, string name, DateTime now, bool isNew) =>
        sql.Execute($"INSERT OR {(isNew ? "REPLACE" : "IGNORE")} INTO renames (time, former, name) VALUES ($1, $2, $3)", now, former, name);

    private static int MoveRows(Sql sql, string former, string name) => Moves.Max(move => sql.Execute(move, name, former));

    /// <param name="Replacements">The loop's state includes the former one once its snapshot has counted so many replacements.</param>
    private sealed record Move(string Former, bool TakesState, int Replacements);
}
