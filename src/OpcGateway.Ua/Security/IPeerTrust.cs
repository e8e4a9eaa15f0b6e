using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Security;

/// <summary>Our certificate, and whose we accept. Any thread may call it.</summary>
public interface IPeerTrust
{
    /// <summary>With its private key.</summary>
    X509Certificate2 Own { get; }

    /// <summary>Changes when whom we trust may have changed.</summary>
    int Revision { get; }

    /// <summary>Returns the leaf of a peer's certificate or chain, or throws a <see cref="UaException"/> with the true cause.</summary>
    X509Certificate2 Validate(byte[]? certificate);
}
