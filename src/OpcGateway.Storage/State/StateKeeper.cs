using OpcGateway.Control;
using OpcGateway.Control.Retention;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.State;

/// <summary>
/// Stores the loops' state, settings and alarms. It compares what is there with what it last stored, and does not follow
/// events, so a queue that overflows loses none of these.
/// </summary>
internal sealed class StateKeeper(ScanEngine engine) : IStoredPart
{
    private readonly LoopSettings?[] storedSettings = new LoopSettings?[engine.Loops.Count];
    private readonly Dictionary<AlarmCondition, AlarmEvent> storedAlarms = [];

    public void Write(Sql sql, Batch batch)
    {
        foreach (var loop in batch.Loops)
        {
            ref readonly var snapshot = ref batch.SnapshotOf(loop);
            sql.Execute(
                """
                INSERT INTO loops VALUES ($1, $2, $3, $4, $5)
                ON CONFLICT (name) DO UPDATE SET saved_at = $2, roll_id = $3, roll_start = $4, state = $5
                """,
                loop.Name, snapshot.Time, snapshot.RollId, snapshot.RollStart, StoredJson.Write(RetainedState.Save(in snapshot.State)));
        }

        foreach (var loop in engine.Loops)
        {
            var settings = loop.Settings;
            if (storedSettings[loop.Index] != settings)
            {
                WriteSettings(sql, loop, settings);
                storedSettings[loop.Index] = settings;
            }
        }

        foreach (var alarm in engine.Alarms.All)
        {
            var state = alarm.State;
            if (state.Change != AlarmChange.None && !ReferenceEquals(storedAlarms.GetValueOrDefault(alarm), state))
            {
                sql.Execute("INSERT OR REPLACE INTO alarms VALUES ($1, $2, $3)", state.Source, state.Name, StoredJson.Write(state));
                storedAlarms[alarm] = state;
            }
        }
    }

    public void Failed()
    {
        Array.Clear(storedSettings);
        storedAlarms.Clear();
    }

    private static void WriteSettings(Sql sql, RunningLoop loop, in LoopSettings settings)
    {
        sql.Execute("DELETE FROM settings WHERE loop = $1", loop.Name);
        foreach (var setting in LoopSignals.Settings)
        {
            var (value, inFile) = (setting.Get(in settings), setting.Get(loop.Config.Settings));
            if (value != inFile)
            {
                sql.Execute("INSERT INTO settings VALUES ($1, $2, $3, $4)", loop.Name, setting.Name, value, inFile);
            }
        }
    }
}
