using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Nodes;

/// <summary>A write that has passed the checks of rights and type. <paramref name="Index"/> is its place in the request.</summary>
public readonly record struct ValueWrite(VariableNode Node, Variant Value, int Index);

/// <summary>Supplies a group of variables whose values must be consistent with each other.</summary>
public abstract class ValueSource
{
    private bool isListed;

    /// <summary>How many items monitor its variables.</summary>
    public int Watchers { get; internal set; }

    /// <summary>Sets the variables to their present values, while any is monitored. Called with the server's lock held.</summary>
    public abstract void Refresh();

    /// <summary>As <see cref="Refresh"/>, before an item starts to monitor this variable.</summary>
    public virtual void RefreshFor(VariableNode variable) => Refresh();

    /// <summary>The present values for one Read, which calls it once, without the server's lock.</summary>
    /// <param name="spare">A view from an earlier request that may be reused. It may belong to another source.</param>
    public abstract IValueView View(IValueView? spare);

    /// <summary>
    /// Applies one request's writes together. Any thread calls it, without the server's lock. The response waits for the task, if
    /// there is one. The task may still change results.
    /// </summary>
    public virtual Task? Write(ReadOnlySpan<ValueWrite> writes, StatusCode[] results, Identity user) =>
        throw new NotSupportedException("A source of writable variables must take writes.");

    /// <summary>Marks the source as queued in the <see cref="Backlog"/>, or as not queued. Returns true if the mark has changed.</summary>
    internal bool SetListed(bool listed) => Interlocked.Exchange(ref isListed, listed) != listed;
}

public interface IValueView
{
    DataValue Read(VariableNode node);
}
