using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>The members of a condition's node, or the members of one of those members.</summary>
/// <param name="slot">The slot of that member, or <see cref="ConditionMembers.Root"/>.</param>
internal sealed class ConditionNodes(UaServer server, ConditionVariables variables, int slot) : IGeneratedMembers
{
    private ConditionMembers Declared => server.Events.ConditionMembers;

    public IEnumerable<Reference> Of(Node parent) =>
        Declared.Under(slot).Select(member => new Reference(Declared.ReferenceTo(member), Make(parent, member), IsForward: true));

    public Node? Find(Node parent, ReadOnlySpan<char> name, bool keeps) => Declared.SlotOf(slot, name) is not { } member ? null
        : keeps ? variables.Keep(member, () => server.Space.Add(Make(parent, member)))
        : Make(parent, member);

    public IEnumerable<Node> Close() => slot == ConditionMembers.Root ? variables.Close() : [];

    private Node Make(Node parent, int member)
    {
        var node = Declared.Make(parent, member, variables);
        node.Generated = Declared.Under(member).Count > 0 ? new ConditionNodes(server, variables, member) : null;
        return node;
    }
}
