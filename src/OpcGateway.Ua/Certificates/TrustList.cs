using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Certificates;

/// <summary>The trusted and issuers stores at one moment, and the checks of Part 4, 6.1.3 against them.</summary>
internal sealed class TrustList
{
    private const string Sha1WithRsa = "1.2.840.113549.1.1.5", Md5WithRsa = "1.2.840.113549.1.1.4";
    private const string ServerUsage = "1.3.6.1.5.5.7.3.1", ClientUsage = "1.3.6.1.5.5.7.3.2", AnyUsage = "2.5.29.37.0";
    private readonly List<X509Certificate2> trusted = [], selfOnly = [], known;
    private readonly List<RevocationList> revocations;

    public TrustList(IReadOnlyList<FileInfo> trustedFiles, IReadOnlyList<FileInfo> issuerFiles, RevocationLists lists)
    {
        Revision = CertificateFiles.Revision(trustedFiles.Concat(issuerFiles));
        (revocations, Faults) = lists.Read(trustedFiles.Concat(issuerFiles).Where(RevocationLists.IsList));
        foreach (var file in trustedFiles.Where(file => !RevocationLists.IsList(file)))
        {
            (CertificateStore.IsSelfOnly(file.FullName) ? selfOnly : trusted).AddRange(CertificateFiles.TryReadCertificates(file));
        }

        known = [.. trusted, .. issuerFiles.Where(file => !RevocationLists.IsList(file)).SelectMany(CertificateFiles.TryReadCertificates)];
    }

    public int Revision { get; }

    public List<string> Faults { get; }

    public IEnumerable<X509Certificate2> Certificates => known.Concat(selfOnly);

    /// <param name="sent">What the peer sent with its certificate. It can complete a chain, but never confers trust.</param>
    public void Check(X509Certificate2 leaf, IEnumerable<X509Certificate2> sent, PeerRole role, DateTime now)
    {
        var chain = IsSelfIssued(leaf) ? [leaf] : BuildChain(leaf, sent, now);
        Require(IsIn(selfOnly, leaf) || chain.Any(link => IsIn(trusted, link)), StatusCode.BadCertificateUntrusted, "is not trusted");
        CheckValidity(chain, now);
        CheckKeyUsage(leaf);
        var roles = leaf.Extensions.OfType<X509EnhancedKeyUsageExtension>().FirstOrDefault()?.EnhancedKeyUsages;
        var (needed, name) = role == PeerRole.Server ? (ServerUsage, "serverAuth") : (ClientUsage, "clientAuth");
        Require(roles is null || roles.Cast<Oid>().Any(usage => usage.Value == needed || usage.Value == AnyUsage),
            StatusCode.BadCertificateUseNotAllowed,
            $"is not a {role.ToString().ToLowerInvariant()}'s: its extended key usage lacks {name}");
    }

    public static void CheckKeyUsage(X509Certificate2 leaf)
    {
        var usages = leaf.Extensions.OfType<X509KeyUsageExtension>().FirstOrDefault()?.KeyUsages;
        const X509KeyUsageFlags Encipherment = X509KeyUsageFlags.KeyEncipherment | X509KeyUsageFlags.DataEncipherment;
        Require(usages is not { } stated || (stated.HasFlag(X509KeyUsageFlags.DigitalSignature) && (stated & Encipherment) != 0),
            StatusCode.BadCertificateUseNotAllowed, "may not be used both to sign and to encrypt");
    }

    /// <summary>Dates, revocation and strength of a chain, leaf first.</summary>
    public void CheckValidity(List<X509Certificate2> chain, DateTime now)
    {
        using var key = chain[0].GetRSAPublicKey();
        Require(key?.KeySize is >= SecurityPolicy.MinKeyBits and <= SecurityPolicy.MaxKeyBits, StatusCode.BadCertificatePolicyCheckFailed,
            $"has no RSA key of {SecurityPolicy.MinKeyBits} to {SecurityPolicy.MaxKeyBits} bits");
        foreach (var certificate in chain)
        {
            var (from, until) = (certificate.NotBefore.ToUniversalTime(), certificate.NotAfter.ToUniversalTime());
            var (which, outOfDate, revoked) = ReferenceEquals(certificate, chain[0])
                ? ("", StatusCode.BadCertificateTimeInvalid, StatusCode.BadCertificateRevoked)
                : ("has an issuer that ", StatusCode.BadCertificateIssuerTimeInvalid, StatusCode.BadCertificateIssuerRevoked);
            Require(now >= from && now <= until, outOfDate, $"{which}is valid only from {from:u} to {until:u}");
            Require(!revocations.Any(list => list.Revokes(certificate)), revoked, $"{which}is revoked");
            Require(certificate.SignatureAlgorithm.Value is not (Sha1WithRsa or Md5WithRsa), StatusCode.BadCertificatePolicyCheckFailed,
                $"{which}is signed with SHA-1 or MD5");
            using var signer = certificate.GetRSAPublicKey();
            Require(signer is not { KeySize: < SecurityPolicy.MinKeyBits }, StatusCode.BadCertificatePolicyCheckFailed,
                $"{which}has a key of only {signer?.KeySize} bits");
        }
    }

    private static bool IsSelfIssued(X509Certificate2 certificate) =>
        certificate.SubjectName.RawData.SequenceEqual(certificate.IssuerName.RawData);

    private static void Require(bool condition, StatusCode status, string fault)
    {
        if (!condition)
        {
            throw new UaException(status, fault);
        }
    }

    private static bool IsIn(List<X509Certificate2> list, X509Certificate2 certificate) =>
        list.Any(other => other.RawDataMemory.Span.SequenceEqual(certificate.RawDataMemory.Span));

    /// <summary>Verifies every signature up to a root in our stores, and fetches nothing.</summary>
    private List<X509Certificate2> BuildChain(X509Certificate2 leaf, IEnumerable<X509Certificate2> sent, DateTime now)
    {
        using var chain = new X509Chain();
        chain.ChainPolicy = new()
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            RevocationMode = X509RevocationMode.NoCheck,
            DisableCertificateDownloads = true,
            VerificationTime = now,
            VerificationFlags = X509VerificationFlags.IgnoreNotTimeValid,
        };
        chain.ChainPolicy.CustomTrustStore.AddRange(known.Where(IsSelfIssued).ToArray());
        chain.ChainPolicy.ExtraStore.AddRange(known.Concat(sent).Where(other => !IsSelfIssued(other)).ToArray());
        if (chain.Build(leaf))
        {
            return [leaf, .. chain.ChainElements.Skip(1).Select(element => element.Certificate)];
        }

        var faults = chain.ChainStatus.Aggregate(X509ChainStatusFlags.NoError, (all, status) => all | status.Status);
        var lacksRoot = (faults & (X509ChainStatusFlags.PartialChain | X509ChainStatusFlags.UntrustedRoot)) != 0;
        Require(lacksRoot, StatusCode.BadCertificateInvalid, $"has a bad chain ({faults})");
        Require(IsIn(trusted, leaf) || IsIn(selfOnly, leaf), StatusCode.BadCertificateUntrusted, "is not trusted");
        throw new UaException(
            StatusCode.BadCertificateChainIncomplete,
            $"is trusted, but the certificate of its issuer ({leaf.Issuer}) must be put in issuers/certs");
    }
}
