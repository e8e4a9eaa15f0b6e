using System.Collections.Concurrent;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>
/// Moves what is stored under a loop's former name to its new one. History moves a little in each transaction, the newest first,
/// since a month of trends at once would keep all else from being stored.
/// </summary>
internal sealed class Renaming : IStoredPart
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
            + $"WHERE loop = $2 AND start IN ({Slots}) {UtilizationLedger.AddToSlot}",
        $"DELETE FROM utilization WHERE loop = $2 AND start IN ({Slots})",
    ];

    private readonly ConcurrentDictionary<string, (string Former, bool TakesState)> left = [];
    private readonly List<string> finished = [];

    /// <summary>Any thread may call it, also before the loop is scanned.</summary>
    public void Add(string name, LoopNames names)
    {
        if (names.Renames.TryGetValue(name, out var former))
        {
            left[name] = (former, names.SourceOf(name) == former);
        }
    }

    public void Collect(Batch batch) => batch.Require(left.IsEmpty ? CommitLevel.None : CommitLevel.Whole);

    public void Write(Sql sql, Batch batch)
    {
        finished.Clear();
        var moved = 0;
        foreach (var (name, (former, takesState)) in left.Where(entry => batch.IsWhole && batch.Find(entry.Key) is not null))
        {
            // The state has just been stored under the new name.
            if (takesState)
            {
                sql.Execute("DELETE FROM loops WHERE name = $1", former);
                sql.Execute("DELETE FROM settings WHERE loop = $1", former);
                sql.Execute("DELETE FROM alarms WHERE source = $1", former);
            }

            if (moved < RowsAtOnce)
            {
                var rows = Moves.Max(move => sql.Execute(move, name, former));
                moved += rows;
                finished.AddRange(rows < RowsAtOnce ? [name] : []);
            }
        }
    }

    public void Committed() => finished.ForEach(name => left.TryRemove(name, out _));

    /// <summary>A loop that is removed leaves the rest of its history under the former name.</summary>
    public void Forget(string name) => left.TryRemove(name, out _);
}
