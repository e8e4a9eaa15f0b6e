using System.Buffers.Binary;

namespace OpcGateway.Links.Modbus;

public enum ModbusTable
{
    Coil,
    Discrete,
    Holding,
    Input,
}

internal enum Function : byte
{
    ReadCoils = 1,
    ReadDiscreteInputs = 2,
    ReadHoldingRegisters = 3,
    ReadInputRegisters = 4,
    WriteCoil = 5,
    WriteRegister = 6,
    WriteCoils = 15,
    WriteRegisters = 16,
    ReadWriteRegisters = 23,
}

/// <summary>The exception codes of the Modbus application protocol.</summary>
public enum Refusal : byte
{
    None = 0,
    IllegalFunction = 1,
    IllegalDataAddress = 2,
    IllegalDataValue = 3,
    ServerDeviceFailure = 4,
    Acknowledge = 5,
    ServerDeviceBusy = 6,
    GatewayPathUnavailable = 10,
    GatewayTargetFailedToRespond = 11,
}

/// <summary>A Modbus TCP frame: transaction, protocol, length and unit, then a function code and its data.</summary>
public static class ModbusFrame
{
    public const int HeaderLength = 7, MaxLength = HeaderLength + 253;
    internal const int MaxReadBits = 2000, MaxWriteBits = 1968, MaxReadRegisters = 125, MaxWriteRegisters = 123, Addresses = 65536;
    internal const byte Refused = 0x80;
    internal const ushort CoilOn = 0xFF00;

    /// <summary>The length of the whole frame that starts with this header.</summary>
    /// <exception cref="IOException">The header is invalid, so the start of the next frame cannot be found either.</exception>
    public static int LengthOf(ReadOnlySpan<byte> header) =>
        header.Length >= HeaderLength && header.Word(2) == 0 && header.Word(4) + 6 is > HeaderLength and <= MaxLength and var length
            ? length
            : throw new IOException(
                $"A frame starts with {Convert.ToHexString(header[..Math.Min(header.Length, HeaderLength)])}, which is not Modbus TCP.");

    /// <summary>Fills in the header before a function code and data of this length, and returns the frame's length.</summary>
    internal static int Seal(Span<byte> frame, int transaction, byte unit, int dataLength)
    {
        frame.SetWord(0, transaction);
        frame.SetWord(2, 0);
        frame.SetWord(4, dataLength + 1);
        frame[6] = unit;
        return HeaderLength + dataLength;
    }

    /// <summary>True if the exception only means that the device is busy. The same request may succeed later.</summary>
    internal static bool IsBusy(this Refusal refusal) => refusal is Refusal.Acknowledge or Refusal.ServerDeviceBusy;

    internal static bool HoldsBits(this ModbusTable table) => table is ModbusTable.Coil or ModbusTable.Discrete;

    internal static int BytesOf(this ModbusTable table, int count) => table.HoldsBits() ? (count + 7) / 8 : 2 * count;

    internal static ushort Word(this ReadOnlySpan<byte> bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes[at..]);

    internal static void SetWord(this Span<byte> bytes, int at, int value) =>
        BinaryPrimitives.WriteUInt16BigEndian(bytes[at..], (ushort)value);

    internal static int Bit(this ReadOnlySpan<byte> bytes, int index) => (bytes[index / 8] >> (index % 8)) & 1;

    internal static void SetBit(this Span<byte> bytes, int index, bool isOn) => bytes[index / 8] |= (byte)(isOn ? 1 << (index % 8) : 0);
}
