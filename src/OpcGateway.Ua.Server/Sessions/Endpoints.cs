using OpcGateway.Ua.Security;
using OpcGateway.Ua.Server.Connections;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>What the server offers, and the discovery services that say so (Part 4, 5.5).</summary>
internal sealed class Endpoints(UaServer server)
{
    public const string TransportProfile = "http://opcfoundation.org/UA-Profile/Transport/uatcp-uasc-uabinary";

    /// <summary>A password or a signature needs a real policy, even on a channel that has none.</summary>
    public static SecurityPolicy TokenPolicy(SecurityPolicy channel) => channel.IsNone ? SecurityPolicy.Basic256Sha256 : channel;

    public IResponse Discover(IRequest request, Connection connection)
    {
        if (request is FindServersRequest find)
        {
            var wanted = find.ServerUris.Length == 0 || find.ServerUris.Contains(server.Options.ApplicationUri);
            return new FindServersResponse { Servers = wanted ? [Application(Url(find.EndpointUrl, connection))] : [] };
        }

        var get = (GetEndpointsRequest)request;
        var binary = get.ProfileUris.Length == 0 || get.ProfileUris.Contains(TransportProfile);
        return new GetEndpointsResponse { Endpoints = binary ? Describe(get.EndpointUrl, connection) : [] };
    }

    public EndpointDescription[] Describe(string? requestedUrl, Connection connection)
    {
        var (options, url) = (server.Options, Url(requestedUrl, connection));
        var secure = options.Trust is null ? [] : SecurityPolicy.Secure;
        var offers = secure.Select(policy => (Policy: policy, Mode: MessageSecurityMode.SignAndEncrypt)).ToList();
        if (options.AllowSignOnly)
        {
            offers.AddRange(secure.Select(policy => (policy, MessageSecurityMode.Sign)));
        }

        if (options.AllowUnsecured)
        {
            offers.Add((SecurityPolicy.None, MessageSecurityMode.None));
        }

        return [.. offers.Select((offer, rank) => new EndpointDescription
        {
            EndpointUrl = url,
            Server = Application(url),
            ServerCertificate = options.Trust?.Own.RawData,
            SecurityMode = offer.Mode,
            SecurityPolicyUri = offer.Policy.Uri,
            UserIdentityTokens = [.. TokenPolicies(offer.Policy)],
            TransportProfileUri = TransportProfile,
            SecurityLevel = (byte)(offer.Policy.IsNone ? 0 : 10 - rank),
        })];
    }

    public IEnumerable<UserTokenPolicy> TokenPolicies(SecurityPolicy channel)
    {
        var options = server.Options;
        if (options.AnonymousRole != Role.None || (!channel.IsNone && options.Users?.HasApplications == true))
        {
            yield return new() { PolicyId = "anonymous", TokenType = UserTokenType.Anonymous };
        }

        if (options is { Trust: not null, Users: not null })
        {
            var policy = TokenPolicy(channel).Uri;
            yield return new() { PolicyId = "password", TokenType = UserTokenType.UserName, SecurityPolicyUri = policy };
            yield return new() { PolicyId = "certificate", TokenType = UserTokenType.Certificate, SecurityPolicyUri = policy };
        }
    }

    /// <summary>The address that the client used is the one that works for it, behind NAT or a container's port mapping too.</summary>
    private string Url(string? requested, Connection connection) => IsUsable(requested) ? requested!
        : IsUsable(connection.Url) ? connection.Url! : server.Url;

    private static bool IsUsable(string? url) => url?.Length <= Channel.TransportLimits.MaxUrlLength
        && Uri.TryCreate(url, UriKind.Absolute, out var uri) && uri is { Scheme: "opc.tcp", Host: not ("" or "0.0.0.0" or "[::]") };

    private ApplicationDescription Application(string url) => new()
    {
        ApplicationUri = server.Options.ApplicationUri,
        ProductUri = server.Options.Build.ProductUri,
        ApplicationName = new(server.Options.Build.ProductName),
        ApplicationType = ApplicationType.Server,
        DiscoveryUrls = [url],
    };
}
