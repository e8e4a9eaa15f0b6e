using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>Stored events through a filter (Part 11, 6.5.2).</summary>
internal sealed class EventCursor(ObjectNode notifier, HistoryWindow window, EventQuery query, string locale) : HistoryCursor(notifier)
{
    /// <summary>A filter that few events pass gets a short page after this many, so that one request's work is bounded.</summary>
    private const int MaxExamined = 50_000, Batch = 250;
    private object? position;
    private int returned;

    public override IStructure ReadPage(IHistory history, int limit)
    {
        var most = Math.Max(1, limit * ServerLimits.HistoryEvents / ServerLimits.HistoryValues);
        var size = window.PageSize(most, returned);
        var page = new List<HistoryEventFieldList>();
        var isFull = false;
        for (var examined = 0; !IsDone && !isFull && examined < MaxExamined; examined += Batch)
        {
            var batch = history.ReadEvents(notifier, window.Range, position, Batch);
            foreach (var (e, at) in batch)
            {
                if (query.Matches(e))
                {
                    isFull = page.Count == size;
                    if (isFull)
                    {
                        break;
                    }

                    page.Add(new() { EventFields = query.Select(e, locale) });
                }

                position = at;
            }

            IsDone = batch.Count < Batch && !isFull;
        }

        returned += page.Count;
        IsDone |= window.IsOpen && returned >= window.Count;
        return new HistoryEvent { Events = [.. page] };
    }
}
