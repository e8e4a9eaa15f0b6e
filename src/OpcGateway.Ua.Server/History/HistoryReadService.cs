using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.History;

/// <summary>HistoryRead (Part 4, 5.11.3). The reading is done on the thread pool, so that it holds up nothing else.</summary>
internal sealed class HistoryReadService(UaServer server)
{
    /// <summary>The limit for all nodes of one response together. It keeps the response below the largest message size.</summary>
    private const int ValuesPerResponse = 10 * ServerLimits.HistoryValues, BytesPerValue = 40;
    private static readonly SemaphoreSlim Readers = new(2);

    public async ValueTask<IResponse> Read(Session session, HistoryReadRequest request, Reply reply)
    {
        var history = server.History ?? throw new UaException(StatusCode.BadServiceUnsupported);
        var count = Operations.Check(request.NodesToRead.Length, ServerLimits.HistoryOperations);
        Check(request);
        var (results, cursors) = (new HistoryReadResult[count], new HistoryCursor?[count]);
        for (var i = 0; i < count; i++)
        {
            results[i] = new() { StatusCode = Open(session, request, i, out cursors[i]) };
        }

        var limit = Math.Clamp(Math.Min(ValuesPerResponse, reply.SizeLimit / BytesPerValue) / count, 1, ServerLimits.HistoryValues);
        var reads = cursors.Zip(results, (cursor, result) => (Cursor: cursor!, Result: result)).Where(read => read.Cursor is not null);
        await InTurn(session, reply, () =>
        {
            foreach (var (cursor, result) in reads)
            {
                session.ThrowIfGone(reply.Connection);
                ReadPage(cursor, history, limit, request.TimestampsToReturn, result);
            }
        });

        // Continuation points live longer than the request, so they must not hold a reference to it.
        var batch = new object();
        foreach (var (cursor, result) in reads.Where(read => !read.Cursor.IsDone && read.Result.StatusCode.IsGood()))
        {
            result.ContinuationPoint = session.HistoryPoints.Add(batch, cursor);
        }

        return new HistoryReadResponse { Results = results };
    }

    private static async Task InTurn(Session session, Reply reply, Action read)
    {
        await session.HistoryTurn.WaitAsync();
        await reply.Connection.Responses.Drained();
        await Readers.WaitAsync();
        try
        {
            await Task.Run(read);
        }
        finally
        {
            Readers.Release();
            session.HistoryTurn.Release();
        }
    }

    private static void Check(HistoryReadRequest request)
    {
        var status = request.HistoryReadDetails switch
        {
            _ when request.ReleaseContinuationPoints => StatusCode.Good,
            ReadEventDetails => StatusCode.Good,
            _ when AttributeReader.Check(request.TimestampsToReturn) == TimestampsToReturn.Neither =>
                StatusCode.BadTimestampsToReturnInvalid,
            ReadProcessedDetails details when details.AggregateType.Length != request.NodesToRead.Length =>
                StatusCode.BadAggregateListMismatch,
            null => StatusCode.BadHistoryOperationInvalid,
            _ => StatusCode.Good,
        };
        if (status != StatusCode.Good)
        {
            throw new UaException(status);
        }
    }

    private static void ReadPage(HistoryCursor cursor, IHistory history, int limit, TimestampsToReturn timestamps, HistoryReadResult result)
    {
        try
        {
            result.HistoryData = cursor.ReadPage(history, limit);
            if (result.HistoryData is HistoryData data)
            {
                foreach (ref var value in data.DataValues.AsSpan())
                {
                    value = AttributeReader.Stamp(value, timestamps, value.SourceTimestamp);
                }
            }

            var isEmpty = result.HistoryData is HistoryData { DataValues: [] } or HistoryEvent { Events: [] };
            result.StatusCode = isEmpty && cursor.IsDone ? StatusCode.GoodNoData : StatusCode.Good;
        }
        catch (UaException failure)
        {
            result.StatusCode = failure.Status;
        }
    }

