using System.Globalization;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.OpcUa;

/// <summary>Where a tag's value is on one session: a whole node, an element of it, or a member of either.</summary>
internal sealed record ResolvedUaAddress(NodeId Node)
{
    /// <summary>The index into the node's array, if any.</summary>
    public int? Index { get; private init; }

    /// <summary>The path within the structure, whose type is <see cref="DataType"/>.</summary>
    public string? Member { get; private init; }

    public NodeId DataType { get; private init; }

    /// <summary>The index range to send. Null if the whole value is transferred, which includes servers that ignore ranges.</summary>
    public string? Range { get; private init; }

    /// <summary>The array or structure that has to be written as a whole. Null if the tag's value can be written by itself.</summary>
    public (NodeId Node, string? Range)? Whole => Member is not null || (Index is not null && Range is null) ? (Node, Range) : null;

    public ReadValueId ToRead => UaSession.Attribute(Node, AttributeId.Value) with { IndexRange = Range };

    /// <exception cref="FormatException">With the cause, if the node has no such part.</exception>
    public static ResolvedUaAddress Find(UaSession session, NodeId node, UaAddress address, VariableInfo facts)
    {
        var place = new ResolvedUaAddress(node) { Member = address.Member, DataType = facts.DataType };
        var value = facts.Value.Value;
        if (address is { Index: null, Member: null } || !facts.Status.IsGood())
        {
            return place;
        }

        if (!facts.Value.Status.IsGood())
        {
            throw new FormatException($"its status is {facts.Value.Status}");
        }

        if (ElementsOf(value) is not { } elements || address.Index is not { } index)
        {
            return value.IsArray ? throw new FormatException("it is an array: give an index")
                : address.Member is null ? throw new FormatException("it is not an array")
                : place with { Member = address.Index is null ? address.Member : $"{address.Member}[{address.Index}]" };
        }

        if (value.Dimensions?.Length > 1 || index >= elements.Length)
        {
            throw new FormatException(index < elements.Length ? "it has more than one dimension" : $"it has {elements.Length} elements");
        }

        place = place with { Index = index, Range = index.ToString(CultureInfo.InvariantCulture) };
        return ElementsOf(session.Read([place.ToRead])[0].Value) is [_] ? place : place with { Range = null };
    }

    /// <summary>The node's value, or its element, from what was read.</summary>
    /// <param name="isWhole">True if the value was read without the index range.</param>
    public Variant Element(Variant read, bool isWhole = false) => Index is not { } index ? read
        : ElementsOf(read) is { } elements && (isWhole || Range is null ? index : 0) is var at && at < elements.Length ? elements[at]
        : throw new FormatException($"it has no element {index}");

    /// <exception cref="FormatException">With the cause.</exception>
    public StructureMember MemberOf(Dictionary<string, StructureMember> members) => members.TryGetValue(Member!, out var member)
        ? member
        : throw new FormatException($"it has no member {Member}, but {string.Join(", ", members.Keys.Take(12))}");

    /// <summary>Writes only the value, because PLCs refuse a write with a status or a timestamp.</summary>
    public WriteValue ToWrite(Variant value) => new()
    {
        NodeId = Node,
        AttributeId = (uint)AttributeId.Value,
        IndexRange = Range,
        Value = new(Range is null ? value : Variant.Array(value.Type, [value])),
    };

    /// <summary>An array of bytes may travel as a ByteString.</summary>
    public static Variant[]? ElementsOf(Variant value) =>
        value.Content is byte[] bytes ? Array.ConvertAll(bytes, each => (Variant)each) : value.Elements;
}
