namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// Nodes by id, for any thread to read without a lock. It is one array, since a ConcurrentDictionary that grows makes an object for each
/// entry anew: megabytes at a stroke, which no <see cref="GcThrottle"/> can slice.
/// </summary>
internal sealed class NodeIndex
{
    private const int LeastSlots = 4096;

    /// <summary>Keeps the slot of a removed node, so that a search goes on past it.</summary>
    private static readonly Node Removed = new ObjectNode(default, default);

    private readonly Lock writing = new();

    // At most half are used, and a node is in the first free one from where its id points.
    private volatile Node?[] slots = new Node?[LeastSlots];
    private int used;

    public Node? Find(NodeId id) => Search(slots, id, out _);

    public bool TryAdd(Node node)
    {
        lock (writing)
        {
            if (2 * used >= slots.Length)
            {
                Rebuild();
            }

            if (Search(slots, node.Id, out var place) is not null)
            {
                return false;
            }

            Volatile.Write(ref slots[place], node);
            used++;
            return true;
        }
    }

    public bool TryRemove(NodeId id)
    {
        lock (writing)
        {
            if (Search(slots, id, out var place) is null)
            {
                return false;
            }

            slots[place] = Removed;
            return true;
        }
    }

    /// <summary>The place is that of the node, or else the free one where it belongs.</summary>
    private static Node? Search(Node?[] slots, NodeId id, out int place)
    {
        // The multiplier spreads numeric ids, which come in runs.
        var start = (int)((ulong)((uint)id.GetHashCode() * 2654435769u) * (ulong)slots.Length >> 32);
        for (place = start; Volatile.Read(ref slots[place]) is { } node; place = place + 1 < slots.Length ? place + 1 : 0)
        {
            if (node.Id == id && node != Removed)
            {
                return node;
            }
        }

        return null;
    }

    private void Rebuild()
    {
        var living = slots.Where(node => node is not null && node != Removed);
        used = living.Count();
        var rebuilt = new Node?[Math.Max(LeastSlots, 4 * used)];
        foreach (var node in living)
        {
            Search(rebuilt, node!.Id, out var place);
            rebuilt[place] = node;
        }

        slots = rebuilt;
    }
}
