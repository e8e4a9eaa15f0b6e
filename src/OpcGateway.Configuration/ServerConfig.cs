using System.Net;
using OpcGateway.Files;

namespace OpcGateway.Configuration;

public enum ServerSecurity
{
    /// <summary>Signed and encrypted endpoints only.</summary>
    Secure,

    /// <summary>An unsecured endpoint as well.</summary>
    None,
}

public enum AnonymousRole
{
    None,
    Observer,
    Operator,
    Controller,
}

/// <summary>The <c>server</c> section: how OPC UA clients reach the gateway.</summary>
public sealed record ServerConfig
{
    /// <summary>An IP address or a host name.</summary>
    public string Host { get; init; } = "127.0.0.1";

    /// <summary>0 lets the system pick one.</summary>
    public int Port { get; init; } = 4840;

    public ServerSecurity Security { get; init; } = ServerSecurity.Secure;

    public AnonymousRole Anonymous { get; init; } = AnonymousRole.None;

    /// <summary>Also offers endpoints that sign without encrypting.</summary>
    public bool AllowSignOnly { get; init; }

    public bool StrictTypes { get; init; }

    public bool BrowseCatalog { get; init; } = true;

    public static ServerConfig Read(YamlValue server)
    {
        var defaults = new ServerConfig();
        return new ServerConfig
        {
            Host = ReadHost(server["host", "The address to listen on; `0.0.0.0` for every network"], or: defaults.Host),
            Port = server["port", "0 lets the system pick one, which the log then names"].Integer(0, IPEndPoint.MaxPort, or: defaults.Port),
            Security = server["security", "`secure`: signed and encrypted only. `none`: an unsecured endpoint as well"]
                .Choice(or: defaults.Security),
            Anonymous = server["anonymous", "The role of clients that do not log in"].Choice(or: defaults.Anonymous),
            AllowSignOnly = server["allowSignOnly", "Also offer endpoints that [sign without encrypting](security.md)"]
                .Boolean(or: defaults.AllowSignOnly),
            StrictTypes = server["strictTypes", "Refuse a written number of another type, even if it converts without loss"]
                .Boolean(or: defaults.StrictTypes),
            BrowseCatalog = server["browseCatalog", "List `Catalog` under `Objects`. Without that, its tags can still be read by their ids"]
                .Boolean(or: defaults.BrowseCatalog),
        };
    }

    /// <summary>The address on which to listen for a configured host. If a name has several addresses, IPv4 is preferred.</summary>
    public static IPAddress AddressOf(string host) =>
        IPAddress.TryParse(host, out var address) ? address : Dns.GetHostAddresses(host).MinBy(found => found.AddressFamily)!;

    public static string ReadHost(YamlValue value, string or) => CheckHost(value, value.Text(or)) ?? or;

    public static string? ReadHost(YamlValue value) => CheckHost(value, value.Text());

    private static string? CheckHost(YamlValue value, string? host)
    {
        var isMistypedAddress = host?.All(c => char.IsAsciiDigit(c) || c == '.') == true
            && !(IPAddress.TryParse(host, out var address) && address.ToString() == host);
        if (host is not null && (isMistypedAddress || Uri.CheckHostName(host) == UriHostNameType.Unknown))
        {
            value.Error($"{PlainText.Quote(host)} is not an IP address or a host name. Write it with no scheme and no port.");
            return null;
        }

        return host;
    }
}
