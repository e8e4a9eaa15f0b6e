using OpcGateway.Ua.Server.Events;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>
/// A condition's members, built from its type's declarations. They mirror its last event, for clients that take no events.
/// </summary>
internal sealed class ConditionVariables : ValueSource
{
    public const string UnshelveTime = "ShelvingState/UnshelveTime";
    private readonly List<(string Path, VariableNode Node)> variables = [];
    private readonly Condition condition;
    private UaEvent? shown;
    private double shownSeconds;

    public ConditionVariables(AddressSpace space, Condition condition, ObjectNode node)
    {
        this.condition = condition;
        List<Node> types = [];
        for (var type = node.TypeDefinition; type is not null; type = type.Supertype)
        {
            types.Add(type);
        }

        AddMembers(space, node, "", types);
    }

    public override void Refresh()
    {
        var (e, seconds) = (condition.LastEvent, Math.Ceiling(condition.UnshelveTime / 1000));
        if (e != shown || seconds != shownSeconds)
        {
            (shown, shownSeconds) = (e, seconds);
            foreach (var (path, node) in variables)
            {
                node.Set(new(path == UnshelveTime ? condition.UnshelveTime : e[path], StatusCode.Good, e["Time"].ToDateTime()));
            }
        }
    }

    /// <summary>Those with a modelling rule are members of instances; a subtype's declaration hides its supertype's.</summary>
    private void AddMembers(AddressSpace space, Node parent, string prefix, IEnumerable<Node> declarations)
    {
        var members = declarations.SelectMany(declaration => declaration.References)
            .Where(r => r is { IsForward: true, Type: Ids.HasComponent or Ids.HasProperty }
                && r.Target.References.Any(rule => rule.Type == Ids.HasModellingRule))
            .DistinctBy(r => r.Target.BrowseName).ToList();
        foreach (var (reference, declared, _) in members)
        {
            var (id, path) = (AddressSpace.MemberId(parent, declared.BrowseName.Name!), prefix + declared.BrowseName.Name);
            Node member = declared switch
            {
                VariableNode v when parent is MethodNode => new VariableNode(id, v.BrowseName, v.DataType) { ValueRank = v.ValueRank },
                VariableNode v => new VariableNode(id, v.BrowseName, v.DataType) { Source = this },
                MethodNode m => new MethodNode(id, m.BrowseName) { Inputs = m.Inputs, Body = ConditionMethods.BodyOf(space, m) },
                _ => new ObjectNode(id, declared.BrowseName),
            };
            space.Add(parent, reference, member, declared.TypeDefinition?.Id ?? default);
            if (member is VariableNode variable)
            {
                variable.Set(((VariableNode)declared).Value);
                if (variable.Source == this)
                {
                    variables.Add((path, variable));
                }
            }

            AddMembers(space, member, path + "/", [declared]);
        }
    }
}
