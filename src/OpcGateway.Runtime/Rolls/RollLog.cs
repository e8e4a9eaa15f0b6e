using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Totals;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Rolls;

/// <summary>
/// Builds the profile of the roll on a loop's reel, scan by scan. Only the scan thread writes it. It is too large for the snapshot, so
/// other threads use <see cref="Copy"/>, which repeats a copy that a scan has overtaken.
/// </summary>
public sealed class RollLog
{
    public const int MaxSources = 100;

    /// <summary>
    /// In m. A roll change and a job change at speed are never in the same scan, so less web than this is not a splice, and does not put
    /// a roll in a job.
    /// </summary>
    private const double LeastLength = 1;

    private readonly RunningLoop loop;
    private readonly TensionSteps steps = new();
    private readonly RollMarks marks = new();
    private readonly GrowingList<RollSource> sources = new();

    // Odd while a scan writes.
    private int sequence;
    private DateTime rollStart;
    private string rollId = "";
    private double length;
    private double estimatedLength;
    private bool hasMeasured;
    private bool givesWeb;
    private bool wasLive;
    private JobShare lastJob;
    private JobShare mainJob;
    private int additions;

    internal RollLog(RunningLoop loop) => this.loop = loop;

    internal IEnumerable<Used> WorkingSet => [new(this, 192), new(marks, 128), new(steps, 64)];

    /// <summary>Changes whenever a mark, a source or a job does.</summary>
    public int Changes => marks.Changes + additions;

    /// <summary>Changes whenever the steps do.</summary>
    public int Samples { get; private set; }

    public RollProfile Copy()
    {
        while (true)
        {
            var before = Volatile.Read(ref sequence);
            var profile = Profile(marks.Copy());
            Volatile.ReadBarrier();
            if (before % 2 == 0 && Volatile.Read(ref sequence) == before)
            {
                return profile;
            }

            Thread.Yield();
        }
    }

    /// <summary>Before the first scan, or on the scan thread. The saved profile may be older than the state, or of another roll.</summary>
    public void Restore(RollProfile? saved, in LoopSnapshot snapshot)
    {
        BeginWrite();
        Reset(saved?.RollStart == snapshot.RollStart ? saved : null, snapshot.RollStart);
        var roll = snapshot.State.Roll;
        var counted = Math.Max(roll.Length - (roll.EstimatedLength - estimatedLength), 0);
        if (counted > length + LeastLength)
        {
            marks.Add(new(MarkKind.NotRecorded, snapshot.Time, length, counted));
        }

        // The extremes of the lost stretch are still in the state, and the plot must agree with them.
        var last = steps.Copy(length)[^1];
        var target = last.Time > 0 ? last.Target : snapshot.Settings.TensionSetpoint;
        foreach (var extreme in roll.Duration > 0 ? [roll.TensionMin, roll.TensionMax] : Array.Empty<double>())
        {
            if (!steps.Includes(extreme))
            {
                steps.Add((length + counted) / 2, extreme, target, seconds: 1e-6);
            }
        }

        length = counted;
        EndWrite();
    }

    /// <param name="alarms">Those that are active, including any that a restart has not yet confirmed.</param>
    internal void Record(in LoopSnapshot scan, LoopConfig config, uint alarms, double seconds)
    {
        var (roll, hasWeb) = (scan.State.Roll, scan.Settings.Enabled && !scan.State.IsSpareReel);
        (rollId, givesWeb) = (scan.RollId, hasWeb && roll.Length > 0 && config.Kind.Growth() < 0);
        if (!hasWeb)
        {
            return;
        }

        BeginWrite();
        if (scan.RollStart != rollStart)
        {
            Reset(saved: null, scan.RollStart);
        }

        var (before, now) = (length, scan.Time);
        RecordEstimate(roll.EstimatedLength - estimatedLength, now);
        (length, estimatedLength, wasLive) = (roll.Length, roll.EstimatedLength, scan.Outputs.Quality == SetpointQuality.Good);
        steps.Cover(length);
        RecordTension(scan.State.TensionSample, scan.Outputs.TargetTension, before, seconds, now);
        marks.FollowAlarms(alarms & ~(length > 0 ? 0 : LoopAlarms.Mask(Alarm.RollEnd)), length, now);
        if (wasLive)
        {
            marks.Follow(MarkKind.Stop, length > 0 && scan.Outputs.State != StationState.Running, length, now);
        }

        if (loop.Line is { } line)
        {
            RecordLine(line, config.Kind, before, now);
        }

        EndWrite();
    }

