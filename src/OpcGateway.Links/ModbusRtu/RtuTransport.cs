using OpcGateway.Links.Cycling;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;

namespace OpcGateway.Links.ModbusRtu;

/// <summary>
/// Exchanges messages with one unit on a serial line. An RTU answer does not identify its request, so a late answer could put one
/// register's value into another register's tag. Therefore, after a unit has missed an answer, its next answer is discarded. The request is
/// then repeated once the line is quiet.
/// </summary>
/// <param name="silence">
/// The quiet time before a request, in s. <paramref name="timeout"/> is in s too, and excludes the frames' transmission time.
/// </param>
internal sealed class RtuTransport(ISerialLine line, byte unit, double silence, double timeout, CancellationToken abort) : IModbusTransport
{
    /// <summary>One frame may be corrupted by noise. Only a second miss means that the device is lost.</summary>
    private const int MostMisses = 2;

    private readonly byte[] received = new byte[3 * RtuFrame.MaxLength];
    private bool hasAnswered, isEchoed;

    public byte Unit => unit;

    public double AskedAt { get; private set; }

    public Refusal Exchange(ReadOnlySpan<byte> message, out ReadOnlySpan<byte> data)
    {
        var request = RtuFrame.Seal(unit, message);
        for (var misses = 0; ;)
        {
            using var turn = line.TakeTurn();
            var answer = Ask(request, out var noise);
            if (answer.IsEmpty)
            {
                line.UnitsWithLateAnswers.Add(unit);

                // A unit that has not answered on this connection gets only one try, because it delays the other units.
                if (++misses == MostMisses || !hasAnswered)
                {
                    throw NoAnswer(noise);
                }
            }
            else if (line.UnitsWithLateAnswers.Contains(unit))
            {
                line.AwaitSilence(timeout, abort);
                line.UnitsWithLateAnswers.Remove(unit);
            }
            else
            {
                hasAnswered = true;
                return ModbusAnswer.ParseMessage(message, answer, out data);
            }
        }
    }

    public void Dispose() => line.Dispose();

    private ReadOnlySpan<byte> Ask(byte[] request, out int noise)
    {
        line.AwaitSilence(silence, abort);
        AskedAt = Tag.Now;
        line.Send(request);
        var deadline = Tag.Now + timeout + ((request.Length + RtuFrame.AnswerLength(request)) * line.CharacterTime);
        noise = 0;
        for (var length = 0; length < received.Length && line.Receive(received.AsSpan(length), deadline, abort) is > 0 and var count;)
        {
            length += count;
            var incoming = WithoutEcho(request, received.AsSpan(0, length));
            noise = incoming.Length;
            if (RtuFrame.FindAnswer(request, incoming) is { IsEmpty: false } answer)
            {
                return answer;
            }
        }

        return [];
    }

    /// <summary>
    /// Some two-wire adapters receive their own transmission. Functions 5 and 6 cannot reveal such an echo, because their normal answer
    /// equals the request.
    /// </summary>
    private ReadOnlySpan<byte> WithoutEcho(byte[] request, ReadOnlySpan<byte> incoming)
    {
        var startsWithRequest = incoming.StartsWith(request);
        isEchoed |= startsWithRequest && (Function)request[1] is not (Function.WriteCoil or Function.WriteRegister);
        return isEchoed && startsWithRequest ? incoming[request.Length..] : incoming;
    }

    private IOException NoAnswer(int noise) => noise == 0
        ? new SilenceException(
            $"Unit {unit} did not answer within {1000 * timeout:F0} ms. Check its address, baud rate and parity, and the wires A and B.")
        : new IOException(
            $"Unit {unit} gave no answer with a right CRC. Check baud rate, parity and termination, and that its address is unique.");
}
