using System.Buffers.Binary;

namespace OpcGateway.Ua.Channel;

/// <summary>
/// The connection protocol (Part 6, 7.1): cuts a byte stream into chunks, and agrees on their size.
/// Calls block. One thread may read while one other writes.
/// </summary>
public sealed class ChunkStream(Stream stream)
{
    internal const int HeaderLength = 8;
    internal const byte Final = (byte)'F', More = (byte)'C', Abort = (byte)'A';
    private byte[] buffer = new byte[TransportLimits.MinBufferSize];
    private int start, end;
    private volatile bool isWriting;

    /// <summary>Our own limits. Before the handshake they allow only a Hello.</summary>
    public TransportLimits Own { get; private set; } = TransportLimits.Ours with { ReceiveBufferSize = TransportLimits.MinBufferSize };

    public TransportLimits Peer { get; private set; }

    /// <summary>Any thread may ask. It stays true after a write that failed.</summary>
    public bool IsWriting => isWriting;

    /// <summary>True while a chunk has begun to arrive and is not yet whole.</summary>
    internal bool HasPartialChunk { get; private set; }

    /// <summary>The server's side of the handshake. Returns the URL that the client dialled.</summary>
    public string? AcceptHello()
    {
        var r = ReadHandshake(MessageType.Hello);
        Agree(TransportLimits.Decode(r));
        if (r.Remaining > 4 + TransportLimits.MaxUrlLength)
        {
            throw new UaException(StatusCode.BadTcpEndpointUrlInvalid, $"The endpoint URL is over {TransportLimits.MaxUrlLength} bytes.");
        }

        var url = r.ReadString();
        Write(MessageType.Acknowledge, Own.Encode);
        return url;
    }

    /// <summary>The client's side of the handshake.</summary>
    public void SendHello(string url, TransportLimits limits)
    {
        Write(MessageType.Hello, w =>
        {
            limits.Encode(w);
            w.WriteString(url);
        });
        Agree(TransportLimits.Decode(ReadHandshake(MessageType.Acknowledge)));
    }

    internal static void WriteHeader(UaWriter w, MessageType type, byte chunkType)
    {
        w.WriteInt32((int)type | (chunkType << 24));
        w.WriteInt32(0);
    }

    internal static MessageType TypeOf(ReadOnlySpan<byte> chunk) => (MessageType)(BinaryPrimitives.ReadInt32LittleEndian(chunk) & 0xFFFFFF);

    /// <summary>The next chunk with its header, good until the next call. An Error message is thrown.</summary>
    internal ArraySegment<byte> Read()
    {
        Fill(HeaderLength);
        var header = buffer.AsSpan(start, HeaderLength);
        var (type, size) = (TypeOf(header), BinaryPrimitives.ReadUInt32LittleEndian(header[4..]));
        var known = type is MessageType.Message ? header[3] is Final or More or Abort : Enum.IsDefined(type) && header[3] == Final;
        if (!known || size < HeaderLength)
        {
            throw new UaException(
                StatusCode.BadTcpMessageTypeInvalid, $"A chunk starts with {Convert.ToHexString(header)}, which is not OPC UA.");
        }

        if (size > Own.ReceiveBufferSize)
        {
            throw new UaException(
                StatusCode.BadTcpMessageTooLarge, $"A chunk of {size} bytes is over the limit of {Own.ReceiveBufferSize}.");
        }

        Fill((int)size);
        HasPartialChunk = false;
        var chunk = new ArraySegment<byte>(buffer, start, (int)size);
        start += chunk.Count;
        return type == MessageType.Error ? throw ReadError(new UaReader(chunk[HeaderLength..])) : chunk;
    }

    internal static PeerException ReadError(UaReader r) => new(r.ReadStatusCode(), r.ReadString());

    internal void Write(ReadOnlySpan<byte> chunks)
    {
        isWriting = true;
        stream.Write(chunks);
        isWriting = false;
    }

    internal void Write(MessageType type, Action<UaWriter> body)
    {
        var w = new UaWriter();
        WriteHeader(w, type, Final);
        body(w);
        w.FillInt32(4, w.Length);
        Write(w.Written);
    }

    private void Agree(TransportLimits peer)
    {
        Peer = peer;
        Own = TransportLimits.Ours with
        {
            ReceiveBufferSize = Math.Min(TransportLimits.Ours.ReceiveBufferSize, peer.SendBufferSize),
            SendBufferSize = Math.Min(TransportLimits.Ours.SendBufferSize, peer.ReceiveBufferSize),
        };
    }

    private UaReader ReadHandshake(MessageType expected)
    {
        var chunk = Read();
        return TypeOf(chunk) == expected
            ? new UaReader(chunk[HeaderLength..])
            : throw new UaException(StatusCode.BadTcpMessageTypeInvalid, $"{TypeOf(chunk)} came where {expected} was due.");
    }

    private void Fill(int count)
    {
        if (start == end)
        {
            start = end = 0;
        }

        if (start + count > buffer.Length)
        {
            var larger = count > buffer.Length ? new byte[Own.ReceiveBufferSize] : buffer;
            buffer.AsSpan(start, end - start).CopyTo(larger);
            (buffer, start, end) = (larger, 0, end - start);
        }

        while (end - start < count)
        {
            HasPartialChunk = end > start;
            var read = stream.Read(buffer.AsSpan(end));
            end += read > 0 ? read : throw new EndOfStreamException("The peer closed the connection.");
        }
    }
}
