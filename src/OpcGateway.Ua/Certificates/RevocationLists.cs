using System.Security.Cryptography;
using System.Text;

namespace OpcGateway.Ua.Certificates;

/// <summary>
/// Reads the stores' revocation lists, and keeps a copy of the last readable version of each. While any file is unreadable, the copies
/// apply too, also after a restart. So a half-copied list neither refuses every peer nor admits a revoked one.
/// </summary>
internal sealed class RevocationLists(string folder)
{
    private readonly DirectoryInfo copies = new(Path.Combine(folder, "last-good-crl"));
    private Dictionary<string, List<byte[]>>? lastGood;

    public static bool IsList(FileInfo file) =>
        file.Directory!.Name == "crl" || file.Extension.Equals(".crl", StringComparison.OrdinalIgnoreCase);

    public (List<RevocationList> Lists, List<string> Faults) Read(IEnumerable<FileInfo> files)
    {
        lastGood ??= (copies.Exists ? copies.GetFiles("*.crl") : []).ToDictionary(copy => copy.Name, copy => TryRead(copy, out _));
        var (faults, present, parts) = (new List<string>(), new HashSet<string>(), new List<byte[]>());
        foreach (var file in files)
        {
            var lists = TryRead(file, out var cause);
            if (cause is not null)
            {
                parts.AddRange(lists);
                faults.Add($"{file.FullName} cannot be read as a revocation list, so the last good lists stay in force. {cause}");
                continue;
            }

            var hash = SHA256.HashData(Encoding.UTF8.GetBytes(Path.GetRelativePath(folder, file.FullName)));
            var (name, bytes) = ($"{Convert.ToHexString(hash, 0, 16)}.crl", Join(lists));
            if (!bytes.AsSpan().SequenceEqual(Join(lastGood.GetValueOrDefault(name) ?? [])))
            {
                ChangeCopy(name, path => CertificateFiles.Write(path, bytes));
            }

            lastGood[name] = lists;
            present.Add(name);
        }

        foreach (var removed in faults.Count == 0 ? lastGood.Keys.Except(present).ToList() : [])
        {
            lastGood.Remove(removed);
            ChangeCopy(removed, File.Delete);
        }

        return ([.. lastGood.Values.SelectMany(lists => lists).Concat(parts).Select(RevocationList.Parse)], faults);
    }

    private static byte[] Join(List<byte[]> lists) => [.. lists.SelectMany(list => list)];

    /// <summary>Returns the complete lists in a file. The cause is null if the whole file could be read.</summary>
    private static List<byte[]> TryRead(FileInfo file, out string? cause)
    {
        try
        {
            var lists = CertificateFiles.Read(file.FullName, "X509 CRL", out var isCutShort);
            lists.ForEach(list => RevocationList.Parse(list));
            cause = isCutShort ? "It ends in the middle of a list." : null;
            return lists;
        }
        catch (Exception error) when (error is CryptographicException or IOException or UnauthorizedAccessException)
        {
            cause = error.Message;
            return [];
        }
    }

    private void ChangeCopy(string name, Action<string> change)
    {
        try
        {
            change(Path.Combine(copies.FullName, name));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // In a folder that cannot be written, the copies in memory serve until the next start.
        }
    }
}
