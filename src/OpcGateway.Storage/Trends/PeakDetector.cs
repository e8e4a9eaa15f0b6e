using System.Globalization;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Storage.Trends;

/// <summary>Finds on a loop's tape each signal's least and greatest value since its last sample. It serves all loops in turn.</summary>
internal sealed class PeakDetector
{
    /// <summary>As a share of the value: what the tape's own rounding could make of a steady one.</summary>
    private const double Resolution = 1e-4;

    // A setting's changes are all events, and a word has no order.
    private static readonly int[] Places =
    [
        .. RecordedChannel.All.Index()
            .Where(each => each.Item.Signal is
            { Type: SignalType.Double or SignalType.Boolean, Group: not (SignalGroup.Settings or SignalGroup.Diagnostics) })
            .Select(each => each.Index),
    ];

    private readonly (Peak Least, Peak Most)[] peaks = new (Peak, Peak)[RecordedChannel.All.Length];

    /// <summary>Reads on through the present scan, and forgets the loop before.</summary>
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

    /// <summary>Adds those that lie beyond both the sample before and the present value, by more than the deadband.</summary>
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
