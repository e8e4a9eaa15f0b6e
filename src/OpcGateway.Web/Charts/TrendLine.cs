using OpcGateway.Runtime;
using OxyPlot;

namespace OpcGateway.Web.Charts;

/// <summary>One signal, reduced to the minimum and maximum of each time interval, so that no spike is lost.</summary>
/// <param name="width">The length of an interval, in s.</param>
internal sealed class TrendLine(double width)
{
    private readonly List<Interval> stretches = [];

    public static double Drawn(double value, SignalQuality quality) =>
        quality is SignalQuality.Good or SignalQuality.Held ? value : double.NaN;

    /// <summary>A value is valid until the next one. Times must not decrease.</summary>
    public void Add(double time, double value, SignalQuality quality)
    {
        value = Drawn(value, quality);
        var index = (long)Math.Floor(time / width);
        if (stretches is [.., var last] && index <= last.Index)
        {
            stretches[^1] = new(
                last.Index, double.MinNumber(last.Least, value), double.MaxNumber(last.Most, value), value,
                last.HasGap || double.IsNaN(value));
        }
        else
        {
            stretches.Add(new(index, value, value, value, double.IsNaN(value)));
        }
    }

    /// <summary>Forgets what is before the start. A point that is not a number breaks the line.</summary>
    public List<DataPoint> Points(double from, double until)
    {
        stretches.RemoveRange(0, Math.Max(0, stretches.FindLastIndex(stretch => stretch.Index * width <= from)));
        List<DataPoint> points = [];
        for (var i = 0; i < stretches.Count; i++)
        {
            var (index, least, most, last, hasGap) = stretches[i];
            var start = Math.Max(index * width, from);
            var end = i + 1 < stretches.Count ? (stretches[i + 1].Index - 1) * width : until;
            if (hasGap && !double.IsNaN(last))
            {
                // A gap that is shorter than an interval is drawn as long as one, so that it can be seen.
                points.Add(new(start, double.NaN));
            }

            if (least < most || (hasGap && least == most && double.IsNaN(last)))
            {
                var rises = !(last - least < most - last);
                points.AddRange(new DataPoint(start, rises ? least : most), new DataPoint(start, rises ? most : least));
            }

            points.Add(new(start, last));
            if (end > start)
            {
                points.Add(new(end, last));
            }
        }

        return points;
    }

    private readonly record struct Interval(long Index, double Least, double Most, double Last, bool HasGap);
}
