using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace OpcGateway.Ua.Security;

/// <summary>An encrypted password token: its length, the password and the server's latest nonce (Part 4, 7.40.2.2).</summary>
public static class PasswordSecret
{
    public static byte[] Seal(SecurityPolicy policy, X509Certificate2 server, string password, byte[] nonce)
    {
        var w = new UaWriter();
        w.WriteByteString([.. Encoding.UTF8.GetBytes(password), .. nonce]);
        return policy.Encrypt(server, w.Written);
    }

    /// <summary>Returns null for every kind of failure, so that a peer cannot tell them apart.</summary>
    public static string? Open(SecurityPolicy policy, X509Certificate2 server, byte[] secret, byte[] nonce)
    {
        if (policy.Decrypt(server, secret) is not { Length: >= 4 } plain)
        {
            return null;
        }

        var length = BinaryPrimitives.ReadInt32LittleEndian(plain);
        return length >= nonce.Length && length <= plain.Length - 4
            && CryptographicOperations.FixedTimeEquals(plain.AsSpan(4 + length - nonce.Length, nonce.Length), nonce)
            ? Encoding.UTF8.GetString(plain, 4, length - nonce.Length)
            : null;
    }
}
