using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Configuration;
using OpcGateway.Ua.Certificates;

namespace OpcGateway.Security;

/// <summary>The certificates and users in a configuration's certificate directory.</summary>
public sealed class Credentials
{
    private readonly GatewayConfig config;

    public Credentials(GatewayConfig config, TimeProvider time)
    {
        this.config = config;
        Store = new(config.CertificateDirectory, NewIdentity, time, thumbprint => $"To trust it: {Command($"cert trust {thumbprint}")}");
        Users = new(Path.Combine(config.CertificateDirectory, "users.json"), Store);
    }

    public GatewayConfig Config => config;

    public CertificateStore Store { get; }

    public UserFile Users { get; }

    /// <summary>The URI in our certificate. It stays the same when the machine's name changes, as it does in a container.</summary>
    public string ApplicationUri => Ua.Security.ApplicationUri.Of(Store.Own)
        ?? throw new FailureException($"Our certificate in {config.CertificateDirectory} has no URI in its subjectAltName.");

    /// <summary>A warning if our certificate does not name the configured host, which clients that check names then refuse.</summary>
    public string? HostWarning => ListensOnAll || Names(Store.Own, config.Server.Host)
        ? null
        : $"Our certificate does not name server.host, {config.Server.Host}, so some clients will refuse it. "
            + $"Make one that does with: {Command("cert renew --prepare")}";

    private bool ListensOnAll =>
        IPAddress.TryParse(config.Server.Host, out var address) && (address.Equals(IPAddress.Any) || address.Equals(IPAddress.IPv6Any));

    /// <summary>A command line for this configuration, ready to paste.</summary>
    public string Command(string arguments) =>
        $"opcgateway {arguments} --config {(config.File.Contains(' ') ? $"\"{config.File}\"" : config.File)}";

    public ApplicationCertificate NewIdentity()
    {
        var machine = Dns.GetHostName();
        string[] hosts = [machine, "localhost", "127.0.0.1", .. ListensOnAll ? MachineAddresses() : [config.Server.Host]];
        return new(nameof(OpcGateway), $"urn:{Uri.EscapeDataString(machine)}:opcgateway", hosts);
    }

    private static bool Names(X509Certificate2 certificate, string host) =>
        Uri.CheckHostName(host) != UriHostNameType.Unknown && certificate.MatchesHostname(host, allowCommonName: false);

    private static IEnumerable<string> MachineAddresses() => NetworkInterface.GetAllNetworkInterfaces()
        .SelectMany(network => network.GetIPProperties().UnicastAddresses)
        .Where(own => own.Address.AddressFamily == AddressFamily.InterNetwork)
        .Select(own => own.Address.ToString());
}
