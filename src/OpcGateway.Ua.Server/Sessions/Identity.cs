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
}

/// <summary>Who may log in. Each look-up gives null for a stranger. Any thread may call it, and it may take its time.</summary>
public interface IUserDirectory
{
    /// <summary>Whether any application gets a role from its certificate alone.</summary>
    bool HasApplications { get; }

    Identity? ByPassword(string name, string password);

    Identity? ByUserCertificate(X509Certificate2 certificate);

    Identity? ByApplicationCertificate(X509Certificate2 certificate);
}
