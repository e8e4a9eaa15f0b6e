using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace OpcGateway.Ua.Security;

/// <summary>The keys for one direction of one token (Part 6, 6.7.5). For one thread at a time.</summary>
internal sealed class SymmetricKeys : IDisposable
{
    public const int SignatureLength = 32, BlockLength = 16;
    private readonly IncrementalHash hmac;
    private readonly Aes aes = Aes.Create();
    private readonly UInt128 iv;
    private ICryptoTransform? cipher;

    // Each chunk must be encrypted starting from the IV, but creating a cipher costs more than encrypting a small chunk. So one CBC stream
    // is kept, and each chunk's first block is XORed with this value. It is the IV XOR the last cipher block, which cancels the chaining
    // from the previous chunk.
    private UInt128 correction;

    /// <summary>For what the client sends, the secret is the server's nonce and the seed the client's; and the reverse.</summary>
    public SymmetricKeys(SecurityPolicy policy, byte[] secret, byte[] seed)
    {
        var material = PSha256(secret, seed, SignatureLength + policy.CipherKeyLength + BlockLength);
        hmac = IncrementalHash.CreateHMAC(HashAlgorithmName.SHA256, material[..SignatureLength]);
        aes.Key = material[SignatureLength..^BlockLength];
        (aes.IV, aes.Mode, aes.Padding) = (material[^BlockLength..], CipherMode.CBC, PaddingMode.None);
        iv = Block(material, material.Length - BlockLength);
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

    /// <summary>In place, at least one block. One set of keys either encrypts or decrypts.</summary>
    public void Encrypt(ArraySegment<byte> blocks)
    {
        Correct(blocks);
        (cipher ??= aes.CreateEncryptor()).TransformBlock(blocks.Array!, blocks.Offset, blocks.Count, blocks.Array!, blocks.Offset);
        correction = iv ^ Block(blocks, blocks.Count - BlockLength);
    }

    public void Decrypt(ArraySegment<byte> blocks)
    {
        var last = Block(blocks, blocks.Count - BlockLength);
        (cipher ??= aes.CreateDecryptor()).TransformBlock(blocks.Array!, blocks.Offset, blocks.Count, blocks.Array!, blocks.Offset);
        Correct(blocks);
        correction = iv ^ last;
    }

    public void Dispose()
    {
        hmac.Dispose();
        cipher?.Dispose();
        aes.Dispose();
    }

    private static UInt128 Block(ReadOnlySpan<byte> bytes, int start) => MemoryMarshal.Read<UInt128>(bytes[start..]);

    private void Correct(Span<byte> blocks) => MemoryMarshal.Write(blocks, Block(blocks, 0) ^ correction);
}
