using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Channel;

/// <summary>One security token of a channel, and how it secures chunks (Part 6, 6.7.2).</summary>
internal sealed class ChannelToken(uint id, long expiry, bool encrypts, SymmetricKeys? sending, SymmetricKeys? receiving) : IDisposable
{
    /// <summary>Message header, channel id and token id.</summary>
    public const int ClearLength = 16;

    public uint Id => id;

    /// <summary>When the token expires, including the grace period, as a timestamp of the channel's clock.</summary>
    public long Expiry => expiry;

    /// <summary>The most bytes that padding and the signature add to a chunk.</summary>
    public int Overhead => sending is null ? 0 : SymmetricKeys.SignatureLength + (encrypts ? SymmetricKeys.BlockLength : 0);

    /// <summary>Finishes the chunk that starts at <paramref name="start"/>.</summary>
    public void Seal(UaWriter w, int start)
    {
        if (sending is null)
        {
            w.FillInt32(start + 4, w.Length - start);
            return;
        }

        if (encrypts)
        {
            Padding.Write(w, w.Length - start - ClearLength + SymmetricKeys.SignatureLength, SymmetricKeys.BlockLength, wide: false);
        }

        w.Reserve(SymmetricKeys.SignatureLength);
        w.FillInt32(start + 4, w.Length - start);
        var chunk = w.Written.AsSpan(start);
        sending.Sign(chunk[..^SymmetricKeys.SignatureLength], chunk[^SymmetricKeys.SignatureLength..]);
        if (encrypts)
        {
            sending.Encrypt(w.Written[(start + ClearLength)..]);
        }
    }

    /// <summary>Decrypts in place, and returns the chunk's sequence header and body.</summary>
    public ArraySegment<byte> Open(ArraySegment<byte> chunk)
    {
        if (receiving is null)
        {
            return chunk[ClearLength..];
        }

        var end = chunk.Count - SymmetricKeys.SignatureLength;
        var whole = end > ClearLength && (!encrypts || chunk.Count % SymmetricKeys.BlockLength == 0);
        if (whole && encrypts)
        {
            receiving.Decrypt(chunk[ClearLength..]);
        }

        if (!whole || !receiving.Verify(chunk.AsSpan(0, end), chunk.AsSpan(end)))
        {
            throw new UaException(StatusCode.BadSecurityChecksFailed, "A chunk failed its signature check.");
        }

        return encrypts ? Padding.Strip(chunk[ClearLength..end], wide: false) : chunk[ClearLength..end];
    }

    public void Dispose()
    {
        sending?.Dispose();
        receiving?.Dispose();
    }
}