    private StatusCode Open(Session session, HistoryReadRequest request, int index, out HistoryCursor? cursor)
    {
        var id = request.NodesToRead[index];
        var node = server.Space.Find(id.NodeId);
        cursor = null;
        if (id.ContinuationPoint is { Length: > 0 })
        {
            var held = session.HistoryPoints.Take(id.ContinuationPoint) is HistoryCursor found && found.Node == node ? found : null;
            cursor = request.ReleaseContinuationPoints ? null : held;
            return held is null ? StatusCode.BadContinuationPointInvalid : StatusCode.Good;
        }

        return (request.HistoryReadDetails, node) switch
        {
            (_, null) => StatusCode.BadNodeIdUnknown,
            _ when request.ReleaseContinuationPoints => StatusCode.Good,
            _ when !string.IsNullOrEmpty(id.IndexRange) =>
                IndexRange.TryParse(id.IndexRange, out _) ? StatusCode.BadIndexRangeNoData : StatusCode.BadIndexRangeInvalid,
            (ReadRawModifiedDetails { IsReadModified: false } raw, VariableNode { IsHistorizing: true } variable) =>
                OpenRaw(raw, variable, out cursor),
            (ReadProcessedDetails processed, VariableNode { IsHistorizing: true } variable) =>
                OpenProcessed(processed, index, variable, out cursor),
            (ReadAtTimeDetails times, VariableNode { IsHistorizing: true } variable) => OpenAtTimes(times, variable, out cursor),
            (ReadEventDetails events, ObjectNode { HasEventHistory: true } notifier) =>
                OpenEvents(events, notifier, session.Locale, out cursor),
            _ => StatusCode.BadHistoryOperationUnsupported,
        };
    }

    private static StatusCode OpenRaw(ReadRawModifiedDetails details, VariableNode node, out HistoryCursor? cursor)
    {
        cursor = HistoryWindow.Of(details.StartTime, details.EndTime, details.NumValuesPerNode) is { } window
            ? new RawCursor(node, window, details.ReturnBounds)
            : null;
        return cursor is null ? StatusCode.BadHistoryOperationInvalid : StatusCode.Good;
    }

    private StatusCode OpenProcessed(ReadProcessedDetails details, int index, VariableNode node, out HistoryCursor? cursor)
    {
        var (aggregate, configuration) = (details.AggregateType[index].Standard, details.AggregateConfiguration);
        var span = Math.Abs((details.EndTime - details.StartTime).Ticks);
        var (good, bad) = (configuration.PercentDataGood, configuration.PercentDataBad);
        var percentagesAgree = configuration.UseServerCapabilitiesDefaults || (good <= 100 && bad <= 100 && good + bad >= 100);
        var status = details.StartTime == default || details.EndTime == default ? StatusCode.BadInvalidTimestampArgument
            : span == 0 || !(details.ProcessingInterval >= 0) ? StatusCode.BadInvalidArgument
            : !Aggregates.Supported.Contains(aggregate) ? StatusCode.BadAggregateNotSupported
            : !percentagesAgree ? StatusCode.BadAggregateInvalidInputs
            : StatusCode.Good;
        var step = details.ProcessingInterval == 0
            ? span
            : (long)Math.Max(1, Math.Min(details.ProcessingInterval * TimeSpan.TicksPerMillisecond, span));
        var (start, stride) = (details.StartTime, details.EndTime > details.StartTime ? step : -step);
        cursor = status != StatusCode.Good ? null
            : aggregate == Ids.AggregateFunction_Interpolative
                ? new AtTimeCursor(node, ((span - 1) / step) + 1, i => start.AddTicks(i * stride), simpleBounds: false, server.Clock.Utc)
            : new ProcessedCursor(node, new(start, details.EndTime), step, aggregate, server.Clock.Utc);
        return status;
    }

    private StatusCode OpenAtTimes(ReadAtTimeDetails details, VariableNode node, out HistoryCursor? cursor)
    {
        var status = details.ReqTimes.Length == 0 ? StatusCode.BadInvalidTimestampArgument
            : details.ReqTimes.Length > ServerLimits.HistoryValues ? StatusCode.BadTooManyOperations
            : StatusCode.Good;
        cursor = status == StatusCode.Good
            ? new AtTimeCursor(node, details.ReqTimes.Length, i => details.ReqTimes[i], details.UseSimpleBounds, server.Clock.Utc)
            : null;
        return status;
    }

    private StatusCode OpenEvents(ReadEventDetails details, ObjectNode notifier, string locale, out HistoryCursor? cursor)
    {
        var window = HistoryWindow.Of(details.StartTime, details.EndTime, details.NumValuesPerNode);
        var status = EventQuery.Create(server.Space, details.Filter, out var query, out _);
        cursor = window is not null && query is not null ? new EventCursor(notifier, window, query, locale) : null;
        return window is null ? StatusCode.BadInvalidTimestampArgument : status;
    }
}
