using System.Formats.Asn1;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace OpcGateway.Ua.Certificates;

/// <summary>Certificates and revocation lists as files and messages hold them: DER, several DER in a row, or PEM.</summary>
public static class CertificateFiles
{
    /// <summary>Revocation lists can be long.</summary>
    public const int MaxFileBytes = 4 << 20;
    private const string PemStart = "-----BEGIN";

    /// <summary>The DER items of a file. Throws <see cref="CryptographicException"/> if it holds none.</summary>
    /// <param name="isCutShort">Whether PEM text also has an item that is not whole, as while the file is being copied.</param>
    public static List<byte[]> Read(string path, string pemLabel, out bool isCutShort)
    {
        isCutShort = false;
        var bytes = new FileInfo(path).Length <= MaxFileBytes
            ? File.ReadAllBytes(path)
            : throw new CryptographicException($"It is over {MaxFileBytes} bytes.");
        if (bytes is [0x30, >= 0x80, ..])
        {
            return SplitDer(bytes);
        }

        // The reader follows a byte-order mark, for PEM text that an editor saved as UTF-16.
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        var items = new List<byte[]>();
        var text = reader.ReadToEnd().AsSpan();
        for (; PemEncoding.TryFind(text, out var pem); text = text[pem.Location.End..])
        {
            if (text[pem.Label].SequenceEqual(pemLabel))
            {
                items.Add(Convert.FromBase64String(text[pem.Base64Data].ToString()));
            }
        }

        // Some systems fill a file with zeros to its full length before they copy the data.
        var lastLine = text[(text.LastIndexOf('\n') + 1)..];
        isCutShort = text.Contains(PemStart, StringComparison.Ordinal) || text.Contains('\0')
            || (!lastLine.IsEmpty && PemStart.AsSpan().StartsWith(lastLine));
        return items.Count > 0 ? items : throw new CryptographicException($"It is neither DER nor PEM with a {pemLabel}.");
    }

    public static List<X509Certificate2> ReadCertificates(string path) =>
        Read(path, "CERTIFICATE", out _).ConvertAll(X509CertificateLoader.LoadCertificate);

    /// <summary>A file that cannot be read gives no certificates, so it grants no trust.</summary>
    public static List<X509Certificate2> TryReadCertificates(FileInfo file)
    {
        try
        {
            return ReadCertificates(file.FullName);
        }
        catch (Exception error) when (error is CryptographicException or IOException or UnauthorizedAccessException)
        {
            return [];
        }
    }

    /// <summary>A chain travels as its certificates one after another, the leaf first (Part 6, 6.2.3).</summary>
    public static List<byte[]> SplitDer(ReadOnlySpan<byte> bytes)
    {
        var items = new List<byte[]>();
        do
        {
            var length = AsnDecoder.TryReadEncodedValue(bytes, AsnEncodingRules.BER, out _, out _, out _, out var consumed)
                ? consumed
                : throw new CryptographicException("It is not valid DER.");
            items.Add(bytes[..length].ToArray());
            bytes = bytes[length..];
        }
        while (!bytes.IsEmpty);
        return items;
    }

    /// <summary>Readers see the old file or the new one, whole. A secret is never readable by others, not even for a moment.</summary>
    public static void Write(string path, ReadOnlySpan<byte> content, bool isSecret = false, bool overwrite = true)
    {
        var temporary = Path.Combine(Directory.CreateDirectory(Path.GetDirectoryName(path)!).FullName, $".{Guid.NewGuid():N}");
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (isSecret && !OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        try
        {
            using (var file = isSecret && OperatingSystem.IsWindows() ? OwnerOnly.Create(temporary) : new FileStream(temporary, options))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, path, overwrite);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    /// <summary>A certificate and its key in one PEM file, which only its owner can read.</summary>
    public static void WriteWithKey(string path, X509Certificate2 certificate)
    {
        using var key = certificate.GetRSAPrivateKey()!;
        Write(path, Encoding.ASCII.GetBytes($"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n"), isSecret: true);
    }

    /// <summary>Changes whenever one of the files does.</summary>
    public static int Revision(IEnumerable<FileInfo> files) =>
        files.Where(file => file.Exists)
            .Aggregate(0, (sum, file) => sum + HashCode.Combine(file.FullName, file.LastWriteTimeUtc, file.Length));
}
