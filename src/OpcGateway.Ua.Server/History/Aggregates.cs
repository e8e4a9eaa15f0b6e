namespace OpcGateway.Ua.Server.History;

/// <summary>
/// The sums of one interval, from tick <paramref name="start"/> up to <paramref name="end"/> (Part 13, 5.4.3). Only Good values count.
/// TimeAverage draws a line from each value to the next. TimeAverage2 holds each until the next, since all our variables are stepped.
/// </summary>
internal struct Aggregates(long start, long end, DateTime stamp, bool isShort)
{
    public static readonly uint[] Supported =
    [
        Ids.AggregateFunction_Average, Ids.AggregateFunction_TimeAverage, Ids.AggregateFunction_Minimum, Ids.AggregateFunction_Maximum,
        Ids.AggregateFunction_Count, Ids.AggregateFunction_TimeAverage2, Ids.AggregateFunction_Interpolative,
    ];

    // The historian bits of a status code, with the info type that makes them valid (Part 4, 7.38.1).
    private const StatusCode Calculated = (StatusCode)0x0401, Partial = (StatusCode)0x0404;
    private DataValue least, greatest;
    private double sum, area, slopedArea;
    private long covered, slopedCovered;
    private int count;
    private bool hasOthers;

    public readonly long Start => start;

    public readonly long End => end;

    public void Add(in DataValue value)
    {
        if (!value.Status.IsGood())
        {
            hasOthers = true;
            return;
        }

        var number = value.Value.ToDouble();
        least = count == 0 || number < least.Value.ToDouble() ? value : least;
        greatest = count == 0 || number > greatest.Value.ToDouble() ? value : greatest;
        (sum, count) = (sum + number, count + 1);
    }

    public void Hold(in DataValue value, long ticks)
    {
        if (value.Status.IsGood())
        {
            (area, covered) = (area + (value.Value.ToDouble() * ticks), covered + ticks);
        }
    }

    /// <summary>Takes the part of a straight line that lies in this interval.</summary>
    public void Draw(long from, double fromValue, long to, double toValue)
    {
        var (first, last) = (Math.Max(from, start), Math.Min(to, end));
        if (last > first)
        {
            var middle = fromValue + ((toValue - fromValue) * (first - from + ((last - first) / 2d)) / (to - from));
            (slopedArea, slopedCovered) = (slopedArea + (middle * (last - first)), slopedCovered + last - first);
        }
    }

    public readonly DataValue Result(uint aggregate) => aggregate switch
    {
        Ids.AggregateFunction_Count => Of(count, hasOthers),
        Ids.AggregateFunction_TimeAverage when slopedCovered > 0 => Of(slopedArea / slopedCovered, covered < end - start),
        Ids.AggregateFunction_TimeAverage2 when covered > 0 => Of(area / covered, covered < end - start),
        Ids.AggregateFunction_Average when count > 0 => Of(sum / count, hasOthers),
        Ids.AggregateFunction_Minimum when count > 0 => Of(least.Value, hasOthers, isRaw: least.SourceTimestamp == stamp),
        Ids.AggregateFunction_Maximum when count > 0 => Of(greatest.Value, hasOthers, isRaw: greatest.SourceTimestamp == stamp),
        _ => new(default, StatusCode.BadNoData, stamp, stamp),
    };

    private readonly DataValue Of(Variant value, bool isDegraded, bool isRaw = false)
    {
        var quality = isDegraded ? StatusCode.UncertainDataSubNormal : StatusCode.Good;
        return new(value, quality | (isRaw ? 0 : Calculated) | (isShort ? Partial : 0), stamp, stamp);
    }
}
