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

    /// <summary>The directory's mark of the credential that was shown, by which it can tell later whether that still holds.</summary>
    public string Credential { get; init; } = "";

    /// <summary>The user's own certificate, if that was the credential: it may be revoked later.</summary>
    public byte[]? Certificate { get; init; }
}

/// <summary>Who may log in. Each look-up gives null for a stranger. Any thread may call it, and it may take its time.</summary>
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
