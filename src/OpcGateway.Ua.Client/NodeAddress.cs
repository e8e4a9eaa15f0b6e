using System.Globalization;

namespace OpcGateway.Ua.Client;

/// <summary>A node id as text (Part 6, 5.1.12). With <c>nsu=</c> it stays valid when the server's namespace indexes change.</summary>
/// <param name="Id">Its namespace index counts only if there is no URI.</param>
public readonly record struct NodeAddress(string? NamespaceUri, NodeId Id)
{
    public static NodeAddress? Parse(string text)
    {
        var end = text.IndexOf(';');
        var (prefix, identifier) = text is ['n', 's', ..] && end > 0 ? (text[..end], text[(end + 1)..]) : ("", text);
        return prefix switch
        {
            "" => At(null, 0),
            ['n', 's', 'u', '=', _, ..] => At(Unescape(prefix[4..]), 0),
            ['n', 's', '=', .. var digits] when ushort.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var index) =>
                At(null, index),
            _ => null,
        };

        NodeAddress? At(string? uri, ushort index) => NodeId.Parse(index, identifier) is { } id ? new(uri, id) : null;
    }

    public static NodeAddress Of(NodeId id, IReadOnlyList<string> namespaces) =>
        id.Namespace > 0 && id.Namespace < namespaces.Count ? new(namespaces[id.Namespace], InNamespace(id, 0)) : new(null, id);

    /// <summary>Null if the server has no such namespace.</summary>
    public NodeId? Resolve(string[] namespaces)
    {
        if (NamespaceUri is null)
        {
            return Id;
        }

        var index = Array.IndexOf(namespaces, NamespaceUri);
        return index is >= 0 and <= ushort.MaxValue ? InNamespace(Id, (ushort)index) : (NodeId?)null;
    }

    public override string ToString() =>
        NamespaceUri is null ? Id.ToString() : $"nsu={NamespaceUri.Replace("%", "%25").Replace(";", "%3B")};{Id}";

    // Only these two characters are escaped. Any other % sequence is part of the URI as the server spells it.
    private static string Unescape(string uri) => uri.Replace("%3B", ";", StringComparison.OrdinalIgnoreCase).Replace("%25", "%");

    private static NodeId InNamespace(NodeId id, ushort index) => id.Identifier switch
    {
        string text => new(index, text),
        Guid guid => new(index, guid),
        byte[] bytes => new(index, bytes),
        _ => new(index, id.Number),
    };
}
