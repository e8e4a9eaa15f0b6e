using System.Security.Cryptography;

namespace OpcGateway.Ua.Security;

/// <summary>The keys for one direction of one token (Part 6, 6.7.5). For one thread at a time.</summary>
internal sealed class SymmetricKeys : IDisposable
{
    public const int SignatureLength = 32, BlockLength = 16;
    private readonly IncrementalHash hmac;
    private readonly Aes aes = Aes.Create();
    private readonly byte[] iv;

    /// <summary>For what the client sends, the secret is the server's nonce and the seed the client's; and the reverse.</summary>
    public SymmetricKeys(SecurityPolicy policy, byte[] secret, byte[] seed)
    {
        var material = PSha256(secret, seed, SignatureLength + policy.CipherKeyLength + BlockLength);
        hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, material[..SignatureLength]);
        aes.Key = material[SignatureLength..^BlockLength];
        iv = material[^BlockLength..];
    }

    /// <summary>The key expansion of RFC 5246, section 5, which the framework does not expose.</summary>
    public static byte[] PSha256(byte[] secret, byte[] seed, int length)
    {
        var output = new List<byte>();
        for (var a = HMACSHA256.HashData(secret, seed); output.Count < length; a = HMACSHA256.HashData(secret, a))
        {
            output.AddRange(HMACSHA256.HashData(secret, (byte[])[.. a, .. seed]));
        }

        return [.. output.Take(length)];
    }

    public void Sign(ReadOnlySpan<byte> data, Span<byte> signature)
    {
        hmac.AppendData(data);
        hmac.GetHashAndReset(signature);
    }

    public bool Verify(ReadOnlySpan<byte> data, ReadOnlySpan<byte> signature)
    {
        Span<byte> expected = stackalloc byte[SignatureLength];
        Sign(data, expected);
        return CryptographicOperations.FixedTimeEquals(expected, signature);
    }

    public void Encrypt(Span<byte> blocks) => aes.EncryptCbc(blocks, iv, blocks, PaddingMode.None);

    public void Decrypt(Span<byte> blocks) => aes.DecryptCbc(blocks, iv, blocks, PaddingMode.None);

    public void Dispose()
    {
        hmac.Dispose();
        aes.Dispose();
    }
}
