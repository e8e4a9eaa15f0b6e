using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OxyPlot;

namespace OpcGateway.Web.Charts;

/// <summary>
/// One loop or line over one period. A signal's past is read from the store once; a live trend then grows from the snapshots, so
/// it also works with the history turned off or failing.
/// </summary>
/// <param name="until">Null for a live trend.</param>
internal sealed class Trend(RunningUnit unit, HistoryReader history, TrendPeriod period, DateTime? until)
{
    private const int Stretches = 200, SamplesPerRead = 2000;

    private readonly Dictionary<Signal, TrendLine> lines = [];

    /// <summary>Why the stored part is missing, if it is.</summary>
    public string? Failure { get; private set; }

    public static double Seconds(DateTime time) => time.Ticks / (double)TimeSpan.TicksPerSecond;

    public DateTime End(in LoopSnapshot snapshot) => until ?? snapshot.Time;

    public TimeAxis Axis(in LoopSnapshot snapshot, TimeSpan utcOffset)
    {
        var end = Seconds(End(snapshot) + utcOffset);
        return new(end - period.Length.TotalSeconds, end, period.Step.TotalSeconds);
    }

    public List<DataPoint> Points(Signal signal, in LoopSnapshot snapshot, TimeSpan utcOffset)
    {
        var end = End(snapshot);
        lock (lines)
        {
            if (!lines.TryGetValue(signal, out var line))
            {
                lines[signal] = line = new(period.Length.TotalSeconds / Stretches);
                Load(line, signal, end - period.Length, end);
            }

            if (until is null)
            {
                var now = snapshot.Get(signal);
                line.Add(Seconds(end), now.Value, now.Quality);
            }

            return line.Points(Seconds(end - period.Length), Seconds(end))
                .ConvertAll(point => new DataPoint(point.X + utcOffset.TotalSeconds, point.Y));
        }
    }

    private void Load(TrendLine line, Signal signal, DateTime from, DateTime end)
    {
        try
        {
            if (history.Nearest(unit.Name, signal, from, ReadDirection.Backward) is { } before)
            {
                line.Add(Seconds(from), before.Value, before.Quality);
            }

            var position = HistoryPosition.At(from, ReadDirection.Forward);
            while (history.ReadSamples(unit.Name, signal, position, end, ReadDirection.Forward, SamplesPerRead) is [.., var last] samples)
            {
                samples.ForEach(sample => line.Add(Seconds(sample.Time), sample.Value, sample.Quality));
                position = last.Position.Next(ReadDirection.Forward);
            }
        }
        catch (StorageException failure)
        {
            line.Add(Seconds(from), 0, SignalQuality.NoData);
            Failure = failure.Message;
        }
    }
}
