using OpcGateway.Links.Mapping;
using OpcGateway.Ua;

namespace OpcGateway.Links.OpcUa;

public static class UaTypes
{
    /// <summary>Returns null for a type that a link cannot use. It relies on both enums listing their types in the same order.</summary>
    public static PlcType? ToPlc(BuiltInType type) => type is >= BuiltInType.Boolean and <= BuiltInType.Double ? (PlcType)(type - 1) : null;

    internal static BuiltInType ToUa(PlcType type) => (BuiltInType)(type + 1);
}
