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
}

public sealed record StoredCertificate(StoreKind Store, string Path, X509Certificate2 Certificate);

/// <summary>The own, trusted, issuers and rejected stores in one folder. It follows the files, so a change needs no restart.</summary>
/// <param name="identity">For our own certificate, which is made when it is first needed.</param>
/// <param name="trustAdvice">How a person trusts the certificate with this thumbprint.</param>
public sealed class CertificateStore(
    string folder, Func<ApplicationCertificate> identity, TimeProvider time, Func<string, string> trustAdvice) : IPeerTrust
{
    public const int MaxRejected = 100, MaxChainBytes = 32 << 10, MaxChainLength = 8;
    private readonly Lock changing = new();
    private readonly string keyFile = Path.Combine(folder, "own", "private", "application.pem");
    private (int Revision, X509Certificate2? Certificate) own;
    private TrustList? trustList;

    public int Revision => CertificateFiles.Revision(Files(StoreKind.Trusted).Concat(Files(StoreKind.Issuers)));

    public X509Certificate2 Own
    {
        get
        {
            lock (changing)
            {
                if (own.Certificate is null && !File.Exists(keyFile))
                {
                    Save(identity());
                }

                var revision = CertificateFiles.Revision([new(keyFile)]);
                if (own.Certificate is null || revision != own.Revision)
                {
                    own = (revision, LoadOwn());
                }

                return own.Certificate;
            }
        }
    }

    /// <summary>Replaces our certificate and key. Open channels keep the old ones.</summary>
    public X509Certificate2 Renew(ApplicationCertificate next)
    {
        lock (changing)
        {
            Save(next);
            own = default;
            return Own;
        }
    }

    public X509Certificate2 Validate(byte[]? certificate)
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
            Current().Check(chain[0], chain.Skip(1), time.GetUtcNow().UtcDateTime);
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

    public List<StoredCertificate> List(StoreKind store) =>
        [.. Files(store).SelectMany(file => TryRead(file).Select(certificate => new StoredCertificate(store, file.FullName, certificate)))];

    public void Trust(X509Certificate2 certificate)
    {
        CertificateFiles.Write(PathOf(StoreKind.Trusted, certificate), certificate.RawDataMemory.Span);
        Remove(StoreKind.Rejected, certificate.Thumbprint);
    }

    /// <summary>Other certificates that share its file stay.</summary>
    public void Remove(StoreKind store, string thumbprint)
    {
        var files = List(store).GroupBy(entry => entry.Path);
        foreach (var file in files.Where(file => file.Any(entry => entry.Certificate.Thumbprint == thumbprint)))
        {
            foreach (var other in file.Select(entry => entry.Certificate).Where(other => other.Thumbprint != thumbprint))
            {
                CertificateFiles.Write(PathOf(store, other), other.RawDataMemory.Span);
            }

            File.Delete(file.Key);
        }
    }

    public static string NameOf(X509Certificate2 certificate) =>
        certificate.GetNameInfo(X509NameType.SimpleName, forIssuer: false) is var name && name.Length > 100 ? name[..100] : name;

    private static List<X509Certificate2> TryRead(FileInfo file)
    {
        try
        {
            return CertificateFiles.ReadCertificates(file.FullName);
        }
        catch (Exception error) when (error is CryptographicException or IOException)
        {
            return [];
        }
    }

    private string FolderOf(StoreKind store) => Path.Combine(folder, store.ToString().ToLowerInvariant());

    /// <summary>Named by thumbprint alone, since a peer chooses the rest.</summary>
    private string PathOf(StoreKind store, X509Certificate2 certificate) =>
        Path.Combine(FolderOf(store), "certs", $"{certificate.Thumbprint}.der");

    private List<FileInfo> Files(StoreKind store)
    {
        var directory = new DirectoryInfo(store == StoreKind.Own ? Path.Combine(FolderOf(store), "certs") : FolderOf(store));
        var twoLevels = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 2 };
        return directory.Exists ? [.. directory.EnumerateFiles("*", twoLevels)] : [];
    }

    private TrustList Current()
    {
        lock (changing)
        {
            return trustList = trustList?.Revision == Revision ? trustList : new(Files(StoreKind.Trusted), Files(StoreKind.Issuers));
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

    /// <summary>Key and certificate share a file, so that they are always replaced together.</summary>
    private void Save(ApplicationCertificate next)
    {
        using var created = next.Create(time.GetUtcNow());
        CertificateFiles.WriteWithKey(keyFile, created);
        foreach (var place in new[] { "trusted/certs", "trusted/crl", "issuers/certs", "issuers/crl", "rejected/certs" })
        {
            Directory.CreateDirectory(Path.Combine(folder, place));
        }
    }

    /// <summary>Also keeps the public copy, which is what people hand to peers, the same as the certificate in use.</summary>
    private X509Certificate2 LoadOwn()
    {
        try
        {
            var loaded = X509Certificate2.CreateFromPemFile(keyFile);
            var copy = Path.Combine(FolderOf(StoreKind.Own), "certs", "application.der");
            if (!File.Exists(copy) || !loaded.RawDataMemory.Span.SequenceEqual(File.ReadAllBytes(copy)))
            {
                CertificateFiles.Write(copy, loaded.RawDataMemory.Span);
            }

            return loaded;
        }
        catch (Exception error) when (error is CryptographicException or ArgumentException or IOException or UnauthorizedAccessException)
        {
            // A running server keeps the one that works.
            return own.Certificate
                ?? throw new IOException($"{keyFile} must hold our certificate and its key, as PEM. {error.Message}", error);
        }
    }
}
