using OpcGateway.Links.Cycling;

namespace OpcGateway.Links.Modbus.Client;

/// <summary>Modbus TCP, with one request under way at a time, which is all that small PLCs take.</summary>
internal sealed class TcpTransport(Stream stream, byte unit) : IModbusTransport
{
    /// <summary>In s: how long a device may ignore requests after it has accepted the connection.</summary>
    private const double StartupTime = 1;

    private readonly byte[] request = new byte[ModbusFrame.MaxLength], answer = new byte[ModbusFrame.MaxLength];
    private readonly double connectedAt = Tag.Now;
    private ushort transaction;
    private bool hasAnswered;

    /// <summary>The requests that got no answer in time. Their answers may still come, and are skipped.</summary>
    private int unanswered;

    public byte Unit => unit;

    public double AskedAt { get; private set; }

    public Refusal Exchange(ReadOnlySpan<byte> message, out ReadOnlySpan<byte> data)
    {
        message.CopyTo(request.AsSpan(ModbusFrame.HeaderLength));
        while (true)
        {
            var frame = request.AsSpan(0, ModbusFrame.Seal(request, ++transaction, unit, message.Length));
            AskedAt = Tag.Now;
            stream.Write(frame);
            try
            {
                var received = Receive();
                for (var late = 0; late < unanswered && received.Word(0) != transaction; late++)
                {
                    received = Receive();
                }

                (hasAnswered, unanswered) = (true, 0);
                return ModbusAnswer.Parse(frame, received, out data);
            }
            catch (SilenceException)
            {
                // A device that is still starting is asked again here, because it would ignore a new connection too.
                unanswered++;
                if (hasAnswered || AskedAt - connectedAt >= StartupTime)
                {
                    throw;
                }
            }
        }
    }

    public void Dispose() => stream.Dispose();

    private ReadOnlySpan<byte> Receive()
    {
        stream.ReadExactly(answer.AsSpan(0, ModbusFrame.HeaderLength));
        var end = ModbusFrame.LengthOf(answer);
        stream.ReadExactly(answer.AsSpan(ModbusFrame.HeaderLength..end));
        return answer.AsSpan(0, end);
    }
}
