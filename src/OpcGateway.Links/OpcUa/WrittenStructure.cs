using OpcGateway.Ua;
using OpcGateway.Ua.Client;

namespace OpcGateway.Links.OpcUa;

/// <summary>A structure whose members a link writes.</summary>
internal sealed class WrittenStructure : ICompositeValue
{
    private readonly OpaqueStructure image;
    private readonly Dictionary<string, StructureMember> members;

    /// <exception cref="FormatException">The link does not write every member.</exception>
    public WrittenStructure(IStructure value, Dictionary<string, StructureMember> members, IEnumerable<string> written)
    {
        if (members.Keys.Except(written).FirstOrDefault() is { } other)
        {
            throw new FormatException($"a structure is written whole, and this link does not write its member {other}. "
                + "Give the setpoints a structure of their own, or map the member's own node");
        }

        this.members = members;
        image = new((value as OpaqueStructure)?.TypeId ?? value.EncodingId, IsXml: false, StructureReader.BodyOf(value));
    }

    public Variant Value => Variant.Structure(image);

    public void Set(ResolvedUaAddress part, Variant number)
    {
        var w = new UaWriter();
        w.WriteScalar(number.Type, number);
        w.Written.CopyTo(image.Body, members[part.Member!].Offset);
    }
}
