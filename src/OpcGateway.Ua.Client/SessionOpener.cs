using System.Security.Cryptography.X509Certificates;
using System.Text;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Client;

/// <summary>Chooses an endpoint and logs in (Part 4, 5.5.4 and 5.7). It fails rather than fall back to less security.</summary>
internal sealed class SessionOpener(UaClientOptions options)
{
    /// <summary>In ms. It is short, because the session of a lost connection uses one of a PLC's few sessions until it times out.</summary>
    private const double SessionTimeout = 20_000;

    private EndpointDescription endpoint = new();
    private X509Certificate2? server;

    /// <summary>The server's certificate. Null if neither the channel nor the login uses it.</summary>
    public X509Certificate2? Server => server;

    private X509Certificate2 Own => options.Own ?? Trust.Own;

    private IPeerTrust Trust => options.Trust
        ?? throw new UaException(StatusCode.BadConfigurationError, "A secure channel or a login needs a certificate store.");

    private UserTokenType LoginType => options.Login switch
    {
        PasswordLogin => UserTokenType.UserName,
        CertificateLogin => UserTokenType.Certificate,
        _ => UserTokenType.Anonymous,
    };

    public ClientChannel OpenChannel()
    {
        using (var discovery = new ClientChannel(options, AsymmetricSecurity.None))
        {
            endpoint = Choose(discovery.Call<GetEndpointsResponse>(new GetEndpointsRequest { EndpointUrl = options.Url }).Endpoints);
        }

        if (options.IsSecure || options.Login is not null)
        {
            CheckServer();
        }

        try
        {
            return new(options, options.IsSecure ? new(PolicyOf(endpoint)!, Own, server) : AsymmetricSecurity.None);
        }
        catch (Exception error) when (options.IsSecure && error is UaException or IOException)
        {
            throw new UaException(
                (error as UaException)?.Status ?? StatusCode.BadSecurityChecksFailed,
                $"The server opened no secure channel: {error.Message.TrimEnd('.')}. "
                + $"Does it trust our certificate, {Own.Thumbprint}?");
        }
    }

    /// <summary>Throws if the server's certificate is not trusted, or no longer trusted.</summary>
    public void CheckServer()
    {
        server = Trust.Validate(endpoint.ServerCertificate, PeerRole.Server);
        if (ApplicationUri.Of(server) != endpoint.Server.ApplicationUri)
        {
            throw new UaException(
                StatusCode.BadCertificateUriInvalid, "The server's certificate names another application than the server.");
        }

        options.CheckIdentity?.Invoke(server);
    }

    public CreateSessionResponse Create(ClientChannel channel)
    {
        var (policy, own, nonce) = (channel.Security.Policy, channel.Security.Own, SecurityPolicy.NewNonce());
        var session = channel.Call<CreateSessionResponse>(new CreateSessionRequest
        {
            ClientDescription = new()
            {
                ApplicationUri = own is null ? "urn:opcgateway:client" : ApplicationUri.Of(own),
                ProductUri = "urn:opcgateway",
                ApplicationName = new(nameof(OpcGateway)),
                ApplicationType = ApplicationType.Client,
            },
            EndpointUrl = options.Url,
            SessionName = nameof(OpcGateway),
            ClientNonce = nonce,
            ClientCertificate = own?.RawData,
            RequestedSessionTimeout = SessionTimeout,
            MaxResponseMessageSize = EncodingLimits.MaxMessageSize,
        });
        return own is null || policy.VerifyChallenge(server!, own.RawData, nonce, session.ServerSignature)
            ? session
            : throw new UaException(StatusCode.BadApplicationSignatureInvalid, "The server's signature is wrong.");
    }

    /// <summary>Returns the nonce for the next activation.</summary>
    public byte[]? Activate(ClientChannel channel, NodeId session, byte[]? lastNonce)
    {
        var (offer, nonce) = (OfferOf(endpoint)!, lastNonce ?? []);
        var policy = PolicyOf(offer, endpoint);
        if (server is not null && nonce.Length < SecurityPolicy.NonceLength)
        {
            throw new UaException(StatusCode.BadNonceInvalid, "The server's nonce is too short.");
        }

        return channel.Call<ActivateSessionResponse>(new ActivateSessionRequest
        {
            ClientSignature = channel.Security.Own is { } own ? channel.Security.Policy.SignChallenge(own, server!.RawData, nonce) : new(),
            UserIdentityToken = options.Login switch
            {
                PasswordLogin login => new UserNameIdentityToken
                {
                    PolicyId = offer.PolicyId,
                    UserName = login.User,
                    Password = policy!.IsNone ? Encoding.UTF8.GetBytes(login.Password)
                        : PasswordSecret.Seal(policy, server!, login.Password, nonce),
                    EncryptionAlgorithm = policy.IsNone ? null : policy.EncryptionAlgorithm,
                },
                CertificateLogin login => new X509IdentityToken { PolicyId = offer.PolicyId, CertificateData = login.Certificate.RawData },
                _ => new AnonymousIdentityToken { PolicyId = offer.PolicyId },
            },
            UserTokenSignature = options.Login is CertificateLogin user
                ? policy!.SignChallenge(user.Certificate, server!.RawData, nonce)
                : new(),
        }, session).ServerNonce;
    }

    private static SecurityPolicy? PolicyOf(EndpointDescription offered) => SecurityPolicy.Find(offered.SecurityPolicyUri);

    private static SecurityPolicy? PolicyOf(UserTokenPolicy offer, EndpointDescription offered) =>
        string.IsNullOrEmpty(offer.SecurityPolicyUri) ? PolicyOf(offered) : SecurityPolicy.Find(offer.SecurityPolicyUri);

    /// <summary>A password goes without its own encryption only inside an encrypted channel.</summary>
    private UserTokenPolicy? OfferOf(EndpointDescription offered) => offered.UserIdentityTokens
        .Where(offer => offer.TokenType == LoginType)
        .OrderBy(offer => PolicyOf(offer, offered)?.IsNone)
        .FirstOrDefault(offer => options.Login is null
            || (PolicyOf(offer, offered) is { } policy && (!policy.IsNone || (options.IsSecure && options.Login is PasswordLogin))));

    private EndpointDescription Choose(EndpointDescription[] all)
    {
        var mode = options.IsSecure ? MessageSecurityMode.SignAndEncrypt : MessageSecurityMode.None;
        var fitting = (options.IsSecure ? SecurityPolicy.Secure : [SecurityPolicy.None])
            .SelectMany(policy => all.Where(offered => PolicyOf(offered) == policy && offered.SecurityMode == mode)).ToList();
        if (fitting.Count == 0)
        {
            var wanted = options.IsSecure ? "that signs and encrypts with a current policy" : "without security";
            var offers = all.Select(offered => $"{PolicyOf(offered)?.Name ?? "an unsupported policy"} ({offered.SecurityMode})")
                .Distinct().Take(12);
            throw new UaException(
                StatusCode.BadSecurityPolicyRejected, $"The server has no endpoint {wanted}. It offers: {string.Join(", ", offers)}.");
        }

        return fitting.FirstOrDefault(offered => OfferOf(offered) is not null)
            ?? throw new UaException(StatusCode.BadIdentityTokenRejected, LoginType switch
            {
                UserTokenType.UserName => "The server offers no login that keeps a password encrypted with a current policy.",
                UserTokenType.Certificate => "The server offers no login by certificate with a current policy.",
                _ => "The server takes no anonymous clients: give a user.",
            });
    }
}
