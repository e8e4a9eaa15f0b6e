using System.Globalization;

namespace OpcGateway.Ua.Client;

/// <summary>A node id as text (Part 6, 5.1.12). With <c>nsu=</c> it holds when the server's namespace indexes move.</summary>
/// <param name="Id">Its namespace index counts only if there is no URI.</param>
public readonly record struct NodeAddress(string? NamespaceUri, NodeId Id)
{
    public static NodeAddress? Parse(string text)
    {
        var end = text.IndexOf(';');
        var (uri, index, identifier) = text switch
        {
            ['n', 's', 'u', '=', ..] when end > 4 => (Unescape(text[4..end]), (ushort)0, text[(end + 1)..]),
            ['n', 's', '=', ..]
                when end > 3 && ushort.TryParse(text.AsSpan(3..end), NumberStyles.None, CultureInfo.InvariantCulture, out var i) =>
                (null, i, text[(end + 1)..]),
            _ => ((string?)null, (ushort)0, text),
        };
        return NodeId.Parse(index, identifier) is { } id ? new(uri, id) : null;
    }

    public static NodeAddress Of(NodeId id, IReadOnlyList<string> namespaces) =>
        id.Namespace > 0 && id.Namespace < namespaces.Count ? new(namespaces[id.Namespace], InNamespace(id, 0)) : new(null, id);

    /// <summary>Null if the server has no such namespace.</summary>
    public NodeId? Resolve(string[] namespaces) => NamespaceUri is null ? Id
        : Array.IndexOf(namespaces, NamespaceUri) is >= 0 and <= ushort.MaxValue and var index ? InNamespace(Id, (ushort)index)
        : (NodeId?)null;

    public override string ToString() =>
        NamespaceUri is null ? Id.ToString() : $"nsu={NamespaceUri.Replace("%", "%25").Replace(";", "%3B")};{Id}";

    // Only these two are escaped. Any other sequence belongs to the URI as the server spells it.
    private static string Unescape(string uri) => uri.Replace("%3B", ";", StringComparison.OrdinalIgnoreCase).Replace("%25", "%");

    private static NodeId InNamespace(NodeId id, ushort index) => id.Identifier switch
    {
        string text => new(index, text),
        Guid guid => new(index, guid),
        byte[] bytes => new(index, bytes),
        _ => new(index, id.Number),
    };
}
