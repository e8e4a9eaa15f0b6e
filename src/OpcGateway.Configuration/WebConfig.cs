using System.Net;
using OpcGateway.Files;
using OpcGateway.Messages;

namespace OpcGateway.Configuration;

/// <summary>The <c>web</c> section: the dashboard.</summary>
public sealed record WebConfig
{
    /// <summary>An IP address or a host name.</summary>
    public string Host { get; init; } = "127.0.0.1";

    /// <summary>0 turns the dashboard off.</summary>
    public int Port { get; init; } = 8080;

    public bool Https { get; init; }

    public bool Login { get; init; }

    /// <summary>Names by which browsers reach the gateway, beside the machine's own.</summary>
    public IReadOnlyList<string> HostNames { get; init; } = [];

    /// <summary>A PEM file; without one the gateway signs its own.</summary>
    public string? Certificate { get; init; }

    /// <summary>A PEM file, if the key is not in the certificate's.</summary>
    public string? CertificateKey { get; init; }

    /// <summary>Whether pages show, and take, lbf, inches, feet and °F.</summary>
    public bool IsImperial { get; init; }

    /// <summary>Null where each browser chooses.</summary>
    public Language? Language { get; init; }

    public bool IsLoopback => IsLoopbackName(Host);

    public static bool IsLoopbackName(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    public static WebConfig Read(YamlValue web)
    {
        var defaults = new WebConfig();
        var host = ServerConfig.ReadHost(
            web["host", "The address that the dashboard listens on; `0.0.0.0` for every network"], defaults.Host);
        var config = new WebConfig
        {
            Host = host,
            Port = web["port", "The [dashboard](dashboard.md); 0 turns it off"].Integer(0, IPEndPoint.MaxPort, or: defaults.Port),
            Https = web["https", "`false` serves plain HTTP", otherwise: "`true`, except on loopback with no `web.certificate`"].Boolean()
                ?? (!IsLoopbackName(host) || web["certificate"].Exists),
            Login = web["login", "`false` lets anyone read the dashboard", otherwise: "`true`, except on loopback"].Boolean()
                ?? !IsLoopbackName(host),
            HostNames =
            [
                .. web["hostNames", "The DNS names that browsers use, beside `localhost` and the machine's own"].Items()
                    .Select(name => ServerConfig.ReadHost(name)).OfType<string>(),
            ],
            Certificate = web["certificate", "A PEM file for HTTPS. It may also hold the chain and the key", otherwise: "self-signed"]
                .FilePath(),
            CertificateKey = web["certificateKey", "A PEM file with its key"].FilePath(),
            IsImperial = web["units", "Those in which the loops' pages show values and messages, and take settings"]
                .Choice(["metric", "imperial"], or: "metric") == "imperial",
            Language = Language.Find(
                web["language", "Of the [operators' pages](dashboard.md#languages). `auto` is the browser's"]
                    .Choice(["auto", .. Language.All.Select(language => language.Code)], or: "auto")),
        };
        if (config is { Certificate: null, CertificateKey: not null })
        {
            web["certificateKey"].Error("this needs web.certificate beside it.");
        }

        if (config is { Certificate: not null, Https: false })
        {
            web["certificate"].Error("web.https is false, so no certificate would be used. Remove one of the two.");
        }

        return config;
    }
}
