using System.Runtime.CompilerServices;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;
using OpcGateway.Storage.History;

namespace OpcGateway.Storage.Trends;

/// <summary>Picks from the snapshots the values that are worth a sample. One thread at a time calls it.</summary>
internal sealed class TrendSampler
{
    // An unchanged value is repeated this often, so that finding the value at any time never needs a long search.
    private static readonly TimeSpan RepeatPeriod = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Instant = TimeSpan.FromMilliseconds(1);
    private static readonly Signal[] Signals = [.. LoopSignals.All.Where(HistoryReader.IsRecorded)];

    private static readonly int[] ChannelPlaces = [.. Signals.Select(signal => Array.IndexOf(RecordedChannel.All, new(signal.Path)))];

    private readonly ScanEngine engine;
    private readonly TrendBuffer buffer;
    private readonly double deadband;
    private readonly TrendValue[] noData;
    private readonly ConditionalWeakTable<RunningLoop, Track> tracks = [];
    private readonly Extremes extremes = new();
    private readonly List<(long Scan, TrendValue Value)> peaks = [];

    public TrendSampler(ScanEngine engine, TrendBuffer buffer, IReadOnlyDictionary<string, byte> signalCodes, double deadband)
    {
        (this.engine, this.buffer, this.deadband) = (engine, buffer, deadband);
        noData = [.. Signals.Select(signal => new TrendValue(signalCodes[signal.Path], SignalQuality.NoData, 0))];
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

    /// <summary>Notes that the loop's record breaks off after this time. Any thread may call it before the loop is scanned.</summary>
    public void MarkGap(RunningLoop loop, DateTime after) => TrackOf(loop).GapStart ??= after + Instant;

    public void Sample()
    {
        Span<TrendValue> frame = stackalloc TrendValue[Signals.Length];
        foreach (var track in engine.Loops.Select(TrackOf))
        {
            track.Loop.ReadSnapshot(out var snapshot);
            if (snapshot.Version == track.Version)
            {
                continue;
            }

            extremes.Read(track.Loop.RingBuffer, track.RingBuffer, in snapshot);
            var (sinceScan, sinceTime) = (track.Version, track.Time);
            (track.Version, track.Time) = (snapshot.Version, snapshot.Time);
            if (track.GapStart is { } gap && (gap + Instant > snapshot.Time || buffer.TryAdd(track.Loop.Name, gap, noData)))
            {
                (track.GapStart, track.RepeatedAt) = (null, default);
            }

            var repeats = (snapshot.Time - track.RepeatedAt).Duration() >= RepeatPeriod;
            track.RepeatedAt = repeats ? snapshot.Time : track.RepeatedAt;
            var count = Pick(track.Last, in snapshot, repeats, frame);
            if (track.GapStart is null)
            {
                AddPeaks(track, sinceScan, sinceTime);
            }

            if (count > 0 && (track.GapStart is not null || !buffer.TryAdd(track.Loop.Name, snapshot.Time, frame[..count])))
            {
                track.GapStart ??= snapshot.Time;
                buffer.CountDropped(count);
            }
        }
    }

    private Track TrackOf(RunningLoop loop) =>
        tracks.TryGetValue(loop, out var known) ? known : tracks.GetOrAdd(loop, new Track(loop, [.. noData]));

    /// <summary>Each at the time of its own scan, between the last sample's and this one's.</summary>
    private void AddPeaks(Track track, long sinceScan, DateTime sinceTime)
    {
        var span = track.Time - sinceTime;
        if (peaks.Count == 0 || span < 2 * Instant)
        {
            return;
        }

        long Millisecond(long scan) =>
            Math.Clamp((long)span.TotalMilliseconds * (scan - sinceScan) / (track.Version - sinceScan),
                1, (long)span.TotalMilliseconds - 1);
        foreach (var together in peaks.GroupBy(peak => Millisecond(peak.Scan), peak => peak.Value).OrderBy(group => group.Key))
        {
            if (!buffer.TryAdd(track.Loop.Name, sinceTime.AddMilliseconds(together.Key), [.. together]))
            {
                buffer.CountDropped(together.Count());
            }
        }
    }

    private int Pick(TrendValue[] last, in LoopSnapshot snapshot, bool picksAll, Span<TrendValue> frame)
    {
        peaks.Clear();
        var count = 0;
        for (var i = 0; i < Signals.Length; i++)
        {
            var (value, quality, _) = snapshot.Get(Signals[i]);
            var isMeasured = Signals[i] is { Type: SignalType.Double, Group: not SignalGroup.Settings };
            var band = isMeasured ? deadband * Math.Abs(last[i].Value) : 0;
            var peaksBefore = peaks.Count;
            if (ChannelPlaces[i] >= 0 && last[i].Quality != SignalQuality.NoData)
            {
                var before = last[i].Quality == SignalQuality.Waiting ? value : last[i].Value;
                extremes.Pick(ChannelPlaces[i], before, value, isMeasured ? deadband : 0, last[i].Code, peaks);
            }

            if (picksAll || peaks.Count > peaksBefore || quality != last[i].Quality || Math.Abs(value - last[i].Value) > band)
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

        public RingBufferReader RingBuffer { get; } = loop.RingBuffer.NewReader();

        public long Version { get; set; }

        public DateTime Time { get; set; }

        public DateTime RepeatedAt { get; set; }

        public DateTime? GapStart { get; set; }
    }
}
