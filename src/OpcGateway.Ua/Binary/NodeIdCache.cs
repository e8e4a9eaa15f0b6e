using System.Runtime.InteropServices;
using System.Text;

namespace OpcGateway.Ua;

/// <summary>A PLC sends the same ids in every request; this turns their bytes into a NodeId with no allocation.</summary>
internal sealed class NodeIdCache
{
    private const int MaxIdLength = 128, MaxEntries = 8192;
    private readonly List<NodeId> ids = [];
    private readonly Dictionary<long, int> places = [];
    private NodeId lastGuid;
    private int last;

    /// <summary>Every request carries the session's token, which is a Guid.</summary>
    public static NodeId Get(NodeIdCache? cache, ushort namespaceIndex, Guid guid) => cache is null ? new(namespaceIndex, guid)
        : cache.lastGuid.Namespace == namespaceIndex && cache.lastGuid.Identifier is Guid known && known == guid ? cache.lastGuid
        : cache.lastGuid = new(namespaceIndex, guid);

    public static NodeId Get(NodeIdCache? cache, ushort namespaceIndex, ReadOnlySpan<byte> utf8)
    {
        if (cache is null || utf8.Length > MaxIdLength)
        {
            return new(namespaceIndex, Encoding.UTF8.GetString(utf8));
        }

        // Ids usually come in the same order as in the first request, so the next entry is tried before a search.
        cache.last = cache.Holds(cache.last + 1, namespaceIndex, utf8) ? cache.last + 1 : cache.PlaceOf(namespaceIndex, utf8);
        return cache.ids[cache.last];
    }

    private bool Holds(int place, ushort namespaceIndex, ReadOnlySpan<byte> utf8) =>
        place < ids.Count && ids[place].Namespace == namespaceIndex && Ascii.Equals(utf8, (string?)ids[place].Identifier);

    private int PlaceOf(ushort namespaceIndex, ReadOnlySpan<byte> utf8)
    {
        if (ids.Count >= MaxEntries)
        {
            ids.Clear();
            places.Clear();
        }

        // The hash is seeded per process, so a peer cannot aim for collisions. One that happens replaces the entry.
        var hash = default(HashCode);
        hash.AddBytes(utf8);
        var key = ((long)namespaceIndex << 32) | (uint)hash.ToHashCode();
        ref var place = ref CollectionsMarshal.GetValueRefOrAddDefault(places, key, out var isKnown);
        if (!isKnown)
        {
            place = ids.Count;
            ids.Add(new(namespaceIndex, Encoding.UTF8.GetString(utf8)));
        }
        else if (!Holds(place, namespaceIndex, utf8))
        {
            ids[place] = new(namespaceIndex, Encoding.UTF8.GetString(utf8));
        }

        return place;
    }
}
