using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Client;

/// <param name="Dial">
/// Opens a connection that honours <see cref="Stream.ReadTimeout"/>. The hosts that a server's endpoints name are never dialled:
/// they often cannot be resolved.
/// </param>
public sealed record UaClientOptions(string Url, Func<Stream> Dial)
{
    /// <summary>If true, the channel must be signed and encrypted. If false, it is neither.</summary>
    public bool IsSecure { get; init; } = true;

    /// <summary>Needed for a secure channel and for a login.</summary>
    public IPeerTrust? Trust { get; init; }

    /// <summary>The certificate to show, with its key; null for that of <see cref="Trust"/>.</summary>
    public X509Certificate2? Own { get; init; }

    /// <summary>Throws if a trusted certificate is not that of the intended server. It is called before any secret is sent.</summary>
    public Action<X509Certificate2>? CheckIdentity { get; init; }

    /// <summary>Keeps a session whose connection is lost, so that the next connection can activate it again.</summary>
    public SessionTicket? Ticket { get; init; }

    /// <summary>Null for anonymous.</summary>
    public UaLogin? Login { get; init; }

    /// <summary>The longest wait for each answer once the session is open.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(10);

    public TimeProvider Time { get; init; } = TimeProvider.System;
}

/// <summary>Who logs in. These are classes, since a record would print its password.</summary>
public abstract class UaLogin;

public sealed class PasswordLogin(string user, string password) : UaLogin
{
    internal string User => user;

    internal string Password => password;
}

/// <param name="certificate">With its private key.</param>
public sealed class CertificateLogin(X509Certificate2 certificate) : UaLogin
{
    internal X509Certificate2 Certificate => certificate;
}
