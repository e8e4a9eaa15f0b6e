using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OxyPlot;

namespace OpcGateway.Web.Charts;

/// <summary>
/// One loop or line over one period. A live trend follows the stored samples, which have the peaks between two updates. With the
/// history turned off or failing, it grows from the snapshots.
/// </summary>
/// <param name="until">Null for a live trend.</param>
internal sealed class Trend(RunningUnit unit, HistoryReader history, TrendPeriod period, DateTime? until)
{
    private const int Stretches = 200;

    private readonly Dictionary<Signal, Pen> pens = [];
    private readonly Silences silences = new(unit, history);

    /// <summary>Why the stored part is missing, if it is.</summary>
    public string? Failure { get; private set; }

    public TrendPeriod Period => period;

    public static double Seconds(DateTime time) => time.Ticks / (double)TimeSpan.TicksPerSecond;

    public DateTime End(in LoopSnapshot snapshot) => until ?? snapshot.Time;

    public List<DataPoint> Points(Signal signal, in LoopSnapshot snapshot, TimeSpan utcOffset)
    {
        var (end, sampled) = (End(snapshot), until ?? history.LastSampled(unit.Name)?.AddTicks(1));
        lock (pens)
        {
            var pen = pens.GetValueOrDefault(signal) ?? (pens[signal] = new(signal, new(period.Length.TotalSeconds / Stretches)));
            var isFollowing = (sampled is not null || pen.ReadUntil is null) && Load(pen, end - period.Length, sampled ?? end);
            var now = snapshot.Get(signal);
            var value = Silences.IsSilent(snapshot) ? double.NaN : TrendLine.Drawn(now.Value, now.Quality);
            if (until is null && !(isFollowing && sampled is not null))
            {
                pen.Line.Add(Seconds(end), value, SignalQuality.Good);
            }

            var points = pen.Line.Points(Seconds(end - period.Length), Seconds(end));
            points.AddRange(until is null ? [new DataPoint(Seconds(end), value)] : []);
            return points.ConvertAll(point => new DataPoint(point.X + utcOffset.TotalSeconds, point.Y));
        }
    }

    /// <summary>Adds the samples that the line does not have yet. False if they cannot be read.</summary>
    private bool Load(Pen pen, DateTime start, DateTime end)
    {
        var (from, isFirst) = (pen.ReadUntil ?? start, pen.ReadUntil is null);
        pen.ReadUntil = end;
        try
        {
            var changes = new Queue<(DateTime Time, bool IsSilent)>(silences.Between(start, from, end));
            pen.Take(changes, before: from);
            if (isFirst && history.Nearest(unit.Name, pen.Signal, from, ReadDirection.Backward) is { } before)
            {
                pen.Last = TrendLine.Drawn(before.Value, before.Quality);
                pen.Draw(from);
            }

            foreach (var sample in history.Follow(unit.Name, pen.Signal, from, end))
            {
                pen.Take(changes, before: sample.Time);
                pen.Last = TrendLine.Drawn(sample.Value, sample.Quality);
                pen.Take(changes, before: sample.Time.AddTicks(1));
                pen.Draw(sample.Time);
            }

            pen.Take(changes, before: end);
            return true;
        }
        catch (StorageException failure)
        {
            Failure = failure.Message;
            return false;
        }
    }

    /// <summary>One signal's line, and how far its samples have been read.</summary>
    private sealed record Pen(Signal Signal, TrendLine Line)
    {
        private bool isSilent;

        public DateTime? ReadUntil { get; set; }

        public double Last { get; set; } = double.NaN;

        public void Draw(DateTime time) => Line.Add(Seconds(time), isSilent ? double.NaN : Last, SignalQuality.Good);

        public void Take(Queue<(DateTime Time, bool IsSilent)> changes, DateTime before)
        {
            while (changes.TryPeek(out var change) && change.Time < before)
            {
                isSilent = changes.Dequeue().IsSilent;
                Draw(change.Time);
            }
        }
    }
}
