using System.Buffers.Binary;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Modbus;

/// <summary>The order in which a 32-bit value's bytes travel, A being the most significant. The last two also swap a 16-bit one.</summary>
public enum ByteOrder
{
    ABCD,
    CDAB,
    BADC,
    DCBA,
}

/// <summary>Converts numbers to and from Modbus registers.</summary>
public static class Registers
{
    public static IReadOnlyList<PlcType> Types { get; } = [PlcType.Int16, PlcType.UInt16, PlcType.Int32, PlcType.UInt32, PlcType.Float32];

    /// <summary>The registers, or for a Boolean the bits, that a value takes.</summary>
    public static int Count(this PlcType type) => Math.Max(1, type.Bits() / 16);

    internal static double Decode(ReadOnlySpan<byte> bytes, PlcType type, ByteOrder order)
    {
        var bits = type.Count() == 1 ? Reorder(bytes.Word(0), order) : Reorder(BinaryPrimitives.ReadUInt32BigEndian(bytes), order);
        return type switch
        {
            PlcType.Int16 => (short)bits,
            PlcType.Int32 => (int)bits,
            PlcType.Float32 => (double)BitConverter.UInt32BitsToSingle(bits),
            _ => bits,
        };
    }

    /// <param name="value">It must be within the type's range.</param>
    internal static void Encode(Span<byte> bytes, double value, PlcType type, ByteOrder order)
    {
        var bits = type == PlcType.Float32 ? BitConverter.SingleToUInt32Bits((float)value) : (uint)(long)value;
        if (type.Count() == 1)
        {
            bytes.SetWord(0, Reorder((ushort)bits, order));
        }
        else
        {
            BinaryPrimitives.WriteUInt32BigEndian(bytes, Reorder(bits, order));
        }
    }

    private static ushort Reorder(ushort word, ByteOrder order) =>
        order is ByteOrder.BADC or ByteOrder.DCBA ? BinaryPrimitives.ReverseEndianness(word) : word;

    private static uint Reorder(uint bits, ByteOrder order)
    {
        uint high = Reorder((ushort)(bits >> 16), order), low = Reorder((ushort)bits, order);
        return order is ByteOrder.CDAB or ByteOrder.DCBA ? (low << 16) | high : (high << 16) | low;
    }
}
