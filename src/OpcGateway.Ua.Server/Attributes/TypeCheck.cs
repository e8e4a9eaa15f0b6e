using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>Whether a value from a client fits a scalar variable or argument.</summary>
internal static class TypeCheck
{
    /// <summary>Unless types are strict, a number of another type is converted when that loses nothing: PLCs send REAL.</summary>
    public static bool TryFit(UaServer server, NodeId dataType, Variant value, out Variant fitted)
    {
        var type = BuiltInTypeOf(server.Space, dataType);
        fitted = value;
        return !value.IsArray && (value.Type == type || (!server.Options.StrictTypes && value.TryConvert(type, out fitted)));
    }

    public static BuiltInType BuiltInTypeOf(AddressSpace space, NodeId dataType) => dataType.Standard switch
    {
        Ids.Enumeration => BuiltInType.Int32,
        >= Ids.Boolean and <= Ids.DiagnosticInfo and var id => (BuiltInType)id,
        _ => BuiltInTypeOf(space, ((TypeNode)space[dataType]).Supertype!.Id),
    };
}
