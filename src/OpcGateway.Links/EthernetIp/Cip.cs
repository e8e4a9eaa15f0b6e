using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.EthernetIp;

/// <summary>The codes and forms of CIP that Logix 5000 Controllers Data Access (1756-PM020) uses.</summary>
internal static class Cip
{
    public const byte ClassSegment = 0x20, InstanceSegment = 0x24, ElementSegment = 0x28, SymbolSegment = 0x91;
    public const byte ReadTag = 0x4C, WriteTag = 0x4D, ReadModifyWriteTag = 0x4E;

    /// <summary>The type code of a BOOL array's elements, which hold 32 bits each.</summary>
    public const ushort BitString = 0xD3;

    public const ushort Structure = 0x02A0;

    public static byte[] Word(int value) => [(byte)value, (byte)(value >> 8)];

    public static byte[] DoubleWord(uint value) => [.. Word((int)value), .. Word((int)(value >> 16))];

    /// <summary>Encodes a logical segment with 8, 16 or 32 bits, whichever is the shortest that holds the value.</summary>
    public static byte[] Logical(byte segment, uint value) =>
        value <= byte.MaxValue ? [segment, (byte)value]
        : value <= ushort.MaxValue ? [(byte)(segment + 1), 0, .. Word((int)value)]
        : [(byte)(segment + 2), 0, .. DoubleWord(value)];

    public static byte[] Instance(byte ofClass, uint instance) => [ClassSegment, ofClass, .. Logical(InstanceSegment, instance)];

    public static byte[] Request(byte service, ReadOnlySpan<byte> path, ReadOnlySpan<byte> data) =>
        [service, (byte)(path.Length / 2), .. path, .. data];

    public static byte[] ReadOf(string name) => Request(ReadTag, LogixAddress.PathOf(name), Word(1));

    /// <summary>Returns null if the CIP type is not a number or a BOOL.</summary>
    public static PlcType? TypeOf(int code) => code switch
    {
        0xC1 => PlcType.Boolean,
        0xC2 => PlcType.Int8,
        0xC3 => PlcType.Int16,
        0xC4 => PlcType.Int32,
        0xC5 => PlcType.Int64,
        0xC6 => PlcType.UInt8,
        0xC7 => PlcType.UInt16,
        0xC8 or BitString => PlcType.UInt32,
        0xC9 => PlcType.UInt64,
        0xCA => PlcType.Float32,
        0xCB => PlcType.Float64,
        _ => null,
    };
}

/// <param name="Extended">The first word of the extended status, or 0.</param>
internal sealed record CipReply(byte Status, int Extended, byte[] Data)
{
    public const byte Partial = 0x06, TooLarge = 0x11, EmbeddedError = 0x1E;

    /// <summary>Null where the service was carried out in full.</summary>
    public string? Fault => Status == 0 ? null : $"{Cause} (status {Status:X2}{(Extended == 0 ? "" : $" {Extended:X4}")})";

    /// <summary>The CIP type of a tag that was read. For a BOOL, the high byte may hold the bit's position, and is ignored.</summary>
    public int? TypeCode => Status is 0 or Partial && Data is [var low, var high, ..] ? low == 0xC1 ? low : low | (high << 8) : null;

    private string Cause => (Status, Extended) switch
    {
        (0x01, 0x0113) or (0x02, _) => "the PLC has no connection or memory to spare",
        (0x01, 0x0204 or 0x0311 or 0x0312 or 0x0315) => "there is no controller in that slot",
        (0x04 or 0x05, _) => "the PLC has no such tag, or its External Access is None. A program's tag starts with Program:NAME",
        (0x08, _) => "the device does not offer this service, so it may be no Logix controller",
        (0x0F, _) => "the PLC denies access: the tag's External Access must be Read/Write, and it must be no constant",
        (0x10, _) => "the PLC's state forbids it, as in a download or for a safety tag",
        (0xFF, 0x2105) => "the element is beyond the array's end",
        (0xFF, 0x2107) => "the tag has changed its type",
        _ => "the PLC refuses it",
    };

    public static CipReply Parse(byte service, ReadOnlySpan<byte> bytes)
    {
        var reply = new AnswerReader(bytes);
        AnswerReader.Require(reply.Take(2)[0] == (service | 0x80), "is for another service");
        var status = reply.Byte();
        var extended = reply.Take(2 * reply.Byte());
        return new(status, extended.IsEmpty ? 0 : extended[0] | (extended[1] << 8), reply.Rest.ToArray());
    }

    /// <summary>The value of a tag that was read, which must be exactly one of this type.</summary>
    public ReadOnlySpan<byte> Value(PlcType type)
    {
        AnswerReader.Require(Data.Length == 2 + type.Bytes(), "has another length than its type");
        return Data.AsSpan(2);
    }
}
