using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace OpcGateway.Ua.Certificates;

/// <summary>
/// The Windows equivalent of mode 0600. It gives access to the creator, the gateway's service, and the accounts that could take ownership
/// anyway.
/// </summary>
[SupportedOSPlatform("windows")]
internal static class OwnerOnly
{
    public static FileStream Create(string path)
    {
        using var user = WindowsIdentity.GetCurrent();
        var security = new FileSecurity();
        security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        SecurityIdentifier[] readers =
            [user.User!, new(WellKnownSidType.BuiltinAdministratorsSid, null), new(WellKnownSidType.LocalSystemSid, null)];
        foreach (var reader in readers.Concat(ServiceAccount()))
        {
            security.AddAccessRule(new(reader, FileSystemRights.FullControl, AccessControlType.Allow));
        }

        return new FileInfo(path).Create(FileMode.CreateNew, FileSystemRights.Write, FileShare.None, 4096, FileOptions.None, security);
    }

    /// <summary>
    /// The service needs access to files that an administrator creates, because nobody can log in with the service's account.
    /// </summary>
    private static SecurityIdentifier[] ServiceAccount()
    {
        try
        {
            return [(SecurityIdentifier)new NTAccount("NT SERVICE", "OpcGateway").Translate(typeof(SecurityIdentifier))];
        }
        catch (IdentityNotMappedException)
        {
            // The service is not installed.
            return [];
        }
    }
}
