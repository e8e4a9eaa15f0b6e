using System.Security.Cryptography;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Tests;

public class CipherTests
{
    [Fact]
    public void Each_chunk_is_ciphered_from_the_IV_as_by_a_cipher_of_its_own()
    {
        var (random, secret, seed) = (new Random(3), new byte[32], Enumerable.Repeat((byte)7, 32).ToArray());
        var material = SymmetricKeys.PSha256(secret, seed, 80);
        using var reference = Aes.Create();
        reference.Key = material[32..64];
        using SymmetricKeys sender = new(SecurityPolicy.Basic256Sha256, secret, seed), receiver = new(
            SecurityPolicy.Basic256Sha256, secret, seed);
        for (var chunk = 0; chunk < 50; chunk++)
        {
            var plain = new byte[16 * random.Next(1, 6)];
            random.NextBytes(plain);
            var bytes = plain.ToArray();

            sender.Encrypt(bytes);
            bytes.Should().Equal(reference.EncryptCbc(plain, material[64..], PaddingMode.None));
            receiver.Decrypt(bytes);
            bytes.Should().Equal(plain);
        }
    }
}
