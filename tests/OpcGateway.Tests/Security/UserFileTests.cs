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

    [Theory]
    [InlineData("null", "cannot be read")]
    [InlineData("""{"version":1}""", "cannot be read")]
    [InlineData("""{"version":1,"users":null}""", "cannot be read")]
    [InlineData("""{"version":1,"users":[null]}""", "User 1 is null")]
    [InlineData("""{"version":1,"users":[{}]}""", "cannot be read")]
    [InlineData("""{"version":1,"users":[{"name":null,"role":"Operator","login":"Password","hash":""}]}""", "cannot be read")]
    [InlineData("""{"version":1,"users":[{"name":"a","role":"Operator","login":"Password","hash":null}]}""", "cannot be read")]
    [InlineData("""{"version":1,"users":[{"name":"","role":"Operator","login":"Password","hash":""}]}""", "User 1 has no name")]
    [InlineData("""{"version":1,"users":[{"name":"a","role":99,"login":"Password","hash":""}]}""", "unknown role")]
    [InlineData("""{"version":1,"users":[{"name":"a","role":"Operator","login":7,"hash":""}]}""", "unknown kind of login")]
    [InlineData("""{"version":1,"users":[{"name":"a","role":"Operator","login":0,"hash":"","iterations":2000000000}]}""", "iterations")]
    public void A_damaged_file_is_reported_and_leaves_the_last_good_users_in_force(string damaged, string fault)
    {
        using var folder = new TempFolder();
        var path = Path.Combine(folder.Path, "users.json");
        var users = new UserFile(path, new(folder.Path, () => throw new NotSupportedException(), TimeProvider.System, _ => ""));
        var plc = new User("plc1", Role.Controller, LoginKind.Application, [1, 2, 3]);
        users.Change(_ => [plc]);
        users.Fault.Should().BeNull();

        File.WriteAllText(path, damaged);

        users.Fault.Should().Contain(fault);
        users.StillHolds(plc.ToIdentity()).Should().BeTrue();
    }
}
