namespace OpcGateway.Ua;

/// <summary>What an ExtensionObject or a message body holds (Part 6, 5.2.2.15).</summary>
public interface IStructure
{
    /// <summary>The id of the type's "Default Binary" node, which is not the id of the type.</summary>
    uint EncodingId { get; }

    void Encode(UaWriter w);
}

public interface IRequest : IStructure
{
    RequestHeader RequestHeader { get; set; }
}

public interface IResponse : IStructure
{
    ResponseHeader ResponseHeader { get; set; }
}

/// <summary>A structure of a type that we do not know, kept as it came.</summary>
public sealed record OpaqueStructure(NodeId TypeId, bool IsXml, byte[] Body) : IStructure
{
    public uint EncodingId => 0;

    public void Encode(UaWriter w) => w.WriteRaw(Body);
}
