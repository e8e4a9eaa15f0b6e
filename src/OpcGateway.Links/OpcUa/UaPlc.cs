using System.Diagnostics;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.OpcUa;

/// <summary>
/// A PLC's OPC UA server. It is polled: PLCs sample subscriptions slowly and have few to give, while one Read gives values that
/// belong together and shows that the PLC is there.
/// </summary>
internal sealed class UaPlc(UaSession session) : IPlc
{
    private static readonly TimeSpan ReviewInterval = TimeSpan.FromSeconds(1);
    private readonly Dictionary<Tag, NodeId> nodes = [];
    private long? reviewedAt;

    /// <summary>Once a second, it also looks again at the bad tags: a download to the PLC may have added or retyped them.</summary>
    public void Prepare(Tag[] tags)
    {
        if (reviewedAt is { } last && Stopwatch.GetElapsedTime(last) < ReviewInterval)
        {
            return;
        }

        var haveMoved = session.Review();
        Resolve([.. tags.Where(tag => haveMoved || tag.Type is null || tag.Fault is not null)]);
        reviewedAt = Stopwatch.GetTimestamp();
    }

    public void Read(Tag[] tags)
    {
        var usable = Array.FindAll(tags, tag => tag.Type is not null);
        var asked = Tag.Now;
        var values = session.Read(Array.ConvertAll(usable, tag => UaSession.Attribute(nodes[tag], AttributeId.Value)));
        var time = (asked + Tag.Now) / 2;
        foreach (var (tag, value) in usable.Zip(values))
        {
            var isKnown = value.Status.IsGood() && !value.Value.IsArray && UaTypes.ToPlc(value.Value.Type) is not null;
            (tag.Raw, tag.Time) = (isKnown ? value.Value.ToDouble() : double.NaN, time);

            // A tag that is to be written need not have a value yet, nor be readable.
            tag.Fault = isKnown || tag.IsWritten ? null : value.Status.IsGood() ? "it holds no number" : $"its status is {value.Status}";
        }
    }

    public void Write(Tag[] tags)
    {
        // The value alone: PLCs refuse a status or a timestamp.
        var due = Array.FindAll(tags, tag => tag.IsDue);
        var results = session.Write(Array.ConvertAll(due, tag => new WriteValue
        {
            NodeId = nodes[tag],
            AttributeId = (uint)AttributeId.Value,
            Value = new(Variant.Saturate(UaTypes.ToUa(tag.Type!.Value), tag.Raw)),
        }));
        foreach (var (tag, result) in due.Zip(results))
        {
            tag.Fault = result.IsGood() ? null : $"the PLC refuses the write with {result}";
        }
    }

    public void Dispose() => session.Dispose();

    private static string? Unfit(Tag tag, NodeFacts node, out PlcType? type)
    {
        type = node.Type == BuiltInType.Null ? tag.Map.Type : UaTypes.ToPlc(node.Type);
        return node.Status == StatusCode.BadAttributeIdInvalid ? "it is not a variable"
            : !node.Status.IsGood() ? $"the PLC answers {node.Status}"
            : node.Value.Value.IsArray ? "it is an array: map one of its elements"
            : type is null && node.Type == BuiltInType.Null ? $"it has no value ({node.Value.Status}) to tell its type by"
            : type is not { } known ? $"it is a {node.Type}, not a number"
            : tag.Map.Type is { } stated && stated != known ? $"it is {known.Name()}, not {stated.Name()}"
            : tag.IsWritten && !node.IsWritable ? "this user may not write it"
            : tag.Map.Mismatch(known);
    }

    private void Resolve(Tag[] tags)
    {
        List<Tag> found = [];
        foreach (var tag in tags)
        {
            var address = ((UaAddress)tag.Map.Address).Node;
            if (address.Resolve(session.Namespaces) is { } node)
            {
                nodes[tag] = node;
                found.Add(tag);
            }
            else
            {
                (tag.Type, tag.Fault) = (null, $"the PLC has no namespace {address.NamespaceUri}");
            }
        }

        foreach (var (tag, node) in found.Zip(NodeFacts.Read(session, [.. found.Select(tag => nodes[tag])])))
        {
            var fault = Unfit(tag, node, out var type);

            // A write that the PLC refused stays a fault until it takes one.
            tag.Fault = fault ?? (tag.IsDue ? tag.Fault : null);
            tag.Type = fault is null ? type : null;
        }
    }
}
