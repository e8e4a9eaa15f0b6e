using System.Buffers;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>One aggregate for each interval of a range (Part 11, 6.5.4).</summary>
/// <param name="step">The length of an interval, in ticks.</param>
/// <param name="now">The last value is taken to hold until then, and no longer.</param>
internal sealed class ProcessedCursor(VariableNode node, TimeRange range, long step, uint aggregate, DateTime now) : HistoryCursor(node)
{
    private const int Batch = 5_000;
    private long done;

    public override IStructure ReadPage(IHistory history, int limit)
    {
        var span = Math.Abs(range.Until.Ticks - range.From.Ticks);
        var count = (int)Math.Min(limit, ((span - done - 1) / step) + 1);
        int Place(int index) => range.IsForward ? index : count - 1 - index;

        // The intervals are structs. As objects they would survive several garbage collections, and lengthen each pause.
        var intervals = ArrayPool<Aggregates>.Shared.Rent(count);
        for (var i = 0; i < count; i++, done += step)
        {
            // Going backward, an interval includes its later end and is stamped with it.
            var (length, start) = (Math.Min(step, span - done), range.From.AddTicks(range.IsForward ? done : -done));
            var first = range.IsForward ? start.Ticks : start.Ticks - length + 1;
            intervals[Place(i)] = new(first, Math.Min(first + length, DateTime.MaxValue.Ticks), start, isShort: length < step);
        }

        IsDone = done >= span;
        Fill(history, new(intervals, 0, count));
        var values = new DataValue[count];
        for (var i = 0; i < count; i++)
        {
            values[i] = intervals[Place(i)].Result(aggregate);
        }

        ArrayPool<Aggregates>.Shared.Return(intervals);
        return new HistoryData { DataValues = values };
    }

    private void Fill(IHistory history, ArraySegment<Aggregates> ascending)
    {
        var whole = new TimeRange(new(ascending[0].Start, DateTimeKind.Utc), new(ascending[^1].End, DateTimeKind.Utc));
        var held = history.Nearest(node, whole.From, later: false) ?? StatusCode.BadNoData;
        var line = new SlopedLine(ascending);
        line.Add(held);
        using var values = Values(history, whole).GetEnumerator();
        var more = values.MoveNext();
        foreach (ref var interval in ascending.AsSpan())
        {
            var since = interval.Start;
            for (; more && values.Current.SourceTimestamp.Ticks < interval.End; more = values.MoveNext())
            {
                interval.Hold(held, values.Current.SourceTimestamp.Ticks - since);
                (held, since) = (values.Current, values.Current.SourceTimestamp.Ticks);
                interval.Add(held);
                line.Add(held);
            }

            interval.Hold(held, Math.Max(0, Math.Min(interval.End, now.Ticks) - since));
        }

        // With no Good value after the range, the last one is held.
        var next = history.Nearest(node, whole.Until, later: true);
        line.Add(next?.Status.IsGood() == true ? next.Value : held with { SourceTimestamp = now });
    }

    private IEnumerable<DataValue> Values(IHistory history, TimeRange whole)
    {
        for (object? position = null; history.ReadValues(node, whole, position, Batch) is [.., var last] batch; position = last.Position)
        {
            foreach (var value in batch)
            {
                yield return value.Item;
            }
        }
    }

    /// <summary>Joins Good values with straight lines, and hands each line to the intervals that it crosses.</summary>
    private sealed class SlopedLine(ArraySegment<Aggregates> ascending)
    {
        private (long Time, double Value)? last;
        private int first;

        public void Add(in DataValue value)
        {
            if (!value.Status.IsGood())
            {
                return;
            }

            var (time, number) = (value.SourceTimestamp.Ticks, value.Value.ToDouble());
            for (var i = first; last is { } from && i < ascending.Count && ascending[i].Start < time; i++)
            {
                ascending.AsSpan()[i].Draw(from.Time, from.Value, time, number);
                first = i;
            }

            last = (time, number);
        }
    }
}
