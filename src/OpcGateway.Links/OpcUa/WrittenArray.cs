using OpcGateway.Ua;

namespace OpcGateway.Links.OpcUa;

/// <summary>An array whose elements a link writes, on a server that ignores index ranges.</summary>
internal sealed class WrittenArray : ICompositeValue
{
    private readonly BuiltInType type;
    private readonly Variant[] elements;

    /// <exception cref="FormatException">The link does not write every element.</exception>
    public WrittenArray(Variant value, IEnumerable<int> written)
    {
        (type, elements) = (value.IsArray ? value.Type : BuiltInType.Byte, [.. ResolvedUaAddress.ElementsOf(value)!]);
        if (Enumerable.Range(0, elements.Length).Except(written).Take(1).ToList() is [var other])
        {
            throw new FormatException($"the PLC cannot address one element of it, and this link does not write its element {other}. "
                + "Give the setpoints an array of their own");
        }
    }

    public Variant Value => Variant.Array(type, elements);

    public void Set(ResolvedUaAddress part, Variant number) => elements[part.Index!.Value] = number;
}
