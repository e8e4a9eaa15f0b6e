using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Lines;

/// <summary>A job of a line, in s, m and kWh. It is stored and published as JSON, so the names are permanent.</summary>
public record JobRecord
{
    /// <summary>The lists are cut at these lengths. The counts are not.</summary>
    public const int MaxRolls = 500, MaxStops = 200;

    public required string Id { get; init; }

    /// <summary>Empty if the line has never loaded one.</summary>
    public required string Product { get; init; }

    public required DateTime Start { get; init; }

    /// <summary>Null while it runs.</summary>
    public DateTime? End { get; init; }

    public double RunTime { get; init; }

    public double IdleTime { get; init; }

    public double FaultTime { get; init; }

    public double Length { get; init; }

    /// <summary>The length that passed with every measured tension within its band, with no DefectMark and no fault.</summary>
    public double GoodLength { get; init; }

    public double SlipEnergy { get; init; }

    public int RollsIn { get; init; }

    public int RollsOut { get; init; }

    public int StopCount { get; init; }

    public IReadOnlyList<JobRoll> Rolls { get; init; } = [];

    public IReadOnlyList<JobStop> Stops { get; init; } = [];

    public IReadOnlyList<JobAlarm> Alarms { get; init; } = [];
}

/// <summary>A roll that has taken or given web in a job.</summary>
public sealed record JobRoll(string Loop, string Id, bool IsWound);

/// <param name="End">Null while the line is still stopped.</param>
/// <param name="Cause">The name of an alarm, <c>FastStop</c>, or empty for an ordinary stop.</param>
/// <param name="Loop">Where the cause arose.</param>
public sealed record JobStop(DateTime Start, DateTime? End, string Cause, string Loop);

/// <param name="Count">How often it was raised.</param>
public sealed record JobAlarm(string Loop, string Name, int Count);

/// <summary>A line's totals, in SI.</summary>
public readonly record struct JobTotals(
    double RunTime, double IdleTime, double FaultTime, double Length, double GoodLength, double SlipEnergy)
{
    internal static JobTotals Of(in LoopSnapshot line)
    {
        var totals = line.State.Totals;
        return new(totals.RunTime, totals.IdleTime, totals.FaultTime, totals.TotalLength, line.GoodLength, totals.SlipEnergy);
    }
}

/// <summary>A job that has not ended. Its figures come from the line's totals, so it changes only when a list does.</summary>
public sealed record RunningJob(JobRecord Record, JobTotals AtStart)
{
    public JobRecord At(in LoopSnapshot line)
    {
        var now = JobTotals.Of(in line);
        return Record with
        {
            RunTime = now.RunTime - AtStart.RunTime,
            IdleTime = now.IdleTime - AtStart.IdleTime,
            FaultTime = now.FaultTime - AtStart.FaultTime,
            Length = now.Length - AtStart.Length,
            GoodLength = Math.Min(now.GoodLength - AtStart.GoodLength, now.Length - AtStart.Length),
            SlipEnergy = SignalUnit.KilowattHour.FromSi(now.SlipEnergy - AtStart.SlipEnergy),
        };
    }
}
