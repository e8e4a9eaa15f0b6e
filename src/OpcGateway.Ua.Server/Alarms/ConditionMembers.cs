using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>The members that AlarmConditionType and its supertypes declare, worked out once for all conditions.</summary>
public sealed class ConditionMembers
{
    /// <summary>The slot number that means the condition itself, and not one of its members.</summary>
    internal const int Root = -1;

    private readonly AddressSpace space;
    private readonly List<(List<int> Under, uint Reference, Node Declared, string Path, bool IsMandatory)> members = [];
    private readonly List<int> topmost = [];

    internal ConditionMembers(AddressSpace space)
    {
        this.space = space;
        List<Node> types = [];
        for (var type = (TypeNode?)space[Ids.AlarmConditionType]; type is not null; type = type.Supertype)
        {
            types.Add(type);
        }

        Collect(Root, "", types);
    }

    /// <summary>Adds the mandatory members to a condition that is declared in an object type.</summary>
    public void Declare(Node condition) => Declare(condition, Root);

    /// <summary>The event field that the variable with this slot shows.</summary>
    internal string PathOf(int slot) => members[slot].Path;

    internal uint ReferenceTo(int slot) => members[slot].Reference;

    /// <summary>The slots of a member's own members.</summary>
    internal List<int> Under(int slot) => slot == Root ? topmost : members[slot].Under;

    internal int? SlotOf(int parent, ReadOnlySpan<char> name)
    {
        foreach (var slot in Under(parent))
        {
            if (name.SequenceEqual(members[slot].Declared.BrowseName.Name))
            {
                return slot;
            }
        }

        return null;
    }

    /// <summary>Creates a member with a reference to its parent. It is not yet added to the parent or to the address space.</summary>
    internal Node Make(Node parent, int slot, ValueSource source)
    {
        var (member, declared) = (Create(parent, slot, source), members[slot].Declared);
        member.LinkBack(ReferenceTo(slot), parent);
        if (declared.TypeDefinition is { } type)
        {
            member.Link(Ids.HasTypeDefinition, type);
        }

        return member;
    }

    private void Declare(Node parent, int above)
    {
        foreach (var slot in Under(above).Where(slot => members[slot].IsMandatory))
        {
            var type = members[slot].Declared.TypeDefinition?.Id ?? default;
            var member = space.Add(parent, ReferenceTo(slot), Create(parent, slot, null), type);
            Declare(member, slot);
            member.Link(Ids.HasModellingRule, space[Ids.ModellingRule_Mandatory]);
        }
    }

    /// <param name="source">Null for a declaration.</param>
    private Node Create(Node parent, int slot, ValueSource? source)
    {
        var declared = members[slot].Declared;
        var id = AddressSpace.MemberId(parent, declared.BrowseName.Name!);
        Node member = declared switch
        {
            VariableNode v when parent is MethodNode => new VariableNode(id, v.BrowseName, v.DataType) { ValueRank = v.ValueRank },
            VariableNode v => new VariableNode(id, v.BrowseName, v.DataType) { Source = source, Slot = slot },
            MethodNode m =>
                new MethodNode(id, m.BrowseName) { Inputs = m.Inputs, Body = source is null ? null : ConditionMethods.BodyOf(space, m) },
            _ => new ObjectNode(id, declared.BrowseName),
        };
        (member as VariableNode)?.Set(((VariableNode)declared).Value);
        return member;
    }

    /// <summary>Those with a modelling rule are members of instances; a subtype's declaration hides its supertype's.</summary>
    private void Collect(int parent, string prefix, IEnumerable<Node> declarations)
    {
        var found = declarations.SelectMany(declaration => declaration.References)
            .Where(r => r is { IsForward: true, Type: Ids.HasComponent or Ids.HasProperty }
                && r.Target.References.Any(rule => rule.Type == Ids.HasModellingRule))
            .DistinctBy(r => r.Target.BrowseName);
        foreach (var (reference, declared, _) in found)
        {
            var must = declared.References.Any(rule => rule.Target.Id == Ids.ModellingRule_Mandatory);
            Under(parent).Add(members.Count);
            members.Add(([], reference, declared, prefix + declared.BrowseName.Name, must));
            Collect(members.Count - 1, members[^1].Path + "/", [declared]);
        }
    }
}
