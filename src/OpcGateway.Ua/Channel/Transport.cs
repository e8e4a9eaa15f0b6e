namespace OpcGateway.Ua.Channel;

/// <summary>The three letters that start a chunk, as a little-endian number (Part 6, 7.1.2.2 and 6.7.2.2).</summary>
public enum MessageType
{
    Hello = 'H' | ('E' << 8) | ('L' << 16),
    Acknowledge = 'A' | ('C' << 8) | ('K' << 16),
    Error = 'E' | ('R' << 8) | ('R' << 16),
    Open = 'O' | ('P' << 8) | ('N' << 16),
    Message = 'M' | ('S' << 8) | ('G' << 16),
    Close = 'C' | ('L' << 8) | ('O' << 16),
}

/// <summary>What one side can take, as Hello and Acknowledge state it (Part 6, 7.1.2.3). For the last two, 0 is no limit.</summary>
public readonly record struct TransportLimits(uint ReceiveBufferSize, uint SendBufferSize, uint MaxMessageSize, uint MaxChunkCount)
{
    public const uint MinBufferSize = 8192;
    public const int MaxUrlLength = 4096;

    /// <summary>Enough chunks for the largest message in the smallest buffers.</summary>
    public static readonly TransportLimits Ours = new(65535, 65535, EncodingLimits.MaxMessageSize, 1024);

    internal static TransportLimits Decode(UaReader r)
    {
        r.ReadUInt32(); // The protocol version: any is answered with ours, 0.
        var limits = new TransportLimits(r.ReadUInt32(), r.ReadUInt32(), r.ReadUInt32(), r.ReadUInt32());
        return Math.Min(limits.ReceiveBufferSize, limits.SendBufferSize) >= MinBufferSize
            ? limits
            : throw new UaException(StatusCode.BadConnectionRejected, $"The peer's buffers are under {MinBufferSize} bytes.");
    }

    internal void Encode(UaWriter w)
    {
        w.WriteUInt32(0);
        w.WriteUInt32(ReceiveBufferSize);
        w.WriteUInt32(SendBufferSize);
        w.WriteUInt32(MaxMessageSize);
        w.WriteUInt32(MaxChunkCount);
    }
}
