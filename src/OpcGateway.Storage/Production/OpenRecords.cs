using System.Text.Json;
using Microsoft.Data.Sqlite;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Writing;

namespace OpcGateway.Storage.Production;

/// <summary>Stores the jobs that run and the profiles of the rolls on the reels, so that a restart can go on with them.</summary>
internal sealed class OpenRecords : IStoredPart
{
    private readonly Dictionary<RunningUnit, (int Changes, int Samples)> storedRolls = [];
    private readonly Dictionary<RunningUnit, RunningJob?> storedJobs = [];

    public static RunningJob ReadJob(SqliteDataReader row) => StoredJson.Read<RunningJob>(row.GetString(1));

    /// <summary>A new mark is stored at the next tick. The steps wait for a full commit, to spare a flash disk.</summary>
    public void Collect(Batch batch)
    {
        if (storedRolls.Count + storedJobs.Count > batch.All.Count)
        {
            // Units were removed. Clearing the caches releases them.
            Failed();
        }

        foreach (var unit in batch.Trigger == CommitTrigger.Periodic ? batch.All : [])
        {
            if (unit is RunningLoop loop && loop.RollLog.Changes != storedRolls.GetValueOrDefault(loop).Changes)
            {
                batch.Include(loop, CommitLevel.Written);
            }
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        foreach (var unit in batch.Loops)
        {
            if (unit is RunningLoop loop)
            {
                WriteRoll(sql, loop, batch);
            }
            else if (unit is RunningLine && batch.ScanOf(unit).Job.Running is var job
                && !(storedJobs.TryGetValue(unit, out var stored) && ReferenceEquals(stored, job)))
            {
                WriteJob(sql, unit.Name, storedJobs[unit] = job);
            }
        }
    }

    public void Failed()
    {
        storedRolls.Clear();
        storedJobs.Clear();
    }

    private static void WriteJob(Sql sql, string line, RunningJob? job)
    {
        sql.Execute("DELETE FROM open_jobs WHERE line = $1", line);
        if (job is not null)
        {
            sql.Execute("INSERT INTO open_jobs VALUES ($1, $2)", line, JsonSerializer.Serialize(job, StoredJson.Default.RunningJob));
        }
    }

    private void WriteRoll(Sql sql, RunningLoop loop, Batch batch)
    {
        var now = (loop.RollLog.Changes, loop.RollLog.Samples);
        if (storedRolls.TryGetValue(loop, out var stored) && stored.Changes == now.Changes && (stored == now || !batch.IsFull))
        {
            return;
        }

        // If the roll was finished after the batch began, its stored profile must stay until its record is stored.
        var profile = loop.RollLog.Copy();
        var roll = batch.ScanOf(loop).Roll;
        if (profile.RollStart == roll.Start || roll.Length == 0)
        {
            sql.Execute(
                "INSERT INTO open_rolls VALUES ($1, $2, $3) ON CONFLICT (loop) DO UPDATE SET profile = $2, steps = $3",
                loop.Name, StoredProfile.JsonOf(profile), StoredProfile.StepsOf(profile));
            storedRolls[loop] = now;
        }
    }
}
