using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>Raw values, between their bounding values if those are asked for (Part 11, 4.6 and 6.5.3).</summary>
internal sealed class RawCursor(VariableNode node, HistoryWindow window, bool withBounds) : HistoryCursor(node)
{
    private object? position;
    private DateTime lastTime = window.Range.From;
    private int returned;

    public override IStructure ReadPage(IHistory history, int limit)
    {
        var (range, size, page) = (window.Range, window.PageSize(limit, returned), new List<DataValue>());

        // A value exactly at the start time is itself the bounding value, and is returned with the other values.
        if (withBounds && returned == 0 && history.Nearest(node, range.From, later: !range.IsForward) is var bound
            && bound?.SourceTimestamp != range.From)
        {
            page.Add(bound ?? NotFound(range.From));
        }

        var room = size - page.Count;
        var values = history.ReadValues(node, range, position, room + 1);
        foreach (var value in values.Take(room))
        {
            page.Add(value.Item);
            (position, lastTime) = (value.Position, value.Item.SourceTimestamp);
        }

        IsDone = values.Count <= room && (!withBounds || page.Count < size);
        if (IsDone && withBounds)
        {
            var last = window.IsOpen ? NotFound(OneSecondOn()) : history.Nearest(node, range.Until, range.IsForward);
            page.Add(last ?? NotFound(range.Until));
        }

        returned += page.Count;
        IsDone |= window.IsOpen && returned >= window.Count;
        return new HistoryData { DataValues = [.. page] };
    }

    private static DataValue NotFound(DateTime time) => new(default, StatusCode.BadBoundNotFound, time, time);

    private DateTime OneSecondOn()
    {
        var second = window.Range.IsForward ? TimeSpan.TicksPerSecond : -TimeSpan.TicksPerSecond;
        return new(Math.Min(lastTime.Ticks + second, DateTime.MaxValue.Ticks), DateTimeKind.Utc);
    }
}
