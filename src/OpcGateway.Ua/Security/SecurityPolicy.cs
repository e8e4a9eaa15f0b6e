using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Security;

/// <summary>The algorithms of one policy (Part 7). The deprecated policies are left out on purpose.</summary>
public sealed class SecurityPolicy
{
    public const int NonceLength = 32, MinKeyBits = 2048, MaxKeyBits = 4096;
    public static readonly SecurityPolicy None = new("None", 0, false);
    public static readonly SecurityPolicy Basic256Sha256 = new("Basic256Sha256", 32, false);
    public static readonly SecurityPolicy Aes128Sha256RsaOaep = new("Aes128_Sha256_RsaOaep", 16, false);
    public static readonly SecurityPolicy Aes256Sha256RsaPss = new("Aes256_Sha256_RsaPss", 32, true);

    /// <summary>Strongest first.</summary>
    public static readonly IReadOnlyList<SecurityPolicy> Secure = [Aes256Sha256RsaPss, Basic256Sha256, Aes128Sha256RsaOaep];

    private readonly bool pss;

    private SecurityPolicy(string name, int cipherKeyLength, bool pss) =>
        (Name, Uri, CipherKeyLength, this.pss) = (name, "http://opcfoundation.org/UA/SecurityPolicy#" + name, cipherKeyLength, pss);

    public string Name { get; }

    public string Uri { get; }

    public bool IsNone => this == None;

    public string SignatureAlgorithm =>
        pss ? "http://opcfoundation.org/UA/security/rsa-pss-sha2-256" : "http://www.w3.org/2001/04/xmldsig-more#rsa-sha256";

    public string EncryptionAlgorithm =>
        pss ? "http://opcfoundation.org/UA/security/rsa-oaep-sha2-256" : "http://www.w3.org/2001/04/xmlenc#rsa-oaep";

    internal int CipherKeyLength { get; }

    private RSASignaturePadding SignaturePadding => pss ? RSASignaturePadding.Pss : RSASignaturePadding.Pkcs1;

    private RSAEncryptionPadding EncryptionPadding => pss ? RSAEncryptionPadding.OaepSHA256 : RSAEncryptionPadding.OaepSHA1;

    public static SecurityPolicy? Find(string? uri) => uri == None.Uri ? None : Secure.FirstOrDefault(policy => policy.Uri == uri);

    public static byte[] NewNonce() => RandomNumberGenerator.GetBytes(NonceLength);

    public byte[] Sign(X509Certificate2 signer, ReadOnlySpan<byte> data)
    {
        using var key = PrivateKey(signer);
        return key.SignData(data, HashAlgorithmName.SHA256, SignaturePadding);
    }

    public bool Verify(X509Certificate2 signer, ReadOnlySpan<byte> data, ReadOnlySpan<byte> signature)
    {
        using var key = PublicKey(signer);
        return key.VerifyData(data, signature, HashAlgorithmName.SHA256, SignaturePadding);
    }

    /// <summary>Proves that the signer holds its key, by signing the other side's certificate and nonce (Part 4, 5.7.2).</summary>
    public SignatureData SignChallenge(X509Certificate2 signer, byte[] certificate, byte[] nonce) =>
        new() { Algorithm = SignatureAlgorithm, Signature = Sign(signer, [.. certificate, .. nonce]) };

    public bool VerifyChallenge(X509Certificate2 signer, byte[] certificate, byte[] nonce, SignatureData proof) =>
        Verify(signer, [.. certificate, .. nonce], proof.Signature);

    public byte[] Encrypt(X509Certificate2 receiver, ReadOnlySpan<byte> plain)
    {
        using var key = PublicKey(receiver);
        var block = PlainBlockLength(key.KeySize / 8);
        var cipher = new List<byte>();
        for (var at = 0; at < plain.Length; at += block)
        {
            cipher.AddRange(key.Encrypt(plain.Slice(at, Math.Min(block, plain.Length - at)), EncryptionPadding));
        }

        return [.. cipher];
    }

    /// <summary>Null when the data cannot be decrypted. Callers must not let a peer tell that from their other checks.</summary>
    public byte[]? Decrypt(X509Certificate2 receiver, ReadOnlySpan<byte> cipher)
    {
        const int maxBlocks = 16; // each costs a private-key operation
        using var key = PrivateKey(receiver);
        var block = key.KeySize / 8;
        if (cipher.Length % block != 0 || cipher.Length > maxBlocks * block)
        {
            return null;
        }

        try
        {
            var plain = new List<byte>();
            for (var at = 0; at < cipher.Length; at += block)
            {
                plain.AddRange(key.Decrypt(cipher.Slice(at, block), EncryptionPadding));
            }

            return [.. plain];
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    internal static int KeyLength(X509Certificate2 certificate)
    {
        using var key = PublicKey(certificate);
        return key.KeySize / 8;
    }

    internal int PlainBlockLength(int keyLength) => keyLength - (pss ? 66 : 42);

    private static RSA PublicKey(X509Certificate2 certificate) =>
        certificate.GetRSAPublicKey() ?? throw new UaException(StatusCode.BadCertificateInvalid, "The certificate has no RSA key.");

    private static RSA PrivateKey(X509Certificate2 certificate) =>
        certificate.GetRSAPrivateKey() ?? throw new UaException(StatusCode.BadCertificateInvalid, "Our certificate has no private key.");
}
