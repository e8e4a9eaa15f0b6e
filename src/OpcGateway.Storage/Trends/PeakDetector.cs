using System.Globalization;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Storage.Trends;

/// <summary>
/// Finds each signal's minimum and maximum since its last sample, in a loop's ring buffer. One instance serves all loops in turn.
/// </summary>
internal sealed class PeakDetector
{
    /// <summary>The rounding error of the ring buffer, as a fraction of the value. A smaller change is not a peak.</summary>
    private const double Resolution = 1e-4;

    // Settings are left out because their changes are stored as events. Bit fields are left out because they have no minimum or maximum.
    private static readonly int[] Places =
    [
        .. RecordedChannel.All.Index()
            .Where(each => each.Item.Signal is
            { Type: SignalType.Double or SignalType.Boolean, Group: not (SignalGroup.Settings or SignalGroup.Diagnostics) })
            .Select(each => each.Index),
    ];

    private readonly (Peak Least, Peak Most)[] peaks = new (Peak, Peak)[RecordedChannel.All.Length];

    /// <summary>Reads the ring buffer up to the present scan. It discards the results of the previous loop.</summary>
    public void Read(ScanRingBuffer ringBuffer, RingBufferReader reader, in LoopSnapshot snapshot)
    {
        Array.Fill(peaks, (new(double.PositiveInfinity, 0), new(double.NegativeInfinity, 0)));
        while (reader.Version < snapshot.Version && ringBuffer.Advance(reader))
        {
            foreach (var place in Places)
            {
                if ((reader.Changed & (UInt128.One << place)) != 0 && RecordedChannel.All[place].ValueOf(reader.Codes[place]) is { } value)
                {
                    ref var peak = ref peaks[place];
                    peak.Least = value < peak.Least.Value ? new(value, reader.Version) : peak.Least;
                    peak.Most = value > peak.Most.Value ? new(value, reader.Version) : peak.Most;
                }
            }
        }
    }

    /// <summary>Adds the peaks that exceed both the previous sample and the present value by more than the deadband.</summary>
    public void Pick(int place, double before, double now, double deadband, byte code, List<(long Scan, TrendValue Value)> picked)
    {
        var (low, high, (least, most)) = (Math.Min(before, now), Math.Max(before, now), peaks[place]);
        var band = Math.Max(deadband, Resolution) * Math.Max(Math.Abs(low), Math.Abs(high));
        foreach (var peak in (ReadOnlySpan<Peak>)[least, most])
        {
            if (double.IsFinite(peak.Value) && (peak.Value < low - band || peak.Value > high + band)
                && !(least == most && picked is [.., var last] && last.Value.Code == code))
            {
                var value = double.Parse(RecordedChannel.All[place].Text(peak.Value), CultureInfo.InvariantCulture);
                picked.Add((peak.Scan, new(code, Runtime.SignalQuality.Good, value)));
            }
        }
    }

    private readonly record struct Peak(double Value, long Scan);
}
