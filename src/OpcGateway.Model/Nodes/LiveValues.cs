using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Nodes;

/// <summary>Variables that are each read from a quick function, such as counters and states.</summary>
internal sealed class LiveValues(NodeFactory nodes, TimeProvider time) : ValueSource
{
    private readonly List<(VariableNode Node, Func<Variant> Read)> variables = [];

    public void Add(Node parent, string name, NodeId dataType, string description, Func<Variant> read)
    {
        var variable = nodes.NewVariable(parent, name, dataType, description);
        nodes.Add(parent, Ids.HasComponent, variable, Ids.BaseDataVariableType);
        variable.Source = this;
        variables.Add((variable, read));
    }

    public override void Refresh()
    {
        var now = time.GetUtcNow().UtcDateTime;
        foreach (var (node, read) in variables)
        {
            node.Set(new(read(), StatusCode.Good, now));
        }
    }
}
