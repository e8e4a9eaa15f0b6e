using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Lines;

/// <summary>The scan thread's side of a line. It adds the jobs.</summary>
internal sealed class LineScanner(RunningLine line, ScanEngine engine) : UnitScanner(line, engine)
{
    /// <summary>A product that is loaded within so many seconds of running is the job's. A PLC writes its two numbers one by one.</summary>
    private const double ProductTime = 2;

    private readonly Dictionary<RunningLoop, uint> seenAlarms = [];
    private uint jobNumber;
    private double seenLength;
    private double seenEstimate;
    private bool wasFastStop;
    private bool wasRunning;
    private StopCause cause;

    public JobRecord? Job => Current.Job?.Record;

    /// <summary>Before the first scan, and after the state has been restored.</summary>
    /// <param name="number">The JobNumber of the last scan that was stored. The setting may have been stored later than that.</param>
    public void RestoreJob(RunningJob? job, double goodLength, uint number)
    {
        BeginChange();
        (Current.Job, Current.GoodLength, jobNumber, seenLength) = (job, goodLength, number, State.Totals.TotalLength);
        EndChange();
    }

    /// <summary>Ends the job that runs, unless it has this id. So an MES can repeat a call whose answer it has missed.</summary>
    public void StartJob(string id, DateTime now)
    {
        if (Job?.Id != id)
        {
            EndJob(now);
            Current.Job = new(new() { Id = id, Product = Current.RollId, Start = now }, JobTotals.Of(in Current));
            Current.Commands++;
            seenAlarms.Clear();
            cause = default;
        }
    }

    /// <returns>False if no job runs.</returns>
    public bool EndJob(DateTime now)
    {
        if (Current.Job is not { } job)
        {
            return false;
        }

        var record = WithStopEnded(job.At(in Current), now) with { End = now };
        (Current.Job, Current.Commands) = (null, Current.Commands + 1);
        Engine.Notices.AddJob(line, in Current, record);
        return true;
    }

    public void AddRoll(JobRoll roll) => Update(Job! with
    {
        RollsIn = Job!.RollsIn + (roll.IsWound ? 0 : 1),
        RollsOut = Job.RollsOut + (roll.IsWound ? 1 : 0),
        Rolls = Job.Rolls.Count < JobRecord.MaxRolls ? [.. Job.Rolls, roll] : Job.Rolls,
    });

    protected override void Notice(double seconds)
    {
        base.Notice(seconds);
        if (Current.Job is { } job)
        {
            if (job.Record.Product != Current.RollId && State.Totals.RunTime - job.AtStart.RunTime < ProductTime)
            {
                Update(job.Record with { Product = Current.RollId });
            }

            cause.Advance(seconds);
            NoticeLoops();
            NoticeStop();
        }

        seenLength = State.Totals.TotalLength;
        wasRunning = Outputs.State == StationState.Running;
        if (Settings.JobNumber != jobNumber)
        {
            NoticeJobNumber();
        }
    }

    private static JobRecord WithStopEnded(JobRecord job, DateTime now) =>
        job.Stops is [.., { End: null } last] ? job with { Stops = [.. job.Stops.SkipLast(1), last with { End = now }] } : job;

    private void Update(JobRecord job) => (Current.Job, Current.Commands) = (Current.Job! with { Record = job }, Current.Commands + 1);

    private void NoticeJobNumber()
    {
        if (Settings.JobNumber != 0)
        {
            StartJob($"{Settings.JobNumber}", Current.Time);
        }
        else if (Job?.Id == $"{jobNumber}")
        {
            EndJob(Current.Time);
        }

        (jobNumber, Current.Commands) = (Settings.JobNumber, Current.Commands + 1);
    }

    private void NoticeLoops()
    {
        const uint Faults = (1u << (int)Alarm.WebBreak) | (1u << (int)Alarm.InputLost);
        var (loops, estimate, isFastStop) = (line.Loops, 0.0, false);
        var isGood = (Outputs.AlarmWord & Faults) == 0 && Inputs[Input.DefectMark] == 0;
        for (var i = 0; i < loops.Count; i++)
        {
            var scanner = loops[i].Scanner;
            isGood &= scanner.State.TensionSample.Side == 0;
            estimate += scanner.State.Roll.EstimatedLength;
            isFastStop |= scanner.IsFastStop;
            NoticeAlarms(loops[i], scanner.Settings.Enabled ? scanner.Outputs.AlarmWord : 0);
        }

        if (isFastStop && !wasFastStop)
        {
            cause.RaiseFastStop(line.Name);
        }

        // Nothing is known of the web that passed while the gateway was down.
        isGood &= wasRunning || estimate <= seenEstimate;
        Current.GoodLength += isGood && Outputs.State == StationState.Running ? State.Totals.TotalLength - seenLength : 0;
        (seenEstimate, wasFastStop) = (estimate, isFastStop);
    }

    private void NoticeAlarms(RunningLoop loop, uint active)
    {
        for (var changed = active ^ seenAlarms.GetValueOrDefault(loop); changed != 0; changed &= changed - 1)
        {
            seenAlarms[loop] = active;
            if (LoopAlarms.All[(int)uint.TrailingZeroCount(changed)] is var alarm && alarm.IsActive(active))
            {
                cause.Raise(loop.Name, alarm);
                CountAlarm(loop.Name, alarm.Name);
            }
            else
            {
                cause.Clear(loop.Name, alarm);
            }
        }
    }

    private void CountAlarm(string loop, string name)
    {
        var known = Job!.Alarms.FirstOrDefault(each => each.Loop == loop && each.Name == name);
        Update(Job with
        {
            Alarms = known is null ? [.. Job.Alarms, new(loop, name, Count: 1)]
                : [.. Job.Alarms.Select(each => each == known ? each with { Count = each.Count + 1 } : each)],
        });
    }

    private void NoticeStop()
    {
        var (job, isRunning) = (Job!, Outputs.State == StationState.Running);
        if (wasRunning && !isRunning)
        {
            var stops = job.Stops.Append(new(Current.Time, End: null, cause.Name, cause.Loop)).Take(JobRecord.MaxStops);
            Update(job with { StopCount = job.StopCount + 1, Stops = [.. stops] });
        }
        else if (isRunning && !wasRunning)
        {
            Update(WithStopEnded(job, Current.Time));
            cause = default;
        }
    }
}
