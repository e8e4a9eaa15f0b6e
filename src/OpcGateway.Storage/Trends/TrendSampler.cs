using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.History;

namespace OpcGateway.Storage.Trends;

/// <summary>Picks from the snapshots the values that are worth a sample. One thread at a time calls it.</summary>
internal sealed class TrendSampler
{
    // An unchanged value is repeated this often, so that finding the value at any time never needs a long search.
    private static readonly TimeSpan RepeatPeriod = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Instant = TimeSpan.FromMilliseconds(1);
    private static readonly Signal[] Signals = [.. LoopSignals.All.Where(HistoryReader.IsRecorded)];

    private readonly TrendBuffer buffer;
    private readonly double deadband;
    private readonly TrendValue[] noData;
    private readonly Track[] tracks;

    public TrendSampler(ScanEngine engine, TrendBuffer buffer, IReadOnlyDictionary<string, byte> signalCodes, double deadband)
    {
        (this.buffer, this.deadband) = (buffer, deadband);
        noData = [.. Signals.Select(signal => new TrendValue(signalCodes[signal.Path], SignalQuality.NoData, 0))];
        tracks = [.. engine.Loops.Select(loop => new Track(loop, [.. noData]))];
    }

    /// <summary>The stored codes, and new ones for the signals that this release has added.</summary>
    public static Dictionary<string, byte> AssignCodes(IReadOnlyDictionary<string, byte> stored)
    {
        var codes = new Dictionary<string, byte>(stored);
        foreach (var signal in Signals.Where(signal => !stored.ContainsKey(signal.Path)))
        {
            codes[signal.Path] = checked((byte)(codes.Count == 0 ? 0 : codes.Values.Max() + 1));
        }

        return codes;
    }

    /// <summary>Notes that the loop's record breaks off after this time.</summary>
    public void MarkGap(RunningLoop loop, DateTime after) => tracks[loop.Index].GapStart ??= after + Instant;

    public void Sample()
    {
        Span<TrendValue> frame = stackalloc TrendValue[Signals.Length];
        foreach (var track in tracks)
        {
            track.Loop.ReadSnapshot(out var snapshot);
            if (snapshot.Version == track.Version)
            {
                continue;
            }

            track.Version = snapshot.Version;
            if (track.GapStart is { } gap && (gap + Instant > snapshot.Time || buffer.TryAdd(track.Loop.Name, gap, noData)))
            {
                (track.GapStart, track.RepeatedAt) = (null, default);
            }

            var repeats = (snapshot.Time - track.RepeatedAt).Duration() >= RepeatPeriod;
            track.RepeatedAt = repeats ? snapshot.Time : track.RepeatedAt;
            var count = Pick(track.Last, in snapshot, repeats, frame);
            if (count > 0 && (track.GapStart is not null || !buffer.TryAdd(track.Loop.Name, snapshot.Time, frame[..count])))
            {
                track.GapStart ??= snapshot.Time;
                buffer.CountDropped(count);
            }
        }
    }

    private int Pick(TrendValue[] last, in LoopSnapshot snapshot, bool picksAll, Span<TrendValue> frame)
    {
        var count = 0;
        for (var i = 0; i < Signals.Length; i++)
        {
            var (value, quality, _) = snapshot.Get(Signals[i]);
            var isMeasured = Signals[i] is { Type: SignalType.Double, Group: not SignalGroup.Settings };
            var band = isMeasured ? deadband * Math.Abs(last[i].Value) : 0;
            if (picksAll || quality != last[i].Quality || Math.Abs(value - last[i].Value) > band)
            {
                frame[count++] = last[i] = last[i] with { Quality = quality, Value = value };
            }
        }

        return count;
    }

    private sealed class Track(RunningLoop loop, TrendValue[] last)
    {
        public RunningLoop Loop => loop;

        public TrendValue[] Last => last;

        public long Version { get; set; }

        public DateTime RepeatedAt { get; set; }

        public DateTime? GapStart { get; set; }
    }
}
