using System.Buffers.Binary;

namespace OpcGateway.Links.Cycling;

/// <summary>Reads the fields of a PLC's answer in order. An incomplete field throws, which ends the connection.</summary>
internal ref struct AnswerReader(ReadOnlySpan<byte> bytes, bool isBigEndian = false)
{
    public ReadOnlySpan<byte> Rest { get; private set; } = bytes;

    /// <param name="fault">The rest of a sentence that begins with "The PLC's answer".</param>
    public static void Require(bool condition, string fault)
    {
        if (!condition)
        {
            throw new IOException($"The PLC's answer {fault}.");
        }
    }

    public ReadOnlySpan<byte> Take(int count)
    {
        Require((uint)count <= (uint)Rest.Length, "is cut short");
        var taken = Rest[..count];
        Rest = Rest[count..];
        return taken;
    }

    public byte Byte() => Take(1)[0];

    public ushort UInt16() =>
        isBigEndian ? BinaryPrimitives.ReadUInt16BigEndian(Take(2)) : BinaryPrimitives.ReadUInt16LittleEndian(Take(2));

    public uint UInt32() => isBigEndian ? BinaryPrimitives.ReadUInt32BigEndian(Take(4)) : BinaryPrimitives.ReadUInt32LittleEndian(Take(4));
}
