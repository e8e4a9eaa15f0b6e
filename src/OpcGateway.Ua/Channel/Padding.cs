namespace OpcGateway.Ua.Channel;

/// <summary>
/// Part 6, 6.7.2.5: n + 1 bytes that each hold the low byte of n, and, if the encrypting key is over 2048 bits ("wide"), its high byte.
/// </summary>
internal static class Padding
{
    /// <param name="length">Of all else that will be encrypted, the signature included.</param>
    public static void Write(UaWriter w, int length, int block, bool wide)
    {
        var count = (block - ((length + (wide ? 2 : 1)) % block)) % block;
        w.Reserve(count + 1).Fill((byte)count);
        if (wide)
        {
            w.WriteByte((byte)(count >> 8));
        }
    }

    /// <summary>Call it only after the signature has been verified.</summary>
    public static ArraySegment<byte> Strip(ArraySegment<byte> plain, bool wide)
    {
        var end = plain.Count - (wide ? 1 : 0);
        var count = end < 1 ? 0 : plain[end - 1] | (wide ? plain[end] << 8 : 0);
        var start = end - count - 1;
        return start >= 0 && !plain.AsSpan(start, count + 1).ContainsAnyExcept((byte)count)
            ? plain[..start]
            : throw new UaException(StatusCode.BadSecurityChecksFailed, "A chunk's padding is wrong.");
    }
}
