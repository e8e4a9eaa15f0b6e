using Microsoft.Extensions.Logging;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Writing;

/// <summary>An interval in which the gateway ran and the wall clock was not set.</summary>
internal sealed record UptimeInterval(DateTime Start, TimeSpan Length)
{
    public DateTime End => Start + Length;
}

/// <summary>
/// Records how long the gateway has run, by the monotonic clock. Data ages only during that time. After a restart, a wrong clock cannot be
/// told from a long stop, and must not cause data to be deleted.
/// </summary>
internal sealed class Uptime : IStoredPart
{
    private const int MaxIntervals = 10_000;
    private static readonly TimeSpan Step = TimeSpan.FromMinutes(1), LongStop = TimeSpan.FromDays(1), SavePeriod = TimeSpan.FromMinutes(30);

    private readonly List<UptimeInterval> intervals;
    private readonly TimeProvider time;
    private readonly ILogger log;
    private long begun;
    private TimeSpan? storedLength;

    /// <param name="lastSaved">When the gateway last stored a loop.</param>
    public Uptime(List<UptimeInterval> stored, DateTime? lastSaved, TimeProvider time, ILogger log)
    {
        (intervals, this.time, this.log) = ([.. stored.TakeLast(MaxIntervals)], time, log);
        var now = time.GetUtcNow().UtcDateTime;
        if (lastSaved is { } saved)
        {
            // The interval's length is stored seldom, so the loops' last save gives the end of the last run more exactly.
            if (intervals is [.., var last] && saved > last.End && saved - last.End < 2 * SavePeriod)
            {
                intervals[^1] = last with { Length = saved - last.Start };
            }
            else if (intervals is [])
            {
                intervals.Add(new(saved, TimeSpan.Zero));
            }

            if (now - saved > LongStop || saved - now > Step)
            {
                Warn(now - saved, "since the gateway last ran");
            }
        }

        Begin(now);
    }

    /// <summary>Returns a timestamp. Data from before it is certainly older than this age.</summary>
    public long StampBefore(TimeSpan age)
    {
        var stamp = long.MaxValue;
        for (var i = intervals.Count - 1; i >= 0 && age >= TimeSpan.Zero; age -= intervals[i--].Length)
        {
            stamp = Math.Min(stamp, Sql.Stamp(intervals[i].End) - age.Ticks);
        }

        return stamp;
    }

    public void Collect(Batch batch)
    {
        var current = intervals[^1] = intervals[^1] with { Length = time.GetElapsedTime(begun) };
        var now = time.GetUtcNow().UtcDateTime;
        if ((now - current.End).Duration() > Step)
        {
            Warn(now - current.End, "at once");
            Begin(now);
        }
    }

    public void Write(Sql sql, Batch batch)
    {
        if (storedLength is null)
        {
            sql.Execute("DELETE FROM uptime");
            intervals.ForEach(each => sql.Execute("INSERT INTO uptime (start, length) VALUES ($1, $2)", each.Start, each.Length.Ticks));
            storedLength = intervals[^1].Length;
        }
        else if (batch.IsFull && intervals[^1].Length - storedLength >= SavePeriod)
        {
            storedLength = intervals[^1].Length;
            sql.Execute("UPDATE uptime SET length = $1 WHERE sequence = (SELECT max(sequence) FROM uptime)", storedLength.Value.Ticks);
        }
    }

    public void Failed() => storedLength = null;

    private void Begin(DateTime now)
    {
        intervals.Add(new(now, TimeSpan.Zero));
        (begun, storedLength) = (time.GetTimestamp(), null);
    }

    private void Warn(TimeSpan jump, string when) => log.LogWarning(
        "The clock has gone {Direction} by {Jump} {When}. Check it, since new records get its time. No stored data ages by that",
        jump > TimeSpan.Zero ? "forward" : "back",
        jump.Duration() is var size && size > LongStop ? $"{size.TotalDays:F1} days" : $"{size.TotalMinutes:F0} min",
        when);
}
