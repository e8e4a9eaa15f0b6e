using OpcGateway.Links.Modbus;

namespace OpcGateway.Links.ModbusRtu;

/// <summary>A unit, a function code with its data, and a CRC with the low byte first (Modbus over Serial Line 1.02, 2.5.1).</summary>
internal static class RtuFrame
{
    public const int MaxLength = 256;

    private const int RefusalLength = 5, ConfirmationLength = 8;

    public static byte[] Seal(byte unit, ReadOnlySpan<byte> message)
    {
        var crc = Crc([unit, .. message]);
        return [unit, .. message, (byte)crc, (byte)(crc >> 8)];
    }

    /// <summary>The length of the normal answer to this request.</summary>
    public static int AnswerLength(ReadOnlySpan<byte> request) => (Function)request[1] <= Function.ReadInputRegisters
        ? 5 + ((ModbusTable)(request[1] - 1)).BytesOf(request.Word(4))
        : ConfirmationLength;

    /// <summary>
    /// Returns the function code and data of a complete answer to the request, or nothing. Serial drivers do not report the pauses between
    /// frames. So the answer is recognized by its unit, function, length and CRC, among noise and other units' late answers.
    /// </summary>
    public static ReadOnlySpan<byte> FindAnswer(scoped ReadOnlySpan<byte> request, ReadOnlySpan<byte> received)
    {
        for (; received.Length >= RefusalLength; received = received[1..])
        {
            var length = received[1] == request[1] ? AnswerLength(request)
                : received[1] == (request[1] | ModbusFrame.Refused) ? RefusalLength
                : 0;
            if (received[0] == request[0] && length > 0 && length <= received.Length && Crc(received[..length]) == 0)
            {
                return received[1..(length - 2)];
            }
        }

        return [];
    }

    private static int Crc(ReadOnlySpan<byte> bytes)
    {
        var crc = 0xFFFF;
        foreach (var next in bytes)
        {
            crc ^= next;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * 0xA001);
            }
        }

        return crc;
    }
}
