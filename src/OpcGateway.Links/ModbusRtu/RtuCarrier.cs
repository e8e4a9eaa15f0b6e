using OpcGateway.Links.Cycling;
using OpcGateway.Links.Modbus;
using OpcGateway.Links.Modbus.Client;

namespace OpcGateway.Links.ModbusRtu;

/// <summary>
/// Asks one unit on a serial line. An answer does not say which request it is for, and a late one would put one register's value
/// into another's tag. So after a unit has missed an answer, its next is thrown away with all that follows, and it is asked afresh.
/// </summary>
/// <param name="silence">In s, as is <paramref name="timeout"/>, which does not count the time that the frames themselves take.</param>
internal sealed class RtuCarrier(ISerialLine line, byte unit, double silence, double timeout, CancellationToken abort) : IModbusCarrier
{
    /// <summary>One frame that noise has spoilt is no lost device.</summary>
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
                line.Owing.Add(unit);

                // A unit that is switched off gets one try, since it holds up the others.
                if (++misses == MostMisses || !hasAnswered)
                {
                    throw Silent(noise);
                }
            }
            else if (line.Owing.Contains(unit))
            {
                line.AwaitSilence(timeout, abort);
                line.Owing.Remove(unit);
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
            var heard = WithoutEcho(request, received.AsSpan(0, length));
            noise = heard.Length;
            if (RtuFrame.FindAnswer(request, heard) is { IsEmpty: false } answer)
            {
                return answer;
            }
        }

        return [];
    }

    /// <summary>Some two-wire adapters hear what they send. Functions 5 and 6 cannot show it: their answer is the request.</summary>
    private ReadOnlySpan<byte> WithoutEcho(byte[] request, ReadOnlySpan<byte> heard)
    {
        var startsSo = heard.StartsWith(request);
        isEchoed |= startsSo && (Function)request[1] is not (Function.WriteCoil or Function.WriteRegister);
        return isEchoed && startsSo ? heard[request.Length..] : heard;
    }

    private IOException Silent(int noise) => noise == 0
        ? new SilenceException(
            $"Unit {unit} did not answer within {1000 * timeout:F0} ms. Check its address, baud rate and parity, and the wires A and B.")
        : new IOException(
            $"Unit {unit} gave no answer with a right CRC. Check baud rate, parity and termination, and that its address is unique.");
}
