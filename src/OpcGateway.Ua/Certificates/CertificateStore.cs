using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Certificates;

public enum StoreKind
{
    Own,
    Trusted,
    Issuers,
    Rejected,

    /// <summary>Our next certificate, which can be given to peers before it is used.</summary>
    Next,

    /// <summary>A certificate of ours that has been replaced.</summary>
    Former,
}

public sealed record StoredCertificate(StoreKind Store, string Path, X509Certificate2 Certificate)
{
    /// <summary>Whether whatever it signs is trusted as well.</summary>
    public bool IsAuthority => Store == StoreKind.Trusted && CertificateStore.CanIssue(Certificate) && !CertificateStore.IsSelfOnly(Path);
}

/// <summary>The own, trusted, issuers and rejected stores in one folder. It follows the files, so a change needs no restart.</summary>
public sealed class CertificateStore : IPeerTrust
{
    public const int MaxRejected = 100, MaxChainBytes = 32 << 10, MaxChainLength = 8;
    private const string SelfOnly = "self-only";
    private readonly Lock changing = new();
    private readonly string folder;
    private readonly TimeProvider time;
    private readonly Func<string, string> trustAdvice;
    private readonly OwnCertificates own;
    private readonly RevocationLists revocations;
    private TrustList? trustList;

    /// <param name="identity">The data for our own certificate, which is created when it is first needed.</param>
    /// <param name="trustAdvice">Gives the instructions for trusting the certificate with a given thumbprint.</param>
    public CertificateStore(string folder, Func<ApplicationCertificate> identity, TimeProvider time, Func<string, string> trustAdvice)
    {
        (this.folder, this.time, this.trustAdvice) = (folder, time, trustAdvice);
        (revocations, Bindings) = (new(folder), new(Path.Combine(folder, "links")));
        own = new(Path.Combine(folder, "own"), () => Create(identity()));
    }

    public int Revision => CertificateFiles.Revision(Files(StoreKind.Trusted).Concat(Files(StoreKind.Issuers)));

    public X509Certificate2 Own => own.InUse;

    public LinkBindings Bindings { get; }

    /// <summary>The trusted certificates and the issuers.</summary>
    public IEnumerable<X509Certificate2> Peers => Current().Certificates;

    /// <summary>Problems that need attention, although no peer is refused because of them.</summary>
    public IEnumerable<string> Faults => Current().Faults.Concat(Bindings.Faults);

    /// <summary>Makes a certificate and key that are not yet used. It replaces none.</summary>
    public StoredCertificate Prepare(ApplicationCertificate next)
    {
        var created = Create(next);
        return new(StoreKind.Next, own.Keep(StoreKind.Next, created), created);
    }

    /// <summary>Puts a next or former certificate into use, and keeps the present one as a former.</summary>
    public void SwitchTo(string thumbprint) =>
        own.SwitchTo(own.Kept(thumbprint) ?? throw new IOException($"The key of {thumbprint} cannot be read from own/private."));

    public X509Certificate2? Former(string? thumbprint) => List(StoreKind.Former)
        .Where(entry => thumbprint is null || entry.Certificate.Thumbprint == thumbprint)
        .MaxBy(entry => File.GetLastWriteTimeUtc(entry.Path)) is { } found ? own.Kept(found.Certificate.Thumbprint) : null;

    public X509Certificate2 Validate(byte[]? certificate, PeerRole role)
    {
        var name = "A certificate";
        List<X509Certificate2> chain = [];
        try
        {
            var items = certificate?.Length <= MaxChainBytes ? CertificateFiles.SplitDer(certificate) : [];
            chain = items.Count is > 0 and <= MaxChainLength
                ? items.ConvertAll(X509CertificateLoader.LoadCertificate)
                : throw new CryptographicException($"It is missing, or over {MaxChainBytes} bytes or {MaxChainLength} certificates.");
            name = $"The certificate of '{NameOf(chain[0])}' ({chain[0].Thumbprint})";
            Current().Check(chain[0], chain.Skip(1), role, time.GetUtcNow().UtcDateTime);
            return chain[0];
        }
        catch (Exception error) when (error is CryptographicException or System.Formats.Asn1.AsnContentException)
        {
            throw new UaException(StatusCode.BadCertificateInvalid, $"{name} cannot be read. {error.Message}");
        }
        catch (UaException fault)
        {
            var advice = fault.Status == StatusCode.BadCertificateUntrusted ? $" {Reject(chain[0])}" : "";
            throw new UaException(fault.Status, $"{name} {fault.Message}.{advice}");
        }
    }

    /// <summary>
    /// Whether a certificate that is known in some other way, such as a user's, is in date, strong enough and not revoked.
    /// </summary>
    public bool IsValid(X509Certificate2 certificate)
    {
        try
        {
            Current().CheckValidity([certificate], time.GetUtcNow().UtcDateTime);
            return true;
        }
        catch (UaException)
        {
            return false;
        }
    }

