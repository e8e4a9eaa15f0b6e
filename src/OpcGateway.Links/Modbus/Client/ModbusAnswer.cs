using static OpcGateway.Links.Cycling.AnswerReader;

namespace OpcGateway.Links.Modbus.Client;

/// <summary>Checks a server's frame against the request that it answers.</summary>
public static class ModbusAnswer
{
    /// <param name="data">For a read, exactly the bytes that were asked for.</param>
    /// <exception cref="IOException">It is no answer to this request.</exception>
    public static Refusal Parse(ReadOnlySpan<byte> request, ReadOnlySpan<byte> frame, out ReadOnlySpan<byte> data)
    {
        // The unit id is not compared: devices that ignore it do not all echo it.
        Require(ModbusFrame.LengthOf(frame) == frame.Length && frame.Word(0) == request.Word(0), "belongs to another request");
        return ParseMessage(request[ModbusFrame.HeaderLength..], frame[ModbusFrame.HeaderLength..], out data);
    }

    /// <summary>Checks only the function code and its data, without the TCP header or the RTU address and CRC.</summary>
    internal static Refusal ParseMessage(scoped ReadOnlySpan<byte> asked, ReadOnlySpan<byte> answer, out ReadOnlySpan<byte> data)
    {
        data = default;
        if (answer[0] == (asked[0] | ModbusFrame.Refused))
        {
            Require(answer is [_, > 0], "is an exception with no code");
            return (Refusal)answer[1];
        }

        Require(answer[0] == asked[0], "has another function code");
        if ((Function)asked[0] <= Function.ReadInputRegisters)
        {
            var bytes = ((ModbusTable)(asked[0] - 1)).BytesOf(asked.Word(3));
            Require(answer.Length == 2 + bytes && answer[1] == bytes, "does not hold as many values as were asked for");
            data = answer[2..];
        }
        else
        {
            Require(answer.SequenceEqual(asked[..5]), "confirms another write");
        }

        return Refusal.None;
    }
}
