using System.Runtime.InteropServices;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>Holds one snapshot of each source that a request reads, so that the source's values are consistent. Not thread-safe.</summary>
internal sealed class ValueViews
{
    private readonly Dictionary<ValueSource, IValueView?> taken = [];
    private readonly List<IValueView> views = [];
    private (ValueSource? Source, IValueView? View) last;

    public void BeginRequest()
    {
        taken.Clear();
        last = default;
    }

    public DataValue Read(VariableNode node)
    {
        if (node.Source is not { } source)
        {
            return node.Value;
        }

        if (source != last.Source)
        {
            last = (source, CollectionsMarshal.GetValueRefOrAddDefault(taken, source, out _) ??= Take(source, taken.Count - 1));
        }

        return last.View!.Read(node);
    }

    /// <summary>A PLC repeats the same request, so the view at the same position can usually be reused.</summary>
    private IValueView Take(ValueSource source, int place)
    {
        if (place < views.Count)
        {
            return views[place] = source.View(views[place]);
        }

        views.Add(source.View(null));
        return views[^1];
    }
}
