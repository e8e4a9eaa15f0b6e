using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>
/// Caches the nodes of a connection's last Read by their position, so that a polling client needs no lookups. Not thread-safe.
/// </summary>
internal sealed class ReadNodeCache(AddressSpace space)
{
    private const int MostPlaces = 1024;
    private (NodeId Id, Node? Node)[] last = [];
    private int removals;

    public void BeginRequest(int count)
    {
        var (places, present) = (Math.Min(count, MostPlaces), space.Removals);
        if (places > last.Length || present != removals)
        {
            (last, removals) = (new (NodeId, Node?)[Math.Max(places, last.Length)], present);
        }
    }

    public Node? Find(int place, in NodeId id)
    {
        if (place < last.Length && last[place].Node is { } known && last[place].Id == id)
        {
            return known;
        }

        var node = space.Find(id);
        if (place < last.Length)
        {
            last[place] = (id, node);
        }

        return node;
    }
}
