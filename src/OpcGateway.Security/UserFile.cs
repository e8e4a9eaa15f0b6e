using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using System.Text.Json.Serialization;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Security;

/// <summary>The users, in a file that only its owner can read. It is read again whenever it has changed.</summary>
public sealed class UserFile(string path, CertificateStore certificates) : IUserDirectory
{
    public const int MaxUsers = 10_000;
    private const int FormatVersion = 1, MaxIterations = 10_000_000;
    private volatile Tuple<int, IReadOnlyList<User>>? cached;

    public int Revision => CertificateFiles.Revision([new(path)]);

    public bool HasApplications => LastGoodUsers().Any(user => user.Login == LoginKind.Application);

    /// <summary>Why the file cannot be read, or null if it can.</summary>
    public string? Fault
    {
        get
        {
            try
            {
                Read();
                return null;
            }
            catch (FailureException error)
            {
                return error.Message;
            }
        }
    }

    /// <summary>Throws <see cref="FailureException"/> if the file cannot be read.</summary>
    public IReadOnlyList<User> Read()
    {
        var revision = Revision;
        return (cached = cached?.Item1 == revision ? cached : new(revision, File.Exists(path) ? Load() : [])).Item2;
    }

    /// <summary>Replaces the users with what <paramref name="change"/> makes of them. Changes from two processes take turns.</summary>
    public void Change(Func<IReadOnlyList<User>, IEnumerable<User>> change)
    {
        using var fileLock = LockFile();
        var users = new UserList(FormatVersion, [.. change(File.Exists(path) ? Load() : [])]);
        CertificateFiles.Write(path, JsonSerializer.SerializeToUtf8Bytes(users, UserJson.Default.UserList), isSecret: true);
    }

    public bool StillHolds(Identity user)
    {
        var known = LastGoodUsers().FirstOrDefault(other => other.Name == user.Name)?.ToIdentity();
        using var certificate = user.Certificate is { } shown ? X509CertificateLoader.LoadCertificate(shown) : null;
        return known == user with { Certificate = null } && (certificate is null || certificates.IsValid(certificate));
    }

    public Identity? ByPassword(string name, string password)
    {
        var user = LastGoodUsers().FirstOrDefault(other => other.Login == LoginKind.Password && other.Name == name) ?? User.Nobody;
        return user.HasPassword(password) ? user.ToIdentity() : null;
    }

    public Identity? ByUserCertificate(X509Certificate2 certificate) =>
        ByCertificate(certificate, LoginKind.Certificate) is { } user && certificates.IsValid(certificate)
            ? user with { Certificate = certificate.RawData }
            : null;

    public Identity? ByApplicationCertificate(X509Certificate2 certificate) => ByCertificate(certificate, LoginKind.Application);

    /// <summary>Refuses what is valid JSON of the right types, but cannot be a user.</summary>
    private static List<User> Check(List<User> users)
    {
        foreach (var (index, user) in users.Index())
        {
            var fault = user switch
            {
                null => "is null",
                { Name: "" } => "has no name",
                _ when !Enum.IsDefined(user.Role) => "has an unknown role",
                _ when !Enum.IsDefined(user.Login) => "has an unknown kind of login",
                { Iterations: > MaxIterations } => $"has more than {MaxIterations} iterations",
                _ => null,
            };
            if (fault is not null)
            {
                throw new JsonException($"User {index + 1} {fault}.");
            }
        }

        return users;
    }

    private FileStream LockFile()
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        for (var tries = 1; ; tries++)
        {
            try
            {
                return new($"{path}.lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (tries < 200)
            {
                Thread.Sleep(50);
            }
        }
    }

    private Identity? ByCertificate(X509Certificate2 certificate, LoginKind login)
    {
        var hash = SHA256.HashData(certificate.RawDataMemory.Span);
        return LastGoodUsers().FirstOrDefault(user => user.Login == login && user.Hash.SequenceEqual(hash))?.ToIdentity();
    }

    /// <summary>
    /// If the file is damaged while the gateway runs, the last good list stays in force, so that the PLC is not disconnected.
    /// </summary>
    private IReadOnlyList<User> LastGoodUsers()
    {
        try
        {
            return Read();
        }
        catch (FailureException)
        {
            return cached?.Item2 ?? [];
        }
    }

    private List<User> Load()
    {
        try
        {
            using var document = JsonDocument.Parse(File.ReadAllText(path));
            return document.RootElement.GetProperty("version").GetInt32() is FormatVersion
                ? Check(document.Deserialize(UserJson.Default.UserList)!.Users)
                : throw new FailureException($"{path} was written by a newer version of the gateway, and was left as it is.");
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException or FormatException
            or IOException or UnauthorizedAccessException)
        {
            throw new FailureException($"{path} cannot be read, and was left as it is: {error.Message}");
        }
    }
}

public sealed record UserList(int Version, List<User> Users);

[JsonSourceGenerationOptions(
    JsonSerializerDefaults.Web, WriteIndented = true, UseStringEnumConverter = true, RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true, DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(UserList))]
public sealed partial class UserJson : JsonSerializerContext;
