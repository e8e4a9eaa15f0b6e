using System.Runtime.InteropServices;
using System.Text;

namespace OpcGateway.Ua;

/// <summary>A PLC sends the same ids in every request; this turns their bytes into a NodeId with no allocation.</summary>
internal sealed class NodeIdCache
{
    private const int MaxIdLength = 128, MaxEntries = 8192;
    private readonly Dictionary<long, NodeId> ids = [];
    private NodeId lastGuid;

    /// <summary>Every request carries the session's token, which is a Guid.</summary>
    public static NodeId Get(NodeIdCache? cache, ushort namespaceIndex, Guid guid) => cache is null ? new(namespaceIndex, guid)
        : cache.lastGuid.Namespace == namespaceIndex && cache.lastGuid.Identifier is Guid last && last == guid ? cache.lastGuid
        : cache.lastGuid = new(namespaceIndex, guid);

    public static NodeId Get(NodeIdCache? cache, ushort namespaceIndex, ReadOnlySpan<byte> utf8)
    {
        if (cache is null || utf8.Length > MaxIdLength)
        {
            return new(namespaceIndex, Encoding.UTF8.GetString(utf8));
        }

        if (cache.ids.Count >= MaxEntries)
        {
            cache.ids.Clear();
        }

        // The hash is seeded per process, so a peer cannot aim for collisions. One that happens replaces the entry.
        var hash = default(HashCode);
        hash.AddBytes(utf8);
        ref var id = ref CollectionsMarshal.GetValueRefOrAddDefault(
            cache.ids, ((long)namespaceIndex << 32) | (uint)hash.ToHashCode(), out _);
        if (id.Identifier is not string text || !Ascii.Equals(utf8, text))
        {
            id = new(namespaceIndex, Encoding.UTF8.GetString(utf8));
        }

        return id;
    }
}
