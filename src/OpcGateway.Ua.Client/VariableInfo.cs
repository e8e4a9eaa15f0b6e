namespace OpcGateway.Ua.Client;

/// <summary>The attributes that a client needs in order to use a variable.</summary>
/// <param name="Status">Bad if the node is missing, or no variable.</param>
/// <param name="Type">The built-in type in which its values are encoded; Null if that is unknown.</param>
public sealed record VariableInfo(StatusCode Status, BuiltInType Type, DataValue Value, bool IsWritable, NodeId DataType)
{
    private const int CurrentWrite = 2;
    private static readonly AttributeId[] Asked = [AttributeId.DataType, AttributeId.Value, AttributeId.UserAccessLevel];

    public static VariableInfo[] Read(UaSession session, NodeId[] nodes) =>
        [.. session.Read([.. nodes.SelectMany(node => Asked.Select(attribute => UaSession.Attribute(node, attribute)))])
            .Chunk(Asked.Length)
            .Select(answers => Of(answers[0], answers[1], answers[2].Value))];

    // For a vendor's data type, such as WORD, or an abstract type, the built-in type is taken from the node's present value.
    private static VariableInfo Of(DataValue dataType, DataValue value, Variant access) => new(
        dataType.Status,
        dataType.Value.Content is NodeId { Standard: >= (uint)BuiltInType.Boolean and <= (uint)BuiltInType.LocalizedText } id
            ? (BuiltInType)id.Standard
            : value.Value.Type,
        value,
        !access.IsNumber || ((int)access.ToDouble() & CurrentWrite) != 0,
        dataType.Value.Content as NodeId? ?? default);
}
