namespace OpcGateway.Ua.Channel;

/// <summary>Joins the chunks of one message at a time, within limits.</summary>
internal sealed class MessageAssembler(ByteBudget? budget) : IDisposable
{
    /// <summary>Each channel has this much outside the shared budget, so that others cannot starve it.</summary>
    private const int OwnBytes = 64 << 10;
    private readonly UaWriter body = new();
    private uint requestId;
    private int chunks, borrowed;

    public bool IsPartial => chunks > 0;

    public int MaxMessageSize { get; set; } = EncodingLimits.MaxMessageSize;

    /// <summary>Returns the whole message, good until the next call, once the final chunk is in.</summary>
    public ArraySegment<byte>? Add(uint request, ArraySegment<byte> part, bool final)
    {
        if (chunks == 0)
        {
            Discard();
            if (final)
            {
                return part;
            }
        }
        else if (request != requestId)
        {
            throw new UaException(StatusCode.BadDecodingError, "The chunks of two messages are interleaved.");
        }

        var length = body.Length + part.Count;
        if (++chunks > TransportLimits.Ours.MaxChunkCount || length > MaxMessageSize)
        {
            throw new UaException(
                StatusCode.BadTcpMessageTooLarge,
                $"A message is over {MaxMessageSize} bytes or {TransportLimits.Ours.MaxChunkCount} chunks.");
        }

        var needed = Math.Max(0, length - OwnBytes) - borrowed;
        if (budget?.TryTake(needed) == false)
        {
            throw new UaException(StatusCode.BadTcpNotEnoughResources, "Too many large messages are unfinished.");
        }

        (requestId, borrowed, chunks) = (request, borrowed + needed, final ? 0 : chunks);
        body.WriteRaw(part);
        return final ? body.Written : (ArraySegment<byte>?)null;
    }

    public void Discard()
    {
        budget?.Return(borrowed);
        (chunks, borrowed) = (0, 0);
        body.Clear();
    }

    public void Dispose() => Discard();
}
