using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Security;

public enum LoginKind
{
    Password,
    Certificate,
    Application,
}

/// <param name="Hash">The PBKDF2-SHA256 hash of the password, or the SHA-256 hash of the certificate.</param>
public sealed record User(string Name, Role Role, LoginKind Login, byte[] Hash, byte[]? Salt = null, int Iterations = 0)
{
    private const int NewIterations = 600_000;

    /// <summary>
    /// Is checked in place of an unknown user. That takes as long as for a real user, so the time does not reveal which names exist.
    /// </summary>
    public static readonly User Nobody = new("", Role.None, LoginKind.Password, [], new byte[16], NewIterations);

    public static User WithPassword(string name, Role role, string password)
    {
        var salt = RandomNumberGenerator.GetBytes(16);
        return new(name, role, LoginKind.Password, Derive(password, salt, NewIterations), salt, NewIterations);
    }

    public static User WithCertificate(string name, Role role, LoginKind login, X509Certificate2 certificate) =>
        new(name, role, login, SHA256.HashData(certificate.RawDataMemory.Span));

    public bool HasPassword(string password) =>
        CryptographicOperations.FixedTimeEquals(Derive(password, Salt ?? [], Math.Max(1, Iterations)), Hash);

    public Identity ToIdentity() => new(Name, Role) { Credential = Convert.ToHexString(SHA256.HashData(Hash)) };

    private static byte[] Derive(string password, byte[] salt, int iterations) =>
        Rfc2898DeriveBytes.Pbkdf2(Encoding.UTF8.GetBytes(password), salt, iterations, HashAlgorithmName.SHA256, 32);
}
