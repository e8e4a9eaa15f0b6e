using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;

namespace OpcGateway.Ua.Certificates;

/// <summary>
/// The certificate in use, those made to follow it, and those that it replaced. A key and its certificate share a file, so that
/// they are always replaced together.
/// </summary>
/// <param name="first">Creates the first certificate when there is none.</param>
internal sealed class OwnCertificates(string folder, Func<X509Certificate2> first)
{
    private readonly Lock changing = new();
    private readonly string keyFile = Path.Combine(folder, "private", "application.pem");
    private (int Revision, X509Certificate2? Certificate) own;

    public X509Certificate2 InUse
    {
        get
        {
            lock (changing)
            {
                if (own.Certificate is null && !File.Exists(keyFile))
                {
                    using var created = MakeFirst();
                    CertificateFiles.WriteWithKey(keyFile, created);
                }

                var revision = CertificateFiles.Revision([new(keyFile)]);
                if (own.Certificate is null || revision != own.Revision)
                {
                    own = (revision, Load());
                }

                return own.Certificate;
            }
        }
    }

    public string FolderOf(StoreKind store) => Path.Combine(folder, store == StoreKind.Own ? "certs" : store.ToString().ToLowerInvariant());

    /// <summary>Stores a certificate that is not in use, and returns the file to give to peers.</summary>
    public string Keep(StoreKind store, X509Certificate2 certificate)
    {
        CertificateFiles.WriteWithKey(KeyFileOf(certificate.Thumbprint), certificate);
        CertificateFiles.Write(CopyOf(store, certificate.Thumbprint), certificate.RawDataMemory.Span);
        return CopyOf(store, certificate.Thumbprint);
    }

    /// <summary>Returns a stored certificate with its key, or null if it cannot be read.</summary>
    public X509Certificate2? Kept(string thumbprint) => TryLoad(KeyFileOf(thumbprint));

    /// <summary>
    /// The certificate in use is saved first, so that a crash at any point loses no key. Open channels continue to use it.
    /// </summary>
    public void SwitchTo(X509Certificate2 next)
    {
        lock (changing)
        {
            using var present = TryLoad(keyFile);
            if (present is not null)
            {
                Keep(StoreKind.Former, present);
            }

            CertificateFiles.WriteWithKey(keyFile, next);
            own = default;
            Forget(InUse.Thumbprint);
        }
    }

    public void Forget(string thumbprint)
    {
        string[] files = [CopyOf(StoreKind.Next, thumbprint), CopyOf(StoreKind.Former, thumbprint), KeyFileOf(thumbprint)];
        Array.ForEach(Array.FindAll(files, File.Exists), File.Delete);
    }

    private static bool IsUnreadable(Exception error) =>
        error is CryptographicException or ArgumentException or IOException or UnauthorizedAccessException;

    private static X509Certificate2? TryLoad(string file)
    {
        try
        {
            return X509Certificate2.CreateFromPemFile(file);
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            return null;
        }
    }

    private string KeyFileOf(string thumbprint) => Path.Combine(folder, "private", $"{thumbprint}.pem");

    private string CopyOf(StoreKind store, string thumbprint) => Path.Combine(FolderOf(store), $"{thumbprint}.der");

    private X509Certificate2 MakeFirst()
    {
        try
        {
            return first();
        }
        catch (CryptographicException error)
        {
            throw new IOException($"Our certificate cannot be made, since this system's cryptography fails: {error.Message}", error);
        }
    }

    /// <summary>Also keeps the public copy, which is what people hand to peers, the same as the certificate in use.</summary>
    private X509Certificate2 Load()
    {
        try
        {
            var loaded = X509Certificate2.CreateFromPemFile(keyFile);
            var copy = Path.Combine(FolderOf(StoreKind.Own), "application.der");
            if (!File.Exists(copy) || !loaded.RawDataMemory.Span.SequenceEqual(File.ReadAllBytes(copy)))
            {
                CertificateFiles.Write(copy, loaded.RawDataMemory.Span);
            }

            return loaded;
        }
        catch (Exception error) when (IsUnreadable(error))
        {
            // A running server continues with the certificate that it has already loaded.
            return own.Certificate
                ?? throw new IOException($"{keyFile} must hold our certificate and its key, as PEM. {error.Message}", error);
        }
    }
}
