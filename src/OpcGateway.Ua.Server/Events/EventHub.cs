using System.Collections.Concurrent;
using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Server.Events;

/// <summary>Delivers events to the items that monitor their source or a notifier above it. Guarded by the server's lock.</summary>
public sealed class EventHub(UaServer server)
{
    private readonly Dictionary<Node, HashSet<EventItem>> watchers = [];
    private readonly ConcurrentDictionary<NodeId, Condition> conditions = [];
    private UaEvent[]? retained;

    public ConditionMembers ConditionMembers { get; } = new(server.Space);

    /// <summary>How many conditions there may be, if their owner builds them only when they are needed.</summary>
    public int DeclaredConditions { get; set; }

    internal int ConditionCount => Math.Max(conditions.Count, DeclaredConditions);

    internal HashSet<Condition> Shelved { get; } = [];

    public void Raise(UaEvent e)
    {
        retained = e.ConditionId.IsNull ? retained : null;
        foreach (var notifier in watchers.Count == 0 ? [] : NotifiersOf(e.Source))
        {
            foreach (var item in watchers.GetValueOrDefault(notifier) ?? [])
            {
                item.Offer(e);
            }
        }
    }

    public void Remove(Condition condition)
    {
        conditions.TryRemove(condition.Id, out _);
        Shelved.Remove(condition);
        retained = null;
    }

    internal bool Reaches(UaEvent e, Node notifier) => notifier.Id == Ids.Server || NotifiersOf(e.Source).Contains(notifier);

    /// <summary>The source, the Server object, and all between them.</summary>
    private HashSet<Node> NotifiersOf(Node source)
    {
        HashSet<Node> found = [server.Space[Ids.Server]];
        AddWithParents(source);
        return found;

        void AddWithParents(Node node)
        {
            foreach (var reference in found.Add(node) ? node.KnownReferences : ArraySegment<Reference>.Empty)
            {
                if (reference is { IsForward: false, Type: Ids.HasNotifier or Ids.HasEventSource })
                {
                    AddWithParents(reference.Target);
                }
            }
        }
    }

    /// <summary>A condition that is not retained may be added without the lock.</summary>
    internal void Add(Condition condition)
    {
        conditions[condition.Id] = condition;
        if (condition.IsRetained)
        {
            retained = null;
        }
    }

    /// <summary>Returns the condition that this node is, or that owns this ShelvingState node.</summary>
    internal Condition? ConditionOf(Node node)
    {
        var isShelvingState = node.TypeDefinition?.Id == Ids.ShelvedStateMachineType;
        var owner = isShelvingState ? node.KnownReferences.FirstOrDefault(reference => !reference.IsForward).Target : node;
        return owner is null ? null : conditions.GetValueOrDefault(owner.Id);
    }

    internal void Watch(EventItem item, bool on)
    {
        if (!watchers.TryGetValue(item.Node, out var items))
        {
            watchers.Add(item.Node, items = []);
        }

        if (on)
        {
            items.Add(item);
        }
        else
        {
            items.Remove(item);
        }
    }

    /// <summary>Sends these items the last event of each retained condition again (Part 9, 5.5.7).</summary>
    internal void Refresh(EventItem[] items)
    {
        retained ??= [.. conditions.Values.Where(each => each.IsRetained).OrderBy(each => each.Order).Select(each => each.LastEvent)];
        var start = SystemEvent(Ids.RefreshStartEventType, "Refresh started.");
        var end = SystemEvent(Ids.RefreshEndEventType, "Refresh ended.");
        foreach (var item in items)
        {
            item.Refresh(start, retained, end);
        }
    }

    internal UaEvent SystemEvent(uint type, string message) =>
        new((TypeNode)server.Space[type], server.Space[Ids.Server], Guid.NewGuid(), server.Clock.Utc, severity: 100, new(message));

    internal void ExpireShelving(double now)
    {
        foreach (var condition in Shelved)
        {
            condition.ExpireShelving(now);
        }
    }
}
