using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Nodes;

/// <summary>Variables that are each read from a quick function that any thread may call, such as counters and states.</summary>
internal sealed class LiveValues(NodeFactory nodes, TimeProvider time) : ValueSource, IValueView
{
    private readonly Dictionary<VariableNode, Func<Variant>> variables = [];

    public void Add(Node parent, string name, NodeId dataType, string description, Func<Variant> read)
    {
        var variable = nodes.NewVariable(parent, name, dataType, description);
        Attach(nodes.Add(parent, Ids.HasComponent, variable, Ids.BaseDataVariableType), read);
    }

    public void Attach(VariableNode variable, Func<Variant> read)
    {
        variable.Source = this;
        variables.Add(variable, read);
    }

    public override IValueView View(IValueView? spare) => this;

    public DataValue Read(VariableNode node) => (variables[node](), node.Value) is var (value, shown) && value.Equals(shown.Value)
        ? shown
        : new(value, StatusCode.Good, time.GetUtcNow().UtcDateTime);

    public override void Refresh()
    {
        var now = time.GetUtcNow().UtcDateTime;
        foreach (var (node, read) in variables)
        {
            node.Set(new(read(), StatusCode.Good, now));
        }
    }
}
