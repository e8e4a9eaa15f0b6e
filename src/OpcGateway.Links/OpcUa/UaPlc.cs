using System.Diagnostics;
using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.OpcUa;

/// <summary>
/// A connection to a PLC's OPC UA server. It is polled, because PLCs offer few subscriptions and sample them slowly. One Read also gives
/// consistent values, and shows that the PLC is reachable.
/// </summary>
internal sealed class UaPlc(UaSession session) : IPlc
{
    private static readonly TimeSpan RecheckInterval = TimeSpan.FromSeconds(1);
    private readonly StructureReader structures = new(session);
    private readonly Dictionary<Tag, ResolvedUaAddress> places = [];
    private readonly Dictionary<(NodeId, string?), ICompositeValue> written = [];
    private long? checkedAt;

    /// <summary>Once a second, it also looks again at the bad tags: a download to the PLC may have added or retyped them.</summary>
    public void Prepare(Tag[] tags)
    {
        if (checkedAt is { } last && Stopwatch.GetElapsedTime(last) < RecheckInterval)
        {
            return;
        }

        var haveMoved = session.CheckServer();
        var unresolved = tags.Where(tag => haveMoved || tag.Type is null || tag.Fault is not null).ToList();

        // Tags that are parts of the same node are always resolved together.
        var wholes = unresolved.Select(AddressOf).Where(address => address is not { Member: null, Index: null })
            .Select(address => address.Node).ToHashSet();
        Resolve([.. unresolved.Union(tags.Where(tag => wholes.Contains(AddressOf(tag).Node)))]);
        checkedAt = Stopwatch.GetTimestamp();
    }

    public void Read(Tag[] tags)
    {
        var usable = Array.FindAll(tags, tag => tag.Type is not null);
        var asked = Tag.Now;
        ReadValueId[] distinct = [.. usable.Select(tag => places[tag].ToRead).Distinct()];
        var values = distinct.Zip(session.Read(distinct)).ToDictionary();
        var time = (asked + Tag.Now) / 2;
        foreach (var tag in usable)
        {
            var fault = ReadNumber(places[tag], values[places[tag].ToRead], out var number);

            // A tag that is to be written need not have a value yet, nor be readable.
            (tag.Raw, tag.Time, tag.Fault) = (number, time, tag.IsWritten ? null : fault);
        }
    }

    public void Write(Tag[] tags)
    {
        var targets = tags.Where(tag => tag.IsDue)
            .GroupBy(tag => places[tag].Whole is { } whole ? written[whole] : (object)tag).ToArray();
        var results = session.Write(Array.ConvertAll(targets, target =>
        {
            var whole = target.Key as ICompositeValue;
            foreach (var tag in target)
            {
                whole?.Set(places[tag], NumberOf(tag));
            }

            return places[target.First()].ToWrite(whole?.Value ?? NumberOf(target.First()));
        }));
        foreach (var (target, result) in targets.Zip(results))
        {
            foreach (var tag in target)
            {
                tag.Fault = result.IsGood() ? null : $"the PLC refuses the write with {result}";
            }
        }
    }

    public void Dispose() => session.Dispose();

    private static UaAddress AddressOf(Tag tag) => (UaAddress)tag.Map.Address;

    private static Variant NumberOf(Tag tag) => Variant.Saturate(UaTypes.ToUa(tag.Type!.Value), tag.Raw);

    private static IStructure StructureOf(Variant value) =>
        value.Content as IStructure ?? throw new FormatException("it is not a structure");

