using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Certificates;

/// <summary>What goes into a new self-signed application certificate (Part 6, 6.2.2).</summary>
/// <param name="Hosts">Every name and address by which peers reach us.</param>
public sealed record ApplicationCertificate(string Name, string Uri, IReadOnlyList<string> Hosts, int KeyBits = 2048)
{
    public const int ValidYears = 5;

    public X509Certificate2 Create(DateTimeOffset now)
    {
        var subject = new X500DistinguishedNameBuilder();
        subject.AddCommonName(Name);
        subject.AddOrganizationName(Name);
        var names = new SubjectAlternativeNameBuilder();
        names.AddUri(new(Uri));
        foreach (var host in Hosts.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            if (IPAddress.TryParse(host, out var address))
            {
                names.AddIpAddress(address);
            }
            else
            {
                names.AddDnsName(host);
            }
        }

        using var key = RSA.Create(KeyBits);
        var request = new CertificateRequest(subject.Build(), key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var keyId = new X509SubjectKeyIdentifierExtension(request.PublicKey, critical: false);
        X509Extension[] extensions =
        [
            names.Build(),
            keyId,
            X509AuthorityKeyIdentifierExtension.CreateFromSubjectKeyIdentifier(keyId),
            X509BasicConstraintsExtension.CreateForEndEntity(critical: true),
            new X509KeyUsageExtension(
                X509KeyUsageFlags.DigitalSignature | X509KeyUsageFlags.NonRepudiation | X509KeyUsageFlags.KeyEncipherment
                    | X509KeyUsageFlags.DataEncipherment | X509KeyUsageFlags.KeyCertSign,
                critical: true),
            new X509EnhancedKeyUsageExtension([new("1.3.6.1.5.5.7.3.1"), new("1.3.6.1.5.5.7.3.2")], critical: false), // server, client
        ];
        Array.ForEach(extensions, request.CertificateExtensions.Add);

        // A day back, for peers whose clock is behind or in another time zone.
        return request.CreateSelfSigned(now.AddDays(-1), now.AddYears(ValidYears));
    }
}
