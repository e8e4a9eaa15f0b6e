using OpcGateway.Ua;

namespace OpcGateway.Links.OpcUa;

/// <summary>
/// A value whose parts a link writes, but which the PLC takes only whole. The link must have them all: a part that was read and
/// written back would undo what the PLC had set in between.
/// </summary>
internal interface IWrittenWhole
{
    /// <summary>With each part as it was last set.</summary>
    Variant Value { get; }

    void Set(UaPlace part, Variant number);
}
