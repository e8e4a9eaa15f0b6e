using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>One node's read, a page at a time. It is what a continuation point holds.</summary>
internal abstract class HistoryCursor(Node node)
{
    public Node Node => node;

    public bool IsDone { get; protected set; }

    public abstract IStructure ReadPage(IHistory history, int limit);
}

/// <summary>The times and the count of a raw or event read (Part 11, 6.5.2 and 6.5.3).</summary>
/// <param name="IsOpen">Only one time was given. The count then ends the read; otherwise it is the size of a page.</param>
internal sealed record HistoryWindow(TimeRange Range, bool IsOpen, int Count)
{
    /// <summary>Returns null unless at least two of the start time, the end time and the count are given.</summary>
    public static HistoryWindow? Of(DateTime start, DateTime end, uint count)
    {
        var (hasStart, hasEnd, most) = (start != default, end != default, count is 0 or > int.MaxValue ? int.MaxValue : (int)count);
        if (hasStart && hasEnd)
        {
            // Equal times ask for the value at that instant.
            var until = end == start && end != DateTime.MaxValue ? end.AddTicks(1) : end;
            return new(new(start, until), IsOpen: false, most);
        }

        var range = hasStart ? new TimeRange(start, DateTime.MaxValue) : new(end, DateTime.MinValue);
        return count > 0 && (hasStart || hasEnd) ? new(range, IsOpen: true, most) : null;
    }

    public int PageSize(int limit, int returned) => Math.Min(limit, IsOpen ? Count - returned : Count);
}
