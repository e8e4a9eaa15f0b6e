using System.Buffers.Binary;
using OpcGateway.Links.Cycling;
using static OpcGateway.Links.Cycling.AnswerReader;

namespace OpcGateway.Links.S7;

/// <summary>ISO transport class 0 (ISO 8073) in the packets of RFC 1006.</summary>
internal sealed class IsoConnection
{
    private const byte Version = 3, ConnectRequest = 0xE0, ConnectConfirm = 0xD0, Data = 0xF0, EndOfMessage = 0x80;
    private const byte SizeParameter = 0xC0, CallingParameter = 0xC1, CalledParameter = 0xC2, SizeExponent = 10;
    private const int HeaderLength = 4, DataHeaderLength = 3, LongestUnit = 1 << SizeExponent, MostFragments = 32;

    private readonly Stream stream;
    private readonly byte[] packet = new byte[LongestUnit], message = new byte[LongestUnit];
    private readonly int unitSize = 128;

    public IsoConnection(Stream stream, Tsaps tsaps)
    {
        this.stream = stream;
        Send(
        [
            17, ConnectRequest, 0, 0, 0, 1, 0, SizeParameter, 1, SizeExponent,
            CallingParameter, 2, .. S7Session.Word(tsaps.Local), CalledParameter, 2, .. S7Session.Word(tsaps.Remote),
        ]);
        var confirm = new AnswerReader(Receive());
        Require((confirm.Take(7)[1] & 0xF0) == ConnectConfirm, "refuses the connection");
        while (!confirm.Rest.IsEmpty)
        {
            var code = confirm.Byte();
            if (confirm.Take(confirm.Byte()) is [>= 7 and <= SizeExponent and var exponent] && code == SizeParameter)
            {
                unitSize = 1 << exponent;
            }
        }
    }

    /// <summary>Sends a request and returns the answer, which is valid until the next call.</summary>
    public ReadOnlySpan<byte> Exchange(scoped ReadOnlySpan<byte> request)
    {
        while (!request.IsEmpty)
        {
            var count = Math.Min(request.Length, unitSize - DataHeaderLength);
            Send([DataHeaderLength - 1, Data, count == request.Length ? EndOfMessage : (byte)0, .. request[..count]]);
            request = request[count..];
        }

        for (var (fragments, length) = (1, 0); ; fragments++)
        {
            var unit = Receive();
            Require(unit is [DataHeaderLength - 1, Data, _, ..], "ends the connection");
            Require(fragments <= MostFragments && unit[DataHeaderLength..].TryCopyTo(message.AsSpan(length)), "is too long");
            length += unit.Length - DataHeaderLength;
            if ((unit[2] & EndOfMessage) != 0)
            {
                return message.AsSpan(0, length);
            }
        }
    }

    private void Send(ReadOnlySpan<byte> unit) =>
        stream.Write([Version, 0, (byte)((HeaderLength + unit.Length) >> 8), (byte)(HeaderLength + unit.Length), .. unit]);

    private ReadOnlySpan<byte> Receive()
    {
        Span<byte> header = stackalloc byte[HeaderLength];
        stream.ReadExactly(header);
        var length = BinaryPrimitives.ReadUInt16BigEndian(header[2..]) - HeaderLength;
        Require(header[0] == Version && length is >= DataHeaderLength and <= LongestUnit, "is not ISO-on-TCP");
        stream.ReadExactly(packet.AsSpan(0, length));
        return packet.AsSpan(0, length);
    }
}
