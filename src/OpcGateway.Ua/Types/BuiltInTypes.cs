namespace OpcGateway.Ua;

/// <summary>Part 6, 5.1.2. The numbers are also the ids of the data type nodes.</summary>
public enum BuiltInType : byte
{
    Null, Boolean, SByte, Byte, Int16, UInt16, Int32, UInt32, Int64, UInt64, Float, Double, String, DateTime, Guid, ByteString,
    XmlElement, NodeId, ExpandedNodeId, StatusCode, QualifiedName, LocalizedText, ExtensionObject, DataValue, Variant, DiagnosticInfo,
}

/// <summary>Part 6, A.1.</summary>
public enum AttributeId : uint
{
    NodeId = 1, NodeClass, BrowseName, DisplayName, Description, WriteMask, UserWriteMask, IsAbstract, Symmetric, InverseName,
    ContainsNoLoops, EventNotifier, Value, DataType, ValueRank, ArrayDimensions, AccessLevel, UserAccessLevel, MinimumSamplingInterval,
    Historizing, Executable, UserExecutable, DataTypeDefinition,
}

/// <summary>Part 4, 7.16.</summary>
public readonly record struct ExpandedNodeId(NodeId NodeId, string? NamespaceUri = null, uint ServerIndex = 0);

/// <summary>Part 3, 8.3.</summary>
public readonly record struct QualifiedName(ushort Namespace, string? Name)
{
    public override string ToString() => Namespace == 0 ? Name ?? "" : $"{Namespace}:{Name}";
}

/// <summary>Part 3, 8.5.</summary>
public readonly record struct LocalizedText(string? Text, string? Locale = null)
{
    /// <summary>Where a server has the text in other locales too. It is not encoded.</summary>
    public ITranslatable? Translations { get; init; }
}

public interface ITranslatable
{
    LocalizedText In(string locale);
}

/// <summary>Part 4, 7.11. A default timestamp is one that is not set.</summary>
public readonly record struct DataValue(
    Variant Value, StatusCode Status = StatusCode.Good, DateTime SourceTimestamp = default, DateTime ServerTimestamp = default)
{
    public static implicit operator DataValue(StatusCode status) => new(default, status);
}
