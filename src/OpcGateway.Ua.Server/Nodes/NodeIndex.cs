namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// A hash table of nodes by id, which any thread may read without a lock. It is a single array. A ConcurrentDictionary would allocate every
/// entry again when it grows, which is megabytes in one step that <see cref="GcThrottle"/> cannot divide.
/// </summary>
internal sealed class NodeIndex
{
    private const int LeastSlots = 4096;

    /// <summary>Marks the slot of a removed node, so that a search continues past it.</summary>
    private static readonly Node Removed = new ObjectNode(default, default);

    private readonly Lock writing = new();

    // Open addressing with linear probing. At most half of the slots are used.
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

    /// <summary>Gives the node's slot if it is found, and otherwise the free slot where it would be added.</summary>
    private static Node? Search(Node?[] slots, NodeId id, out int place)
    {
        // The multiplier spreads numeric ids, which are often consecutive.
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
        var present = slots.Where(node => node is not null && node != Removed);
        used = present.Count();
        var rebuilt = new Node?[Math.Max(LeastSlots, 4 * used)];
        foreach (var node in present)
        {
            Search(rebuilt, node!.Id, out var place);
            rebuilt[place] = node;
        }

        slots = rebuilt;
    }
}
