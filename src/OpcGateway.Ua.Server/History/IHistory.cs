using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.History;

/// <summary>In either direction, <paramref name="From"/> is included and <paramref name="Until"/> is not.</summary>
public readonly record struct TimeRange(DateTime From, DateTime Until)
{
    public bool IsForward => Until > From;
}

/// <param name="Position">Distinguishes records with the same time, so that paging neither loses nor repeats one.</param>
public readonly record struct Stored<T>(T Item, object Position);

/// <summary>
/// Access to the stored history. It is called from the thread pool without the server's lock, and throws <see cref="UaException"/> if it
/// cannot read.
/// </summary>
public interface IHistory
{
    /// <summary>Values in order of source time, from the range's start or from just after a position.</summary>
    IReadOnlyList<Stored<DataValue>> ReadValues(VariableNode node, TimeRange range, object? after, int limit);

    /// <summary>The value at this time, or else the nearest one later or earlier.</summary>
    DataValue? Nearest(VariableNode node, DateTime time, bool later);

    IReadOnlyList<Stored<UaEvent>> ReadEvents(ObjectNode notifier, TimeRange range, object? after, int limit);
}
