using System.Security.Cryptography;
using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Storage;

namespace OpcGateway.Reloading;

/// <summary>
/// A running gateway notes its data directory in a small file in the certificate directory. With it, the command reload finds the
/// gateway even after dataDirectory was edited.
/// </summary>
internal static class DataDirectoryNote
{
    /// <returns>The directory that the gateway of this configuration file is using; otherwise the one that the file names.</returns>
    public static string Find(GatewayConfig config)
    {
        var directory = config.DataDirectory;
        Attempt(() => directory = File.ReadAllText(PathOf(config)) is var noted && Path.IsPathRooted(noted) && Store.IsInUse(noted)
            ? noted
            : directory);
        return directory;
    }

    public static void Write(GatewayConfig config) => Attempt(() => File.WriteAllText(PathOf(config), config.DataDirectory));

    public static void Delete(GatewayConfig config) => Attempt(() => File.Delete(PathOf(config)));

    // Several gateways may share a certificate directory, so the name depends on the configuration file.
    private static string PathOf(GatewayConfig config) => Path.Combine(
        config.CertificateDirectory, $"running-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(config.File)), 0, 8)}");

    private static void Attempt(Action useFile)
    {
        try
        {
            useFile();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // The directory may be read-only or full. The command then tries only the directory that the file names.
        }
    }
}
