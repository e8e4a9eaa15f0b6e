using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>A condition's variables. They mirror its last event, for clients that take no events.</summary>
internal sealed class ConditionVariables(UaServer server, Condition condition) : ValueSource
{
    public const string UnshelveTime = "ShelvingState/UnshelveTime";
    private volatile (int Slot, Node Node)[] kept = [];
    private bool isClosed;
    private UaEvent? shown;
    private double shownSeconds;

    /// <summary>
    /// Returns a member's node, and adds it to the address space on first use. Returns null once the condition is removed.
    /// </summary>
    public Node? Keep(int slot, Func<Node> add)
    {
        lock (this)
        {
            var node = kept.FirstOrDefault(member => member.Slot == slot).Node;
            if (node is null && !isClosed)
            {
                kept = [.. kept, (slot, node = add())];
            }

            return node;
        }
    }

    /// <summary>Returns the nodes that were kept.</summary>
    public IEnumerable<Node> Close()
    {
        lock (this)
        {
            isClosed = true;
            return kept.Select(member => member.Node);
        }
    }

    /// <summary>Only the monitored variables are updated. Clients typically monitor two of them, on thousands of conditions.</summary>
    public override void Refresh()
    {
        var (e, seconds) = (condition.LastEvent, Math.Ceiling(condition.UnshelveTime / 1000));
        if (e != shown || seconds != shownSeconds)
        {
            (shown, shownSeconds) = (e, seconds);
            var view = Present();
            foreach (var (_, member) in kept)
            {
                if (member is VariableNode { IsWatched: true } node && node.Source == this)
                {
                    node.Set(view.Read(node));
                }
            }
        }
    }

    public override void RefreshFor(VariableNode variable)
    {
        Refresh();
        if (!variable.IsWatched)
        {
            variable.Set(Present().Read(variable));
        }
    }

    public override IValueView View(IValueView? spare)
    {
        lock (server.Gate)
        {
            return Present();
        }
    }

    private EventView Present() => new(server.Events.ConditionMembers, condition.LastEvent, condition.UnshelveTime);

    private sealed class EventView(ConditionMembers declared, UaEvent e, double unshelveTime) : IValueView
    {
        public DataValue Read(VariableNode node)
        {
            var path = declared.PathOf(node.Slot);
            return new(path == UnshelveTime ? unshelveTime : e[path], StatusCode.Good, e["Time"].ToDateTime());
        }
    }
}
