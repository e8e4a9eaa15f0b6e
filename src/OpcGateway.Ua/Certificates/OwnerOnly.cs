using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace OpcGateway.Ua.Certificates;

/// <summary>Windows' nearest match to mode 0600: the creator, and the administrators and the system, who could take it anyway.</summary>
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
        foreach (var reader in readers)
        {
            security.AddAccessRule(new(reader, FileSystemRights.FullControl, AccessControlType.Allow));
        }

        return new FileInfo(path).Create(FileMode.CreateNew, FileSystemRights.Write, FileShare.None, 4096, FileOptions.None, security);
    }
}
