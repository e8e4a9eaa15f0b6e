using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Channel;

/// <summary>The security header of an OpenSecureChannel chunk (Part 6, 6.7.2.3).</summary>
public sealed record AsymmetricHeader(string? PolicyUri, byte[]? SenderCertificate, byte[]? ReceiverThumbprint);

/// <summary>Who is on a channel, and how their OpenSecureChannel chunks are secured (Part 6, 6.7.2.5).</summary>
/// <param name="Own">With its private key; null under policy None, as is <paramref name="Peer"/>.</param>
public sealed record AsymmetricSecurity(SecurityPolicy Policy, X509Certificate2? Own, X509Certificate2? Peer)
{
    public static readonly AsymmetricSecurity None = new(SecurityPolicy.None, null, null);

    /// <summary>The peer's certificate with the issuers that it sent, to check it again later.</summary>
    public byte[]? PeerChain { get; init; }

    internal void WriteHeader(UaWriter w)
    {
        w.WriteString(Policy.Uri);
        w.WriteByteString(Own?.RawData);
        w.WriteByteString(Peer?.GetCertHash());
    }

    /// <summary>
    /// Pads, signs and encrypts the chunk in <paramref name="w"/>, whose sequence header starts at <paramref name="secured"/>.
    /// </summary>
    internal void Seal(UaWriter w, int secured)
    {
        if (Own is null || Peer is null)
        {
            w.FillInt32(4, w.Length);
            return;
        }

        var (signatureLength, cipherBlock) = (SecurityPolicy.KeyLength(Own), SecurityPolicy.KeyLength(Peer));
        var plainBlock = Policy.PlainBlockLength(cipherBlock);
        Padding.Write(w, w.Length - secured + signatureLength, plainBlock, wide: cipherBlock > 256);
        w.FillInt32(4, secured + ((w.Length - secured + signatureLength) / plainBlock * cipherBlock));
        w.WriteRaw(Policy.Sign(Own, w.Written));
        var cipher = Policy.Encrypt(Peer, w.Written[secured..]);
        w.Length = secured;
        w.WriteRaw(cipher);
    }

    /// <summary>Returns the chunk's sequence header and body.</summary>
    internal ArraySegment<byte> Open(AsymmetricHeader header, ArraySegment<byte> chunk, int secured)
    {
        Require(header.PolicyUri == Policy.Uri, "The channel's security policy changed.");
        if (Own is null || Peer is null)
        {
            return chunk[secured..];
        }

        Require(header.SenderCertificate.AsSpan().StartsWith(Peer.RawDataMemory.Span), "The peer's certificate changed.");
        var isForUs = header.ReceiverThumbprint.AsSpan().SequenceEqual(Own.GetCertHash());
        Require(isForUs, "The peer encrypted for a certificate that is not ours.");
        byte[] signed = [.. chunk[..secured], .. Policy.Decrypt(Own, chunk[secured..]) ?? []];
        var end = signed.Length - SecurityPolicy.KeyLength(Peer);
        Require(end > secured && Policy.Verify(Peer, signed.AsSpan(0, end), signed.AsSpan(end)),
            "The opening message failed its signature check.");
        return Padding.Strip(new(signed, secured, end - secured), wide: SecurityPolicy.KeyLength(Own) > 256);
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
        {
            throw new UaException(StatusCode.BadSecurityChecksFailed, message);
        }
    }
}
