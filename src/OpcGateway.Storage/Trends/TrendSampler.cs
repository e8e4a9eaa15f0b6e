using System.Runtime.CompilerServices;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;
using OpcGateway.Storage.History;

namespace OpcGateway.Storage.Trends;

/// <summary>Samples the values in the snapshots that have changed by more than the deadband. One thread at a time calls it.</summary>
internal sealed class TrendSampler
{
    // An unchanged value is repeated this often, so that finding the value at any time never needs a long search.
    private static readonly TimeSpan RepeatPeriod = TimeSpan.FromMinutes(10);
    private static readonly TimeSpan Instant = TimeSpan.FromMilliseconds(1);

    /// <summary>For each kind of unit. Only a loop has a ring buffer, in which a signal may have a place.</summary>
    private static readonly (Signal Signal, int Place)[][] Recorded =
    [
        .. SignalSet.Kinds.Select(set => set.All.Where(HistoryReader.IsRecorded)
            .Select(signal => (signal, set == SignalSet.Loop ? Array.IndexOf(RecordedChannel.All, new(signal.Path)) : -1)).ToArray()),
    ];

    private static readonly int MostSignals = Recorded.Max(signals => signals.Length);

    private readonly ScanEngine engine;
    private readonly TrendBuffer buffer;
    private readonly double deadband;
    private readonly TrendValue[][] noData;
    private readonly ConditionalWeakTable<RunningUnit, SamplerState> states = [];
    private readonly PeakDetector peakDetector = new();
    private readonly List<(long Scan, TrendValue Value)> peaks = [];

    public TrendSampler(ScanEngine engine, TrendBuffer buffer, IReadOnlyDictionary<string, byte> signalCodes, double deadband)
    {
        (this.engine, this.buffer, this.deadband) = (engine, buffer, deadband);
        noData = Array.ConvertAll(Recorded, signals =>
            Array.ConvertAll(signals, each => new TrendValue(signalCodes[each.Signal.Path], SignalQuality.NoData, 0)));
    }

    /// <summary>The stored codes, and new ones for the signals that this release has added.</summary>
    public static Dictionary<string, byte> AssignCodes(IReadOnlyDictionary<string, byte> stored)
    {
        var codes = new Dictionary<string, byte>(stored);
        foreach (var signal in Recorded.SelectMany(signals => signals, (_, each) => each.Signal)
            .Where(signal => !codes.ContainsKey(signal.Path)))
        {
            codes[signal.Path] = checked((byte)(codes.Count == 0 ? 0 : codes.Values.Max() + 1));
        }

        return codes;
    }

    /// <summary>Marks a gap in the unit's trends after this time. Any thread may call it before the unit is scanned.</summary>
    public void MarkGap(RunningUnit unit, DateTime after) => StateOf(unit).GapStart ??= after + Instant;

    public void Sample()
    {
        Span<TrendValue> frame = stackalloc TrendValue[MostSignals];
        foreach (var state in engine.Units.Select(StateOf))
        {
            state.Unit.ReadSnapshot(out var snapshot);
            if (snapshot.Version == state.Version)
            {
                continue;
            }

            if (state is { Unit: RunningLoop withBuffer, RingBuffer: { } reader })
            {
                peakDetector.Read(withBuffer.RingBuffer, reader, in snapshot);
            }

            var (sinceScan, sinceTime) = (state.Version, state.Time);
            (state.Version, state.Time) = (snapshot.Version, snapshot.Time);
            if (state.GapStart is { } gap && (gap + Instant > snapshot.Time || buffer.TryAdd(state.Unit.Name, gap, noData[state.Kind])))
            {
                (state.GapStart, state.RepeatedAt) = (null, default);
            }

            var repeats = (snapshot.Time - state.RepeatedAt).Duration() >= RepeatPeriod;
            state.RepeatedAt = repeats ? snapshot.Time : state.RepeatedAt;
            var count = Pick(Recorded[state.Kind], state.Last, in snapshot, repeats, frame);
            if (state.GapStart is null)
            {
                AddPeaks(state, sinceScan, sinceTime);
            }

            if (count > 0 && (state.GapStart is not null || !buffer.TryAdd(state.Unit.Name, snapshot.Time, frame[..count])))
            {
                state.GapStart ??= snapshot.Time;
                buffer.CountDropped(count);
            }
        }
    }

    private SamplerState StateOf(RunningUnit unit) =>
        states.TryGetValue(unit, out var known) ? known
        : states.GetOrAdd(unit, new SamplerState(unit, [.. noData[(int)unit.Signals.Kind]]));

    /// <summary>Adds each peak with the time of its own scan, which lies between the previous sample and this one.</summary>
    private void AddPeaks(SamplerState state, long sinceScan, DateTime sinceTime)
    {
        var span = state.Time - sinceTime;
        if (peaks.Count == 0 || span < 2 * Instant)
        {
            return;
        }

        long Millisecond(long scan) =>
            Math.Clamp((long)span.TotalMilliseconds * (scan - sinceScan) / (state.Version - sinceScan),
                1, (long)span.TotalMilliseconds - 1);
        foreach (var together in peaks.GroupBy(peak => Millisecond(peak.Scan), peak => peak.Value).OrderBy(group => group.Key))
        {
            if (!buffer.TryAdd(state.Unit.Name, sinceTime.AddMilliseconds(together.Key), [.. together]))
            {
                buffer.CountDropped(together.Count());
            }
        }
    }

    private int Pick((Signal, int)[] signals, TrendValue[] last, in LoopSnapshot snapshot, bool picksAll, Span<TrendValue> frame)
    {
        peaks.Clear();
        var count = 0;
        for (var i = 0; i < signals.Length; i++)
        {
            var (signal, place) = signals[i];
            var (value, quality, _) = snapshot.Get(signal);
            var isMeasured = signal is { Type: SignalType.Double, Group: not SignalGroup.Settings };
            var band = isMeasured ? deadband * Math.Abs(last[i].Value) : 0;
            var peaksBefore = peaks.Count;
            if (place >= 0 && last[i].Quality != SignalQuality.NoData)
            {
                var before = last[i].Quality == SignalQuality.Waiting ? value : last[i].Value;
                peakDetector.Pick(place, before, value, isMeasured ? deadband : 0, last[i].Code, peaks);
            }

            if (picksAll || peaks.Count > peaksBefore || quality != last[i].Quality || Math.Abs(value - last[i].Value) > band)
            {
                frame[count++] = last[i] = last[i] with { Quality = quality, Value = value };
            }
        }

        return count;
    }

    private sealed class SamplerState(RunningUnit unit, TrendValue[] last)
    {
        public RunningUnit Unit => unit;

        public TrendValue[] Last => last;

        public int Kind => (int)unit.Signals.Kind;

        public RingBufferReader? RingBuffer { get; } = (unit as RunningLoop)?.RingBuffer.NewReader();

        public long Version { get; set; }

        public DateTime Time { get; set; }

        public DateTime RepeatedAt { get; set; }

        public DateTime? GapStart { get; set; }
    }
}
