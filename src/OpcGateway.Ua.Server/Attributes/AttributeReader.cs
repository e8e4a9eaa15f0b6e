using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>The attributes of each node class (Part 3, 5), for Read and for monitored items.</summary>
internal static class AttributeReader
{
    private const byte CurrentRead = 1, CurrentWrite = 2, HistoryRead = 4, SubscribeToEvents = 1;

    /// <summary>Validates a ReadValueId. The result is the whole value, and the caller applies the index range.</summary>
    public static StatusCode Read(
        AddressSpace space, ValueViews views, in ReadValueId id, Role role, out Node? node, out IndexRange? range, out DataValue value)
    {
        (node, range, value) = (space.Find(id.NodeId), null, default);
        var attribute = (AttributeId)id.AttributeId;
        if (node is null)
        {
            return StatusCode.BadNodeIdUnknown;
        }

        if (attribute == AttributeId.Value && node is VariableNode variable)
        {
            if (!variable.IsReadable)
            {
                return StatusCode.BadNotReadable;
            }

            value = views.Read(variable);
        }
        else if (Describe(node, attribute, role) is { } described)
        {
            value = new(described);
        }
        else
        {
            return StatusCode.BadAttributeIdInvalid;
        }

        return !IndexRange.TryParse(id.IndexRange, out range) ? StatusCode.BadIndexRangeInvalid
            : string.IsNullOrEmpty(id.DataEncoding.Name) ? StatusCode.Good
            : attribute != AttributeId.Value || value.Value.Type != BuiltInType.ExtensionObject ? StatusCode.BadDataEncodingInvalid
            : id.DataEncoding == new QualifiedName(0, "Default Binary") ? StatusCode.Good
            : StatusCode.BadDataEncodingUnsupported;
    }

    public static TimestampsToReturn Check(TimestampsToReturn timestamps) =>
        (uint)timestamps <= (uint)TimestampsToReturn.Neither ? timestamps : throw new UaException(StatusCode.BadTimestampsToReturnInvalid);

    public static DataValue Stamp(in DataValue value, TimestampsToReturn timestamps, DateTime serverTime) => new(
        value.Value,
        value.Status,
        timestamps is TimestampsToReturn.Source or TimestampsToReturn.Both ? value.SourceTimestamp : default,
        timestamps is TimestampsToReturn.Server or TimestampsToReturn.Both ? serverTime : default);

    /// <summary>Any attribute but a variable's value; null if the node's class has no such attribute.</summary>
    public static Variant? Describe(Node node, AttributeId attribute, Role role) => (attribute, node) switch
    {
        (AttributeId.NodeId, _) => (Variant)node.Id,
        (AttributeId.NodeClass, _) => (Variant)(int)node.Class,
        (AttributeId.BrowseName, _) => (Variant)node.BrowseName,
        (AttributeId.DisplayName, _) => (Variant)new LocalizedText(node.DisplayName),
        (AttributeId.Description, _) => (Variant)new LocalizedText(node.Description),
        (AttributeId.WriteMask or AttributeId.UserWriteMask, _) => (Variant)0u,
        (AttributeId.EventNotifier, ObjectNode o) =>
            (Variant)(byte)((o.IsNotifier ? SubscribeToEvents : 0) | (o.HasEventHistory ? HistoryRead : 0)),
        (AttributeId.Executable, MethodNode method) => (Variant)(method.Body is not null),
        (AttributeId.UserExecutable, MethodNode method) => (Variant)(role >= method.Body?.Callers),
        (_, VariableNode variable) => DescribeVariable(variable, attribute, role),
        (_, TypeNode type) => DescribeType(type, attribute),
        _ => (Variant?)null,
    };

    private static Variant? DescribeVariable(VariableNode variable, AttributeId attribute, Role role) => attribute switch
    {
        AttributeId.DataType => (Variant)variable.DataType,
        AttributeId.ValueRank => (Variant)variable.ValueRank,
        AttributeId.ArrayDimensions => Dimensions(variable.ValueRank),
        AttributeId.AccessLevel => (Variant)AccessLevel(variable, Role.Engineer),
        AttributeId.UserAccessLevel => (Variant)AccessLevel(variable, role),
        AttributeId.MinimumSamplingInterval => (Variant)variable.MinimumSamplingInterval,
        AttributeId.Historizing => (Variant)variable.IsHistorizing,
        _ => (Variant?)null,
    };

    private static Variant? DescribeType(TypeNode type, AttributeId attribute) => (attribute, type.Class) switch
    {
        (AttributeId.IsAbstract, _) => (Variant)type.IsAbstract,
        (AttributeId.Symmetric, NodeClass.ReferenceType) => (Variant)type.IsSymmetric,
        (AttributeId.InverseName, NodeClass.ReferenceType) => (Variant)new LocalizedText(type.InverseName),
        (AttributeId.DataTypeDefinition, NodeClass.DataType) when type.Definition is not null => Variant.Structure(type.Definition),
        (AttributeId.Value, NodeClass.VariableType) => default(Variant),
        (AttributeId.DataType, NodeClass.VariableType) => (Variant)type.DataType,
        (AttributeId.ValueRank, NodeClass.VariableType) => (Variant)type.ValueRank,
        (AttributeId.ArrayDimensions, NodeClass.VariableType) => Dimensions(type.ValueRank),
        _ => (Variant?)null,
    };

    private static byte AccessLevel(VariableNode variable, Role role) =>
        (byte)((variable.IsReadable ? CurrentRead : 0)
            | (role >= variable.Writers ? CurrentWrite : 0)
            | (variable.IsHistorizing ? HistoryRead : 0));

    private static Variant Dimensions(int rank) => rank > 0 ? Variant.Array(new uint[rank]) : Variant.Array(BuiltInType.UInt32, null);
}
