using OpcGateway.Links.Mapping;
using OpcGateway.Ua;

namespace OpcGateway.Links.OpcUa;

public static class UaTypes
{
    /// <summary>Null for a type that a link cannot use. Both enums list theirs in one order.</summary>
    public static PlcType? ToPlc(BuiltInType type) => type is >= BuiltInType.Boolean and <= BuiltInType.Double ? (PlcType)(type - 1) : null;

    internal static BuiltInType ToUa(PlcType type) => (BuiltInType)(type + 1);
}
