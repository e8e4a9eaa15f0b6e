using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Certificates;

namespace OpcGateway.Ua.Security;

public enum PeerRole
{
    Client,
    Server,
}

/// <summary>Our own certificate, and the check of peers' certificates. Any thread may call it.</summary>
public interface IPeerTrust
{
    /// <summary>With its private key.</summary>
    X509Certificate2 Own { get; }

    /// <summary>Changes when the trusted certificates may have changed.</summary>
    int Revision { get; }

    LinkBindings Bindings { get; }

    /// <summary>
    /// Returns a former certificate of ours with its key: the one with this thumbprint, or else the latest. Null if none is stored.
    /// </summary>
    X509Certificate2? Former(string? thumbprint);

    /// <summary>Returns the leaf of a peer's certificate or chain, or throws a <see cref="UaException"/> with the true cause.</summary>
    X509Certificate2 Validate(byte[]? certificate, PeerRole role);
}