    /// <summary>Why this peer would be refused even if it were trusted, such as "is revoked"; null if it would not.</summary>
    public string? FaultOf(X509Certificate2 certificate)
    {
        try
        {
            Current().CheckValidity([certificate], time.GetUtcNow().UtcDateTime);
            TrustList.CheckKeyUsage(certificate);
            return null;
        }
        catch (Exception error) when (error is UaException or CryptographicException)
        {
            return error is UaException ? error.Message : "cannot be read";
        }
    }

    public List<StoredCertificate> List(StoreKind store) =>
        [.. Files(store).SelectMany(file =>
            CertificateFiles.TryReadCertificates(file).Select(certificate => new StoredCertificate(store, file.FullName, certificate)))];

    /// <param name="selfOnly">True to trust only this certificate, and not those that it signs, even if it is an authority.</param>
    public void Trust(X509Certificate2 certificate, bool selfOnly = false)
    {
        var path = Path.Combine(FolderOf(StoreKind.Trusted), selfOnly ? SelfOnly : "certs", $"{certificate.Thumbprint}.der");
        CertificateFiles.Write(path, certificate.RawDataMemory.Span);
        Remove(List(StoreKind.Trusted).Where(entry => IsSelfOnly(entry.Path) != selfOnly), certificate.Thumbprint);
        Remove(StoreKind.Rejected, certificate.Thumbprint);
    }

    /// <summary>Removing one of our own certificates also removes its key.</summary>
    public void Remove(StoreKind store, string thumbprint)
    {
        if (store is StoreKind.Next or StoreKind.Former)
        {
            own.Forget(thumbprint);
        }

        Remove(List(store), thumbprint);
    }

    /// <summary>A root with no basic constraints still ends a chain, if it may sign certificates or predates extensions.</summary>
    public static bool CanIssue(X509Certificate2 certificate) =>
        certificate.Extensions.OfType<X509BasicConstraintsExtension>().FirstOrDefault()?.CertificateAuthority
        ?? (certificate.Version == 1
            || certificate.Extensions.OfType<X509KeyUsageExtension>().Any(usage => usage.KeyUsages.HasFlag(X509KeyUsageFlags.KeyCertSign)));

    public static string NameOf(X509Certificate2 certificate) =>
        certificate.GetNameInfo(X509NameType.SimpleName, forIssuer: false) is var name && name.Length > 100 ? name[..100] : name;

    internal static bool IsSelfOnly(string file) => Path.GetFileName(Path.GetDirectoryName(file)) == SelfOnly;

    /// <summary>Other certificates that share its file stay.</summary>
    private static void Remove(IEnumerable<StoredCertificate> entries, string thumbprint)
    {
        foreach (var file in entries.GroupBy(entry => entry.Path)
            .Where(file => file.Any(entry => entry.Certificate.Thumbprint == thumbprint)))
        {
            foreach (var other in file.Select(entry => entry.Certificate).Where(other => other.Thumbprint != thumbprint))
            {
                CertificateFiles.Write(Path.Combine(Path.GetDirectoryName(file.Key)!, $"{other.Thumbprint}.der"), other.RawDataMemory.Span);
            }

            File.Delete(file.Key);
        }
    }

    private string FolderOf(StoreKind store) => store is StoreKind.Own or StoreKind.Next or StoreKind.Former
        ? own.FolderOf(store)
        : Path.Combine(folder, store.ToString().ToLowerInvariant());

    /// <summary>The file is named only by the thumbprint, because the peer controls all other text in a certificate.</summary>
    private string PathOf(StoreKind store, X509Certificate2 certificate) =>
        Path.Combine(FolderOf(store), "certs", $"{certificate.Thumbprint}.der");

    private List<FileInfo> Files(StoreKind store)
    {
        var directory = new DirectoryInfo(FolderOf(store));
        var twoLevels = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        return directory.Exists ? [.. directory.EnumerateFiles("*", twoLevels)] : [];
    }

    private TrustList Current()
    {
        lock (changing)
        {
            return trustList = trustList?.Revision == Revision
                ? trustList
                : new(Files(StoreKind.Trusted), Files(StoreKind.Issuers), revocations);
        }
    }

    private string Reject(X509Certificate2 certificate)
    {
        try
        {
            lock (changing)
            {
                if (!File.Exists(PathOf(StoreKind.Rejected, certificate)))
                {
                    foreach (var old in Files(StoreKind.Rejected).OrderByDescending(file => file.LastWriteTimeUtc).Skip(MaxRejected - 1))
                    {
                        old.Delete();
                    }

                    CertificateFiles.Write(PathOf(StoreKind.Rejected, certificate), certificate.RawDataMemory.Span);
                }
            }

            return trustAdvice(certificate.Thumbprint);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return $"It could not be put in the rejected store: {error.Message}";
        }
    }

    private X509Certificate2 Create(ApplicationCertificate next)
    {
        foreach (var place in new[] { "trusted/certs", "trusted/crl", "issuers/certs", "issuers/crl", "rejected/certs" })
        {
            Directory.CreateDirectory(Path.Combine(folder, place));
        }

        return next.Create(time.GetUtcNow());
    }
}
