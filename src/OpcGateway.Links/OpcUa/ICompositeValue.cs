using OpcGateway.Ua;

namespace OpcGateway.Links.OpcUa;

/// <summary>
/// An array or a structure that the PLC accepts only as a whole. The link must write all its parts, because reading a part and writing it
/// back could undo a change that the PLC made in between.
/// </summary>
internal interface ICompositeValue
{
    /// <summary>The whole value, with each part as it was last set.</summary>
    Variant Value { get; }

    void Set(ResolvedUaAddress part, Variant number);
}
