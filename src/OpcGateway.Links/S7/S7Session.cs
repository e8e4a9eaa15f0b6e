using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;

namespace OpcGateway.Links.S7;

/// <summary>S7 jobs and their acknowledgements, one at a time.</summary>
internal sealed class S7Session
{
    public const int JobHeaderLength = 10, AckHeaderLength = 12;

    private const int SmallestPdu = 64, LargestPdu = 960, NotPermitted = 0x8104;
    private const byte ProtocolId = 0x32, Job = 1, Ack = 2, AckWithData = 3, SetUpCommunication = 0xF0;

    private readonly IsoConnection connection;
    private ushort reference;

    public S7Session(Stream stream, Tsaps tsaps)
    {
        try
        {
            connection = new(stream, tsaps);
        }
        catch (IOException error)
        {
            var question = tsaps == Tsaps.Of(tsaps.Rack, tsaps.Slot)
                ? $"Is its CPU in rack {tsaps.Rack}, slot {tsaps.Slot}, with a connection to spare?"
                : $"Has it a free connection with its own TSAP {Tsaps.Format(tsaps.Remote)} and the partner's {Tsaps.Format(tsaps.Local)}?";
            throw new IOException($"{error.Message} {question}", error);
        }

        var refusal = Ask([SetUpCommunication, 0, 0, 1, 0, 1, .. Word(LargestPdu)], [], out var parameters, out _);
        Require(refusal == 0, $"refuses the session with error {refusal:X4}");
        parameters.Take(5);
        PduSize = Math.Min((int)parameters.UInt16(), LargestPdu);
        Require(PduSize >= SmallestPdu, $"offers messages of only {PduSize} bytes");
    }

    /// <summary>The longest job or answer that both ends take.</summary>
    public int PduSize { get; }

    public static byte[] Word(int value) => [(byte)(value >> 8), (byte)value];

    /// <param name="answerParameters">Those after the function code.</param>
    /// <returns>The error with which the whole job is refused, or 0.</returns>
    public int Ask(
        scoped ReadOnlySpan<byte> parameters, scoped ReadOnlySpan<byte> data,
        out AnswerReader answerParameters, out AnswerReader answerData)
    {
        byte[] job =
            [ProtocolId, Job, 0, 0, .. Word(++reference), .. Word(parameters.Length), .. Word(data.Length), .. parameters, .. data];
        var answer = new AnswerReader(connection.Exchange(job), isBigEndian: true);
        Require(answer.Take(4) is [ProtocolId, Ack or AckWithData, _, _], "is not S7");
        Require(answer.UInt16() == reference, "belongs to another request");
        var (parameterLength, dataLength, error) = (answer.UInt16(), answer.UInt16(), answer.UInt16());
        if (error == NotPermitted)
        {
            throw new IOException("The PLC does not permit PUT/GET. In TIA Portal, tick 'Permit access with PUT/GET communication from "
                + "remote partner' under the CPU's Protection & Security, Connection mechanisms, and download the hardware configuration.");
        }

        answerParameters = new(answer.Take(parameterLength), isBigEndian: true);
        answerData = new(answer.Take(dataLength), isBigEndian: true);
        Require(error != 0 || answerParameters.Byte() == parameters[0], "has another function code");
        return error;
    }
}
