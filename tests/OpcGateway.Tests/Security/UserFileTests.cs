using System.Security.Cryptography.X509Certificates;
using OpcGateway.Security;
using OpcGateway.Ua.Certificates;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Tests.Security;

public class UserFileTests
{
    [Fact]
    public void A_file_of_format_version_1_still_lets_its_users_in()
    {
        using var folder = new TempFolder();
        var samples = Repository.PathOf("tests/OpcGateway.Tests/Security");
        using var plc = X509CertificateLoader.LoadCertificateFromFile($"{samples}/test-plc.pem");
        var store = new CertificateStore(folder.Path, () => throw new NotSupportedException(), TimeProvider.System, _ => "");

        var users = new UserFile($"{samples}/users-version1.json", store);

        users.ByPassword("hmi", "test password").Should().BeEquivalentTo(new { Name = "hmi", Role = Role.Operator });
        users.ByPassword("hmi", "Test password").Should().BeNull();
        users.ByApplicationCertificate(plc).Should().BeEquivalentTo(new { Name = "plc1", Role = Role.Controller });
    }
}