    private static string? CheckNode(Tag tag, VariableInfo node, out PlcType? type)
    {
        type = node.Type == BuiltInType.Null ? tag.Map.Type : UaTypes.ToPlc(node.Type);
        return node.Status == StatusCode.BadAttributeIdInvalid ? "it is not a variable"
            : !node.Status.IsGood() ? $"the PLC answers {node.Status}"
            : node.Value.Value.IsArray ? "it is an array: give an index"
            : type is null && node.Type == BuiltInType.Null ? $"it has no value ({node.Value.Status}) to tell its type by"
            : type is not { } known ? $"it is a {node.Type}, not a number"
            : tag.Map.Type is { } stated && stated != known ? $"it is {known.Name()}, not {stated.Name()}"
            : tag.IsWritten && !node.IsWritable ? "this user may not write it"
            : tag.Map.Mismatch(known);
    }

    private string? ReadNumber(ResolvedUaAddress place, DataValue read, out double number)
    {
        number = double.NaN;
        try
        {
            var value = read.Status.IsGood() ? place.Element(read.Value) : throw new FormatException($"its status is {read.Status}");
            value = place.Member is null ? value : place.MemberOf(structures.Members(place.DataType, StructureOf(value))).Value;
            number = !value.IsArray && UaTypes.ToPlc(value.Type) is not null
                ? value.ToDouble()
                : throw new FormatException("it holds no number");
            return null;
        }
        catch (FormatException fault)
        {
            return fault.Message;
        }
    }

    private void Resolve(Tag[] tags)
    {
        List<(Tag Tag, NodeId Node)> found = [];
        foreach (var tag in tags)
        {
            places.Remove(tag);
            if (AddressOf(tag).Node.Resolve(session.Namespaces) is { } node)
            {
                found.Add((tag, node));
            }
            else
            {
                (tag.Type, tag.Fault) = (null, $"the PLC has no namespace {AddressOf(tag).Node.NamespaceUri}");
            }
        }

        var facts = VariableInfo.Read(session, [.. found.Select(each => each.Node)]);
        if (tags.Any(tag => AddressOf(tag).Member is not null))
        {
            structures.ClearCache();
        }

        foreach (var ((tag, node), whole) in found.Zip(facts))
        {
            Try(tag, () => places[tag] = ResolvedUaAddress.Find(session, node, AddressOf(tag), whole));
        }

        foreach (var ((tag, _), whole) in found.Zip(facts).Where(each => places.ContainsKey(each.First.Tag)))
        {
            Try(tag, () =>
            {
                var fault = CheckNode(tag, whole.Status.IsGood() ? PartOf(tag, whole) : whole, out var type);

                // A write that the PLC refused stays a fault until the PLC accepts a write.
                tag.Fault = fault ?? (tag.IsDue ? tag.Fault : null);
                tag.Type = fault is null ? type : null;
            });
        }

        static void Try(Tag tag, Action step)
        {
            try
            {
                step();
            }
            catch (FormatException fault)
            {
                (tag.Type, tag.Fault) = (null, fault.Message);
            }
        }
    }

    /// <summary>Describes the tag's element or member as if it were a node of its own.</summary>
    private VariableInfo PartOf(Tag tag, VariableInfo whole)
    {
        var place = places[tag];
        if (place is { Index: null, Member: null })
        {
            return whole;
        }

        if (tag.IsWritten && place is { Index: not null, Range: null, Member: not null })
        {
            throw new FormatException("the PLC cannot address one element of it, so a write would replace the whole array");
        }

        var value = place.Element(whole.Value.Value, isWhole: true);
        var siblings = places.Where(other => other.Key.IsWritten && other.Value.Whole == place.Whole).Select(other => other.Value);
        if (place.Member is not null)
        {
            var structure = StructureOf(value);
            var members = structures.Members(place.DataType, structure);
            value = place.MemberOf(members).Value;
            if (tag.IsWritten)
            {
                written[place.Whole!.Value] = new WrittenStructure(structure, members, siblings.Select(other => other.Member ?? ""));
            }
        }
        else if (tag.IsWritten && place.Whole is { } array)
        {
            written[array] = new WrittenArray(whole.Value.Value, siblings.Select(other => other.Index ?? -1));
        }

        return whole with { Type = value.Type, Value = new(value) };
    }
}
