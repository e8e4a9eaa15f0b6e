using OpcGateway.Control.Signals;
using OpcGateway.Model.Events;
using OpcGateway.Model.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.History;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.History;

/// <summary>Serves HistoryRead from the database.</summary>
internal sealed class StoredHistory(HistoryReader reader, EventTranslator translator, Lock gate) : IHistory
{
    public IReadOnlyList<Stored<DataValue>> ReadValues(VariableNode node, TimeRange range, object? after, int limit) => Read(() =>
        reader.ReadSamples(UnitOf(node), SignalOf(node), Start(range, after), range.Until, Direction(range.IsForward), limit)
            .ConvertAll(sample => new Stored<DataValue>(ValueOf(node, sample), sample.Position)));

    public DataValue? Nearest(VariableNode node, DateTime time, bool later) =>
        Read(() => reader.Nearest(UnitOf(node), SignalOf(node), time, Direction(later))) is { } sample
            ? ValueOf(node, sample)
            : (DataValue?)null;

    public IReadOnlyList<Stored<UaEvent>> ReadEvents(ObjectNode notifier, TimeRange range, object? after, int limit)
    {
        // The Server object has them all; any other notifier with history is one source.
        var source = notifier.Id.Identifier as string;
        var events = Read(() => reader.ReadEvents(source, Start(range, after), range.Until, Direction(range.IsForward), limit));
        lock (gate)
        {
            return events.ConvertAll(stored => new Stored<UaEvent>(translator.Translate(stored.Event), stored.Position));
        }
    }

    private static string UnitOf(VariableNode node) => ((UnitValues)node.Source!).Unit.Name;

    private static Signal SignalOf(VariableNode node) => ((UnitValues)node.Source!).SignalOf(node);

    private static DataValue ValueOf(VariableNode node, Sample sample) =>
        SignalValues.ToDataValue(SignalOf(node), new(sample.Value, sample.Quality, sample.Time));

    private static ReadDirection Direction(bool forward) => forward ? ReadDirection.Forward : ReadDirection.Backward;

    private static HistoryPosition Start(TimeRange range, object? after) =>
        after is HistoryPosition last ? last.Next(Direction(range.IsForward)) : HistoryPosition.At(range.From, Direction(range.IsForward));

    private static T Read<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (StorageException failure)
        {
            throw new UaException(StatusCode.BadResourceUnavailable, failure.Message);
        }
    }
}
