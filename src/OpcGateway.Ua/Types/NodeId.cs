using System.Globalization;

namespace OpcGateway.Ua;

/// <summary>Part 3, 8.2. The default value is the null id.</summary>
public readonly struct NodeId : IEquatable<NodeId>
{
    // The number of a numeric id, and the identifier's hash code otherwise.
    private readonly uint number;

    public NodeId(ushort namespaceIndex, uint identifier) => (Namespace, number) = (namespaceIndex, identifier);

    public NodeId(ushort namespaceIndex, string identifier)
        : this(namespaceIndex, identifier, identifier.GetHashCode(StringComparison.Ordinal))
    {
    }

    public NodeId(ushort namespaceIndex, Guid identifier)
        : this(namespaceIndex, identifier, identifier.GetHashCode())
    {
    }

    public NodeId(ushort namespaceIndex, byte[] identifier)
        : this(namespaceIndex, identifier, Hash(identifier))
    {
    }

    private NodeId(ushort namespaceIndex, object identifier, int hash) =>
        (Namespace, Identifier, number) = (namespaceIndex, identifier, (uint)hash);

    public ushort Namespace { get; }

    /// <summary>A string, a Guid or a byte array; null for a numeric id.</summary>
    public object? Identifier { get; }

    public uint Number => Identifier is null ? number : 0;

    /// <summary>The number of an id in namespace 0, to switch on; 0 for any other.</summary>
    public uint Standard => Namespace == 0 ? Number : 0;

    public bool IsNull => Namespace == 0 && Identifier switch
    {
        null => number == 0,
        Guid guid => guid == Guid.Empty,
        _ => Identifier is "" or byte[] { Length: 0 },
    };

    public static implicit operator NodeId(uint standard) => new(0, standard);

    public static bool operator ==(NodeId left, NodeId right) => left.Equals(right);

    public static bool operator !=(NodeId left, NodeId right) => !left.Equals(right);

    /// <summary>Reads the identifier part of the text form (Part 6, 5.1.12): <c>i=</c>, <c>s=</c>, <c>g=</c> or <c>b=</c>.</summary>
    public static NodeId? Parse(ushort namespaceIndex, string text) => text switch
    {
        ['i', '=', .. var rest] when uint.TryParse(rest, NumberStyles.None, CultureInfo.InvariantCulture, out var i) =>
            new(namespaceIndex, i),
        ['s', '=', _, ..] => new(namespaceIndex, text[2..]),
        ['g', '=', .. var rest] when Guid.TryParse(rest, out var guid) => new(namespaceIndex, guid),
        ['b', '=', .. var rest] when System.Buffers.Text.Base64.IsValid(rest) => new(namespaceIndex, Convert.FromBase64String(rest)),
        _ => (NodeId?)null,
    };

    public bool Equals(NodeId other) => number == other.number && Namespace == other.Namespace
        && (ReferenceEquals(Identifier, other.Identifier)
            || (Identifier is byte[] left && other.Identifier is byte[] right
                ? left.SequenceEqual(right)
                : Equals(Identifier, other.Identifier)));

    public override bool Equals(object? obj) => obj is NodeId other && Equals(other);

    public override int GetHashCode() => (int)number ^ (Namespace << 20);

    public override string ToString() => (Namespace == 0 ? "" : $"ns={Namespace};") + Identifier switch
    {
        string text => $"s={text}",
        Guid guid => $"g={guid}",
        byte[] bytes => $"b={Convert.ToBase64String(bytes)}",
        _ => $"i={number}",
    };

    private static int Hash(byte[] bytes)
    {
        var hash = default(HashCode);
        hash.AddBytes(bytes);
        return hash.ToHashCode();
    }
}
