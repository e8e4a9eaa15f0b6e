using OpcGateway.Links.Mapping;
using static OpcGateway.Links.EthernetIp.Cip;

namespace OpcGateway.Links.EthernetIp;

/// <summary>An address that has been resolved in the PLC. It is a number, or one bit of a number.</summary>
/// <param name="code">The CIP code of the number's type.</param>
internal sealed class ResolvedLogixAddress(string name, int code, int? bit)
{
    private readonly byte[] path = LogixAddress.PathOf(name);
    private readonly PlcType holder = TypeOf(code)!.Value;

    public PlcType Type => bit is null ? holder : PlcType.Boolean;

    public byte[] Read { get; } = ReadOf(name);

    /// <summary>The read requests that show an address's type. An array's first element is read too, to find BOOL arrays.</summary>
    public static byte[][] Probes(LogixAddress address) =>
        address.Element > 0 ? [ReadOf(address.Name), ReadOf(address.WithElement(0))] : [ReadOf(address.Name)];

    /// <param name="replies">The replies to <see cref="Probes"/>.</param>
    /// <returns>Why it cannot be used; null if it can.</returns>
    public static string? Find(LogixAddress address, ReadOnlySpan<CipReply> replies, out ResolvedLogixAddress? place)
    {
        // In a BOOL array, the PLC's index counts groups of 32 bits.
        if (replies[^1].TypeCode == BitString && address is { Element: { } element, Bit: null })
        {
            place = new(address.WithElement(element / 32), BitString, element % 32);
            return null;
        }

        var code = replies[0].TypeCode;
        var fault = code is null ? replies[0].Fault ?? "the PLC gives no type for it"
            : code == Structure ? "it is a structure or a string: name a member"
            : code == BitString ? "it is an array of BOOL: name an element, with no bit after it"
            : TypeOf(code.Value) is not { } type ? $"it is of type {code:X4}, which is no number"
            : address.Bit is { } bit && (!type.IsInteger() || bit >= type.Bits()) ? $"it is {type.Name()}, which has no bit {bit}"
            : null;
        place = fault is null ? new(address.Name, code!.Value, address.Bit) : null;
        return fault;
    }

    /// <summary>Null if the tag is now of another type.</summary>
    public double? ValueOf(CipReply reply) => reply.TypeCode != code ? null
        : bit is { } own ? (reply.Value(holder)[own / 8] >> (own % 8)) & 1
        : holder.Decode(reply.Value(holder), isBigEndian: false);

    /// <summary>
    /// A bit is written with an OR mask and an AND mask. The controller applies both in one step, so no other bit changes.
    /// </summary>
    public byte[] Write(double value)
    {
        var bytes = new byte[holder.Bytes()];
        if (bit is not { } own)
        {
            holder.Encode(bytes, value, isBigEndian: false);
            return Request(WriteTag, path, [.. Word(code), .. Word(1), .. bytes]);
        }

        bytes[own / 8] = (byte)(1 << (own % 8));
        var set = bytes.Select(mask => value == 0 ? (byte)0 : mask);
        var keep = bytes.Select(mask => value == 0 ? (byte)~mask : byte.MaxValue);
        return Request(ReadModifyWriteTag, path, [.. Word(bytes.Length), .. set, .. keep]);
    }
}
