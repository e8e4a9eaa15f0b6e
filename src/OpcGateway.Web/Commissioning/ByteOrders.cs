using System.Buffers.Binary;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus;

namespace OpcGateway.Web.Commissioning;

/// <summary>Finds out whether a 32-bit value was read with its bytes in the wrong order.</summary>
internal static class ByteOrders
{
    /// <summary>No sensor resolves less than the first. A value in another order counts as plausible only from the second on.</summary>
    private const double Tiny = 1e-6, LeastPlausible = 0.01;

    /// <summary>A float with swapped words is mostly huge or tiny. But a PLC's filter also decays to such a value at standstill.</summary>
    public static bool IsTiny(double raw) => raw != 0 && Math.Abs(raw) < Tiny;

    /// <summary>A value that is out of range by less than this is more likely scaled wrongly than swapped.</summary>
    public static bool IsHuge(double raw) => !(Math.Abs(raw) <= ushort.MaxValue);

    /// <summary>The other orders in which these four bytes give a value that the signal takes, and that value.</summary>
    /// <param name="raw">As it was read in the order <paramref name="used"/>, before scaling.</param>
    public static List<(ByteOrder Order, double Value)> Plausible(
        Signal signal, double raw, PlcType type, ByteOrder used, double scale = 1, double offset = 0)
    {
        if (type.Bits() != 32 || signal.Type != SignalType.Double)
        {
            return [];
        }

        var bits = type == PlcType.Float32 ? BitConverter.SingleToUInt32Bits((float)raw) : (uint)(long)raw;
        var (words, all) = (uint.RotateLeft(bits, 16), BinaryPrimitives.ReverseEndianness(bits));
        (ByteOrder Swap, uint Bits)[] others = [(ByteOrder.CDAB, words), (ByteOrder.DCBA, all), (ByteOrder.BADC, uint.RotateLeft(all, 16))];

        // One bit of an order stands for swapped words, and the other for swapped bytes. So two swaps combine by exclusive or.
        return
        [
            .. from other in others
               let number = type switch
               {
                   PlcType.Float32 => (double)BitConverter.UInt32BitsToSingle(other.Bits),
                   PlcType.Int32 => (int)other.Bits,
                   _ => other.Bits,
               }
               let value = (number * scale) + offset
               where Math.Abs(number) >= LeastPlausible && signal.Accepts(value)
               select ((ByteOrder)((int)used ^ (int)other.Swap), value),
        ];
    }
}
