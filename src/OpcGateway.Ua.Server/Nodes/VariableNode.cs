using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Server.Nodes;

/// <summary>Part 3, 5.6.</summary>
public sealed class VariableNode(NodeId id, QualifiedName browseName, NodeId dataType) : Node(id, browseName)
{
    public const int Scalar = -1, OneDimension = 1;
    private DataValue value;

    public override NodeClass Class => NodeClass.Variable;

    public NodeId DataType => dataType;

    public int ValueRank { get; init; } = Scalar;

    /// <summary>What keeps the value up to date and takes writes. Null for a value that is set from outside.</summary>
    public ValueSource? Source { get; set; }

    /// <summary>The source's own number for this variable.</summary>
    public int Slot { get; init; }

    /// <summary>The least role that may write; null if nobody may.</summary>
    public Role? Writers { get; init; }

    public bool IsHistorizing { get; init; }

    /// <summary>In milliseconds: how often the value can change.</summary>
    public double MinimumSamplingInterval { get; init; }

    public ref readonly DataValue Value => ref value;

    internal bool IsReadable { get; set; } = true;

    /// <summary>The first of the items that monitor this value; they are linked to each other.</summary>
    internal DataItem? FirstWatcher { get; set; }

    /// <summary>Takes the value if it or its status differs, and pushes it to the items that monitor it.</summary>
    public void Set(in DataValue next)
    {
        if (next.Status == value.Status && next.Value.Equals(value.Value))
        {
            return;
        }

        value = next with { ServerTimestamp = next.SourceTimestamp };
        for (var item = FirstWatcher; item is not null; item = item.NextWatcher)
        {
            item.Push(value);
        }
    }
}

/// <summary>A write that has passed the checks of rights and type. <paramref name="Index"/> is its place in the request.</summary>
public readonly record struct ValueWrite(VariableNode Node, Variant Value, int Index);

/// <summary>Stands behind variables whose values belong together. It is called with the server's gate held, and must be quick.</summary>
public abstract class ValueSource
{
    /// <summary>How many items monitor its variables.</summary>
    public int Watchers { get; internal set; }

    internal long RefreshedFor { get; set; }

    /// <summary>Sets the variables to their present values. Called once per request that reads any, and while any is monitored.</summary>
    public abstract void Refresh();

    /// <summary>
    /// Applies one request's writes together. The response waits for the task, if there is one; it may still change results.
    /// </summary>
    public virtual Task? Write(ReadOnlySpan<ValueWrite> writes, StatusCode[] results, Identity user) =>
        throw new NotSupportedException("A source of writable variables must take writes.");
}
