using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Server.Nodes;

/// <summary>Part 3, 5.6.</summary>
public sealed class VariableNode(NodeId id, QualifiedName browseName, NodeId dataType) : Node(id, browseName)
{
    public const int Scalar = -1, OneDimension = 1;
    private DataValue value;

    // A sequence lock. It is odd while the value is being set.
    private int sequence;
    private bool isRemoved;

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

    /// <summary>The value that was last set. Any thread may read it, and never sees a partly written value.</summary>
    public DataValue Value
    {
        get
        {
            for (var spin = default(SpinWait); ; spin.SpinOnce())
            {
                var (before, copy) = (Volatile.Read(ref sequence), value);
                Volatile.ReadBarrier();
                if (before % 2 == 0 && before == sequence)
                {
                    return copy;
                }
            }
        }
    }

    public bool IsWatched => FirstWatcher is not null;

    internal bool IsReadable { get; set; } = true;

    /// <summary>The first of the items that monitor this value; they are linked to each other.</summary>
    internal DataItem? FirstWatcher { get; set; }

    /// <summary>Takes the value if it or its status differs, and pushes it to the items that monitor it.</summary>
    public void Set(in DataValue next)
    {
        if (isRemoved || (next.Status == value.Status && next.Value.Equals(value.Value)))
        {
            return;
        }

        sequence++;
        Volatile.WriteBarrier();
        value = next with { ServerTimestamp = next.SourceTimestamp };
        Volatile.Write(ref sequence, sequence + 1);
        for (var item = FirstWatcher; item is not null; item = item.NextWatcher)
        {
            item.Push(value);
        }
    }

    /// <summary>Sends the monitored items a last status when the node is removed (Part 4, 5.13.1.6).</summary>
    internal void Withdraw(DateTime now)
    {
        Set(new(default, StatusCode.BadNodeIdUnknown, now));
        isRemoved = true;
    }
}
