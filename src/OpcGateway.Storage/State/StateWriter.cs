using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Reports;
using OpcGateway.Storage.Trends;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>
/// Stores the units' state, settings and alarms. It compares the present values with those that it last stored. It does not use events, so
/// nothing is lost if an event queue overflows.
/// </summary>
internal sealed class StateWriter(ScanEngine engine, UtilizationWriter utilization, TrendBuffer trends, CellCalibration cells) : IStoredPart
{
    // A setting is stored together with the file's value, so the settings are also stored again after a reload.
    private readonly Dictionary<RunningUnit, UnitSettings> storedSettings = [];
    private readonly Dictionary<RunningUnit, SavedValues> storedStates = [];
    private readonly Dictionary<AlarmCondition, AlarmEvent> storedAlarms = [];
    private readonly StateJson json = new();
    private long storedAlarmChanges = -1;
    private bool isMotionDue;

    private IEnumerable<AlarmCondition> NewAlarms => (engine.Alarms.Changes == storedAlarmChanges ? [] : engine.Alarms.All)
        .Where(alarm => alarm.State.Change != AlarmChange.None && !ReferenceEquals(storedAlarms.GetValueOrDefault(alarm), alarm.State));

    public void Collect(Batch batch)
    {
        if (storedStates.Count > batch.All.Count && batch.Trigger == CommitTrigger.Periodic)
        {
            // Loops were removed. Clearing the caches releases them.
            Failed();
            storedStates.Clear();
        }

        batch.Require(NewSettings(batch).Any() || NewAlarms.Any() ? CommitLevel.Synced : CommitLevel.None);
        if (batch.Trigger != CommitTrigger.Periodic)
        {
            return;
        }

        // Drifting values are stored at every second tick. That halves the disk wear, and a kill still loses less than one second.
        isMotionDue = !isMotionDue;
        foreach (var unit in batch.IsFull ? [] : batch.All)
        {
            var level = StateChange.Between(storedStates.GetValueOrDefault(unit) ?? [], batch.ScanOf(unit).State);
            if (level == CommitLevel.Synced || (level == CommitLevel.Written && isMotionDue))
            {
                batch.Include(unit, level);
            }
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        if (batch.IsFull)
        {
            // This includes loops that are no longer configured, because this transaction also moves their recent samples and totals.
            sql.Execute("UPDATE loops SET recent_totals = NULL, recent_frames = NULL WHERE recent_totals NOT NULL");
            isMotionDue = true;
        }

        foreach (var unit in batch.Loops)
        {
            WriteLoop(sql, unit, batch.ScanOf(unit), withRecent: !batch.IsFull);
        }

        foreach (var changed in ReadNewSettings(batch))
        {
            storedSettings[changed.Unit] = changed;
            WriteSettings(sql, changed.Config, changed.Settings);
        }

        var changes = engine.Alarms.Changes;
        foreach (var alarm in NewAlarms)
        {
            var state = storedAlarms[alarm] = alarm.State;
            sql.Execute("INSERT OR REPLACE INTO alarms VALUES ($1, $2, $3)", state.Source, state.Name, StoredJson.Write(state));
        }

        storedAlarmChanges = changes;
    }

    public void Failed()
    {
        storedSettings.Clear();
        storedAlarms.Clear();
        storedAlarmChanges = -1;
    }

    private static void WriteSettings(Sql sql, IUnitConfig unit, in LoopSettings settings)
    {
        sql.Execute("DELETE FROM settings WHERE loop = $1", unit.Name);
        foreach (var (name, value, inFile) in StoredSettings.Of(unit, settings))
        {
            sql.Execute("INSERT INTO settings VALUES ($1, $2, $3, $4)", unit.Name, name, value, inFile);
        }
    }

    /// <summary>Under the lock, so that a product is stored whole or not at all.</summary>
    private List<UnitSettings> ReadNewSettings(Batch batch)
    {
        lock (engine.ChangingLines)
        {
            return [.. NewSettings(batch).Select(unit => new UnitSettings(unit, unit.UnitConfig, unit.Settings))];
        }
    }

    private IEnumerable<RunningUnit> NewSettings(Batch batch) => batch.All.Where(unit =>
        !storedSettings.TryGetValue(unit, out var stored) || !ReferenceEquals(stored.Config, unit.UnitConfig)
        || stored.Settings != unit.Settings);

    private void WriteLoop(Sql sql, RunningUnit unit, HeldScan scan, bool withRecent)
    {
        var stored = storedStates.GetValueOrDefault(unit) ?? (storedStates[unit] = []);
        stored.Clear();
        stored.AddRange(scan.State);
        var more = unit is RunningLoop loop ? cells.AddScaling(loop, [])
            : new() { [StoredLoop.GoodLength] = scan.Job.GoodLength, [StoredLoop.JobNumber] = scan.Job.Number };
        sql.Execute(
            """
            INSERT INTO loops VALUES ($1, $2, $3, $4, $5, $6, $7) ON CONFLICT (name) DO UPDATE
            SET saved_at = $2, roll_id = $3, roll_start = $4, state = $5, recent_totals = $6, recent_frames = $7
            """,
            unit.Name, scan.Time, scan.Roll.Id, scan.Roll.Start, json.Write(stored, more),
            withRecent ? utilization.RecentOf(unit.Name) : DBNull.Value, withRecent ? trends.RecentOf(unit.Name) : DBNull.Value);
    }

    private sealed record UnitSettings(RunningUnit Unit, IUnitConfig Config, LoopSettings Settings);
}