    /// <summary>Gives the profile of the roll that has just been finished, and starts the next.</summary>
    internal RollProfile Finish(in RollStatistics roll, DateTime now)
    {
        BeginWrite();
        (length, estimatedLength) = (roll.Length, roll.EstimatedLength);
        steps.Cover(length);
        var finished = marks.Finish(length, hasMeasured, now);
        var profile = Profile(finished);
        Reset(saved: null, now);
        EndWrite();
        return profile;
    }

    private void BeginWrite()
    {
        Volatile.Write(ref sequence, sequence + 1);
        Volatile.WriteBarrier();
    }

    private void EndWrite() => Volatile.Write(ref sequence, sequence + 1);

    private RollProfile Profile(RollMark[] listed) => new(
        rollStart, loop.Config.Kind.Growth() >= 0, loop.Config.Alarms.DeviationBand, steps.StepLength, length, estimatedLength, hasMeasured,
        marks.IsIncomplete, lastJob, mainJob, listed, sources.Copy())
    {
        Steps = steps.Copy(length),
    };

    private void Reset(RollProfile? saved, DateTime start)
    {
        steps.Restore(saved);
        marks.Restore(saved);
        (rollStart, givesWeb) = (start, false);
        (length, estimatedLength, hasMeasured) = (saved?.Length ?? 0, saved?.EstimatedLength ?? 0, saved?.HasMeasured == true);
        (lastJob, mainJob) = (saved?.LastJob ?? default, saved?.MainJob ?? default);
        sources.Clear();
        foreach (var source in saved?.Sources ?? [])
        {
            sources.Add(source);
        }
    }

    /// <summary>The estimate comes in the first scan with inputs. A later change corrects it.</summary>
    private void RecordEstimate(double change, DateTime now)
    {
        if (change > 0 && !wasLive)
        {
            marks.Add(new(MarkKind.Estimated, now, length, length + change));
        }
        else if (change != 0)
        {
            marks.CorrectEstimate(change);
        }
    }

    private void RecordTension(in TensionSample sample, double target, double before, double seconds, DateTime now)
    {
        marks.FollowTension(sample, target, before, length, seconds, now);
        if (sample.IsTaken)
        {
            steps.Add(length, sample.Tension, target, seconds);
            marks.Follow(MarkKind.NotMeasured, !sample.IsMeasured, before, now);
            (hasMeasured, Samples) = (hasMeasured || sample.IsMeasured, Samples + 1);
        }
    }

    private void RecordLine(RunningLine line, StationKind kind, double before, DateTime now)
    {
        ref readonly var inputs = ref line.Scanner.Inputs;
        if (inputs.IsGood(Input.DefectMark))
        {
            marks.Follow(MarkKind.Defect, inputs[Input.DefectMark] != 0, length, now);
        }

        if (length <= before)
        {
            return;
        }

        if (line.Scanner.Job is { } job)
        {
            RecordJob(line, job, kind, length - before);
        }

        var others = line.Loops;
        for (var i = 0; kind == StationKind.Winder && i < others.Count; i++)
        {
            if (others[i].RollLog is { givesWeb: true } unwinder)
            {
                RecordSource(unwinder, before, now);
            }
        }
    }

    private void RecordJob(RunningLine line, JobRecord job, StationKind kind, double added)
    {
        var had = lastJob.Start == job.Start && lastJob.Id == job.Id ? lastJob.Length : 0;
        lastJob = new(job.Id, job.Start, had + added);
        mainJob = lastJob.Length >= Math.Max(mainJob.Length, LeastLength) ? lastJob : mainJob;
        if (had < LeastLength && lastJob.Length >= LeastLength && !kind.IsFeedRoll())
        {
            line.Scanner.AddRoll(new(loop.Name, rollId, IsWound: kind == StationKind.Winder));
            additions++;
        }
    }

    private void RecordSource(RollLog unwinder, double before, DateTime now)
    {
        var known = sources.Items;
        for (var i = known.Length - 1; i >= 0; i--)
        {
            if (known[i].Start == unwinder.rollStart && known[i].Loop == unwinder.loop.Name)
            {
                (known[i].To, known[i].SourceTo) = (length, unwinder.length);
                return;
            }
        }

        if (known.Length == MaxSources)
        {
            marks.IsIncomplete = true;
            return;
        }

        if (known.Length > 0 && before >= LeastLength)
        {
            marks.Add(new(MarkKind.Splice, now, before, before, unwinder.rollId));
        }

        var sourceFrom = Math.Max(unwinder.length - (length - before), 0);
        sources.Add(new(unwinder.loop.Name, unwinder.rollId, unwinder.rollStart, before, length, sourceFrom, unwinder.length));
        additions++;
    }
}
