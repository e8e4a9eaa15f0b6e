using System.Buffers.Binary;

namespace OpcGateway.Links.Mapping;

/// <summary>Converts numbers to and from the bytes of a PLC's memory, in big-endian or little-endian order.</summary>
internal static class PlcBytes
{
    public static int Bytes(this PlcType type) => (type.Bits() + 7) / 8;

    public static double Decode(this PlcType type, ReadOnlySpan<byte> bytes, bool isBigEndian)
    {
        Span<byte> whole = stackalloc byte[sizeof(ulong)];
        bytes[..type.Bytes()].CopyTo(whole);
        whole[..(isBigEndian ? type.Bytes() : 0)].Reverse();
        var bits = BinaryPrimitives.ReadUInt64LittleEndian(whole);
        return type switch
        {
            PlcType.Boolean => bits == 0 ? 0 : 1,
            PlcType.Int8 => (sbyte)bits,
            PlcType.Int16 => (short)bits,
            PlcType.Int32 => (int)bits,
            PlcType.Int64 => (long)bits,
            PlcType.Float32 => BitConverter.UInt32BitsToSingle((uint)bits),
            PlcType.Float64 => BitConverter.UInt64BitsToDouble(bits),
            _ => (double)bits,
        };
    }

    /// <param name="value">It must be within the type's range.</param>
    public static void Encode(this PlcType type, Span<byte> bytes, double value, bool isBigEndian)
    {
        Span<byte> whole = stackalloc byte[sizeof(ulong)];
        BinaryPrimitives.WriteUInt64LittleEndian(whole, type switch
        {
            PlcType.Float32 => BitConverter.SingleToUInt32Bits((float)value),
            PlcType.Float64 => BitConverter.DoubleToUInt64Bits(value),
            PlcType.UInt64 => (ulong)value,
            _ => (ulong)(long)value,
        });
        whole[..(isBigEndian ? type.Bytes() : 0)].Reverse();
        whole[..type.Bytes()].CopyTo(bytes);
    }
}
