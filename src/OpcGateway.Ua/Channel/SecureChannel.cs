using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Channel;

/// <summary>
/// A whole message. Its body is good until the next is received. <paramref name="Aborted"/> is set if the sender gave it up.
/// </summary>
public readonly record struct ChannelMessage(MessageType Type, uint RequestId, ArraySegment<byte> Body, PeerException? Aborted = null);

/// <summary>
/// Secure conversation (Part 6, 6.7), for either side: chunking, sequence numbers and tokens.
/// One thread receives and adds tokens; any thread may send. A <see cref="UaException"/> from receiving ends the channel.
/// </summary>
/// <param name="accept">A server's decision on a client's first opening header, before anything is decrypted. Null for a client.</param>
public sealed class SecureChannel(
    ChunkStream chunks, TimeProvider time, Func<AsymmetricHeader, AsymmetricSecurity>? accept = null, ByteBudget? budget = null)
    : IDisposable
{
    private const uint WrapAfter = uint.MaxValue - 1024;
    private const int SequenceHeaderLength = 8, FlushLength = 128 << 10;
    private readonly Lock sending = new();
    private readonly UaWriter output = new();
    private readonly UaReader input = new(default);
    private readonly MessageAssembler assembler = new(budget);
    private ChannelToken? newest, previous;
    private uint sent;
    private uint? received;
    private bool disposed;

    /// <summary>A client sets it before it opens the channel.</summary>
    public AsymmetricSecurity? Security { get; set; }

    public MessageSecurityMode Mode { get; private set; }

    /// <summary>0 until the channel is open.</summary>
    public uint Id { get; private set; }

    /// <summary>True while a message has begun to arrive and is not yet whole.</summary>
    public bool IsMidMessage => chunks.HasPartialChunk || assembler.IsPartial;

    public bool IsExpired => newest is { } token && time.GetTimestamp() > token.Expiry;

    /// <summary>The largest message that we take.</summary>
    public int ReceiveLimit { get => assembler.MaxMessageSize; set => assembler.MaxMessageSize = value; }

    /// <summary>The largest message that the peer takes.</summary>
    public int SendLimit => (int)Math.Min(
        chunks.Peer.MaxMessageSize is 0 or > EncodingLimits.MaxMessageSize ? EncodingLimits.MaxMessageSize : chunks.Peer.MaxMessageSize,
        chunks.Peer.MaxChunkCount == 0 ? long.MaxValue : chunks.Peer.MaxChunkCount * (long)BodyPerChunk);

    private int BodyPerChunk => (int)chunks.Own.SendBufferSize - ChannelToken.ClearLength - SequenceHeaderLength - (newest?.Overhead ?? 0);

    public void AddToken(ChannelSecurityToken token, MessageSecurityMode mode, byte[]? ownNonce, byte[]? peerNonce)
    {
        var policy = Security?.Policy ?? SecurityPolicy.None;
        SymmetricKeys? Keys(byte[]? secret, byte[]? seed) => policy.IsNone ? null
            : secret?.Length == SecurityPolicy.NonceLength && seed?.Length == SecurityPolicy.NonceLength ? new(policy, secret, seed)
            : throw new UaException(StatusCode.BadNonceInvalid, $"A nonce must have {SecurityPolicy.NonceLength} bytes.");

        // Messages under way may use a token for a quarter of its lifetime more (Part 4, 5.6.2.1).
        var expiry = time.GetTimestamp() + (long)(token.RevisedLifetime * 1.25e-3 * time.TimestampFrequency);
        var added = new ChannelToken(
            token.TokenId, expiry, mode == MessageSecurityMode.SignAndEncrypt, Keys(peerNonce, ownNonce), Keys(ownNonce, peerNonce));
        lock (sending)
        {
            previous?.Dispose();
            (Id, Mode, previous, newest) = (token.ChannelId, mode, newest, added);
        }
    }

    public ChannelMessage Receive()
    {
        // The last message is no longer needed. Release its memory before waiting for the next.
        assembler.Discard();
        while (true)
        {
            var chunk = chunks.Read();
            var (type, chunkType) = (ChunkStream.TypeOf(chunk), chunk[3]);
            var plain = type switch
            {
                MessageType.Open => OpenAsymmetric(chunk),
                MessageType.Message or MessageType.Close => OpenSymmetric(chunk),
                _ => throw new UaException(StatusCode.BadTcpMessageTypeInvalid, $"{type} came after the handshake."),
            };
            CheckSequence(input.Reset(plain).ReadUInt32());
            var requestId = input.ReadUInt32();
            var body = plain[SequenceHeaderLength..];
            if (chunkType == ChunkStream.Abort)
            {
                return new(type, requestId, default, ChunkStream.ReadError(input));
            }

            if (assembler.Add(requestId, body, chunkType == ChunkStream.Final) is { } whole)
            {
                return new(type, requestId, whole);
            }
        }
    }

    /// <summary>Sends a body of at most <see cref="SendLimit"/> bytes. Blocks while the peer does not read.</summary>
    public void Send(MessageType type, uint requestId, ReadOnlySpan<byte> body)
    {
        lock (sending)
        {
            ObjectDisposedException.ThrowIf(disposed, this);
            output.Clear();
            if (type == MessageType.Open)
            {
                WriteAsymmetric(requestId, body);
            }
            else
            {
                WriteSymmetric(type, requestId, body);
            }

            chunks.Write(output.Written);
        }
    }

    /// <summary>Tells the peer why the connection is about to close, unless a send is stuck.</summary>
    public void SendError(StatusCode status, string reason)
    {
        if (!sending.TryEnter(millisecondsTimeout: 500))
        {
            return;
        }

        try
        {
            chunks.Write(MessageType.Error, w =>
            {
                w.WriteStatusCode(status);
                w.WriteString(reason);
            });
        }
        finally
        {
            sending.Exit();
        }
    }

    /// <summary>Call it from the receiving thread, after closing the stream.</summary>
    public void Dispose()
    {
        lock (sending)
        {
            disposed = true;
            assembler.Dispose();
            previous?.Dispose();
            newest?.Dispose();
        }
    }

    private ArraySegment<byte> OpenAsymmetric(ArraySegment<byte> chunk)
    {
        var channelId = input.Reset(chunk[ChunkStream.HeaderLength..]).ReadUInt32();
        if (Id != 0)
        {
            CheckChannelId(channelId);
        }

        var header = new AsymmetricHeader(input.ReadString(), input.ReadByteString(), input.ReadByteString());
        Security ??= accept?.Invoke(header) ?? AsymmetricSecurity.None;
        return Security.Open(header, chunk, input.Position - chunk.Offset);
    }

    private ArraySegment<byte> OpenSymmetric(ArraySegment<byte> chunk)
    {
        CheckChannelId(input.Reset(chunk[ChunkStream.HeaderLength..]).ReadUInt32());
        var tokenId = input.ReadUInt32();
        var token = newest?.Id == tokenId ? newest : previous?.Id == tokenId ? previous : null;
        if (token is null || time.GetTimestamp() > token.Expiry)
        {
            throw new UaException(StatusCode.BadSecureChannelTokenUnknown, $"Security token {tokenId} is unknown or has expired.");
        }

        var plain = token.Open(chunk);
        if (token == newest && previous is not null)
        {
            lock (sending)
            {
                previous.Dispose();
                previous = null;
            }
        }

        return plain;
    }

    private void CheckChannelId(uint channelId)
    {
        if (Id == 0 || channelId != Id)
        {
            throw new UaException(StatusCode.BadSecureChannelIdInvalid, $"Secure channel {channelId} is not open on this connection.");
        }
    }

    private void CheckSequence(uint number)
    {
        if (received is { } last && number != last + 1 && !(last > WrapAfter && number < 1024))
        {
            throw new UaException(StatusCode.BadSecurityChecksFailed, $"BadSequenceNumberInvalid: {number} came after {last}.");
        }

        received = number;
    }

    private void WriteAsymmetric(uint requestId, ReadOnlySpan<byte> body)
    {
        var security = Security ?? AsymmetricSecurity.None;
        ChunkStream.WriteHeader(output, MessageType.Open, ChunkStream.Final);
        output.WriteUInt32(Id);
        security.WriteHeader(output);
        var secured = output.Length;
        WriteSequenced(requestId, body);
        security.Seal(output, secured);
    }

    private void WriteSymmetric(MessageType type, uint requestId, ReadOnlySpan<byte> body)
    {
        // A server keeps to the old token until the client has used the new one; a client changes at once.
        var token = (accept is not null && previous is { } old && time.GetTimestamp() < old.Expiry ? old : newest)
            ?? throw new InvalidOperationException("The channel is not open.");
        do
        {
            if (output.Length > FlushLength)
            {
                chunks.Write(output.Written);
                output.Length = 0;
            }

            var (start, length) = (output.Length, Math.Min(body.Length, BodyPerChunk));
            ChunkStream.WriteHeader(output, type, length == body.Length ? ChunkStream.Final : ChunkStream.More);
            output.WriteUInt32(Id);
            output.WriteUInt32(token.Id);
            WriteSequenced(requestId, body[..length]);
            token.Seal(output, start);
            body = body[length..];
        }
        while (!body.IsEmpty);
    }

    private void WriteSequenced(uint requestId, ReadOnlySpan<byte> body)
    {
        sent = sent > WrapAfter ? 1 : sent + 1;
        output.WriteUInt32(sent);
        output.WriteUInt32(requestId);
        output.WriteRaw(body);
    }
}
