using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>Each role may do all that the ones before it may.</summary>
public enum Role
{
    None,
    Observer,
    Operator,
    Controller,
    Engineer,
}

public sealed record Identity(string Name, Role Role)
{
    public const string Anonymous = "anonymous";

    /// <summary>
    /// A marker of the credential that was used. The user directory checks later by it that the credential is still valid.
    /// </summary>
    public string Credential { get; init; } = "";

    /// <summary>The user's own certificate, if that was the credential: it may be revoked later.</summary>
    public byte[]? Certificate { get; init; }
}

/// <summary>The users who may log in. Each lookup returns null for an unknown user. Any thread may call it, and it may be slow.</summary>
public interface IUserDirectory
{
    /// <summary>Whether any application gets a role from its certificate alone.</summary>
    bool HasApplications { get; }

    /// <summary>Changes when the users may have changed.</summary>
    int Revision { get; }

    /// <summary>Whether someone who logged in earlier would get the same identity now.</summary>
    bool StillHolds(Identity user);

    Identity? ByPassword(string name, string password);

    Identity? ByUserCertificate(X509Certificate2 certificate);

    Identity? ByApplicationCertificate(X509Certificate2 certificate);
}
