using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Nodes;

/// <summary>Arguments are scalars, so that a PLC can call every method.</summary>
internal static class Arguments
{
    public static Argument Number(string name, string description) => Of(name, Ids.Double, description);

    public static Argument Text(string name, string description) => Of(name, Ids.String, description);

    public static Argument Flag(string name, string description) => Of(name, Ids.Boolean, description);

    public static Argument Of(string name, uint type, string description) =>
        new() { Name = name, DataType = type, ValueRank = VariableNode.Scalar, Description = new(description) };
}
