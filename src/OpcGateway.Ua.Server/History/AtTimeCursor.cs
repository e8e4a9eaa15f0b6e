using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>
/// The value at each of some times (Part 11, 6.5.5), which is also the Interpolative aggregate (Part 13, 5.4.3.4).
/// Our variables are stepped, so it is the last value before that time.
/// </summary>
/// <param name="simpleBounds">If false, a value that is not Good is replaced by the last Good one, with the status Uncertain.</param>
/// <param name="now">The present time. A value for a later time is extrapolated.</param>
internal sealed class AtTimeCursor(VariableNode node, long count, Func<long, DateTime> timeOf, bool simpleBounds, DateTime now)
    : HistoryCursor(node)
{
    // The historian bit of a status code, with the info type that makes it valid (Part 4, 7.38.1).
    private const StatusCode Interpolated = (StatusCode)0x0402;
    private const int MaxPassedOver = 16;
    private long done;

    public override IStructure ReadPage(IHistory history, int limit)
    {
        var page = new DataValue[Math.Min(limit, count - done)];
        for (var i = 0; i < page.Length; i++)
        {
            page[i] = At(history, timeOf(done++));
        }

        IsDone = done == count;
        return new HistoryData { DataValues = page };
    }

    private DataValue At(IHistory history, DateTime time)
    {
        var last = history.Nearest(node, time, later: false);
        if (last is { } raw && raw.SourceTimestamp == time && (simpleBounds || raw.Status.IsGood()))
        {
            return raw;
        }

        var usable = last?.Status.IsGood() == true ? last
            : simpleBounds ? (last?.Status.IsBad() == false ? last : null)
            : history.ReadValues(node, new(time, DateTime.MinValue), null, MaxPassedOver)
                .Select(stored => (DataValue?)stored.Item).FirstOrDefault(value => value!.Value.Status.IsGood());
        var quality = last?.Status.IsGood() == true && time <= now ? StatusCode.Good : StatusCode.UncertainDataSubNormal;
        return usable is { } held ? new(held.Value, quality | Interpolated, time, time) : new(default, StatusCode.BadNoData, time, time);
    }
}
