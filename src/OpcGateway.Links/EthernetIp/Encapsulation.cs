using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;
using static OpcGateway.Links.EthernetIp.Cip;

namespace OpcGateway.Links.EthernetIp;

/// <summary>An EtherNet/IP session: CIP messages in the common packet format, over TCP.</summary>
internal sealed class Encapsulation
{
    private const int RegisterSession = 0x65, UnregisterSession = 0x66, SendRequestData = 0x6F, SendUnitData = 0x70;
    private const int NullAddress = 0, ConnectedAddress = 0xA1, ConnectedData = 0xB1, UnconnectedData = 0xB2;
    private const int HeaderLength = 24, LongestBody = 4096;

    private readonly Stream stream;
    private readonly byte[] buffer = new byte[LongestBody];
    private uint session;

    public Encapsulation(Stream stream)
    {
        this.stream = stream;
        Exchange(RegisterSession, [.. Word(1), .. Word(0)]);
    }

    /// <summary>Sends an unconnected message to the device that owns the port. The answer is valid until the next call.</summary>
    public ReadOnlySpan<byte> Unconnected(byte[] message) => Packet(SendRequestData, NullAddress, [], UnconnectedData, message);

    public ReadOnlySpan<byte> Connected(uint connection, byte[] message) =>
        Packet(SendUnitData, ConnectedAddress, DoubleWord(connection), ConnectedData, message);

    /// <summary>Ends the session. The device does not answer this command.</summary>
    public void Unregister() => Send(UnregisterSession, []);

    private ReadOnlySpan<byte> Packet(int command, int addressKind, byte[] address, int dataKind, byte[] message)
    {
        var answer = new AnswerReader(Exchange(command,
        [
            .. DoubleWord(0), .. Word(0), .. Word(2),
            .. Word(addressKind), .. Word(address.Length), .. address, .. Word(dataKind), .. Word(message.Length), .. message,
        ]));
        answer.Take(6);
        Require(answer.UInt16() >= 2 && answer.UInt16() == addressKind, "has no address item");
        answer.Take(answer.UInt16());
        Require(answer.UInt16() == dataKind, "has no data item");
        return answer.Take(answer.UInt16());
    }

    /// <summary>The status, the sender's context and the options are all 0.</summary>
    private void Send(int command, byte[] body) =>
        stream.Write([.. Word(command), .. Word(body.Length), .. DoubleWord(session), .. new byte[16], .. body]);

    private ReadOnlySpan<byte> Exchange(int command, byte[] body)
    {
        Send(command, body);
        stream.ReadExactly(buffer.AsSpan(0, HeaderLength));
        var header = new AnswerReader(buffer);
        var (answered, length, handle, status) = (header.UInt16(), header.UInt16(), header.UInt32(), header.UInt32());
        Require(answered == command && length <= LongestBody, "is not EtherNet/IP, or is for another command");
        Require(status == 0, $"refuses the session with status {status:X4}");
        Require(command == RegisterSession || handle == session, "belongs to another session");
        session = handle;
        stream.ReadExactly(buffer.AsSpan(0, length));
        return buffer.AsSpan(0, length);
    }
}
