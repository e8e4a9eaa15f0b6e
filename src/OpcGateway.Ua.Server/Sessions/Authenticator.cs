using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;
using OpcGateway.Ua.Server.Connections;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>Turns the identity token of an activation into a user (Part 4, 7.40). Every wrong credential is BadUserAccessDenied.</summary>
internal sealed class Authenticator(UaServer server)
{
    private readonly Endpoints endpoints = new(server);
    private readonly LoginThrottle throttle = new(server.Clock.Provider);

    public static string ClaimedName(IStructure? token) => token switch
    {
        UserNameIdentityToken password => Session.Shorten(password.UserName),
        X509IdentityToken => "a certificate user",
        _ => Identity.Anonymous,
    };

    public Identity Authenticate(ActivateSessionRequest request, AsymmetricSecurity channel, byte[] nonce, Connection connection)
    {
        var (type, policyId) = request.UserIdentityToken switch
        {
            null => (UserTokenType.Anonymous, null),
            AnonymousIdentityToken token => (UserTokenType.Anonymous, token.PolicyId),
            UserNameIdentityToken token => (UserTokenType.UserName, token.PolicyId),
            X509IdentityToken token => (UserTokenType.Certificate, token.PolicyId),
            _ => throw new UaException(StatusCode.BadIdentityTokenInvalid, "This kind of identity token is not offered."),
        };
        var offered = endpoints.TokenPolicies(channel.Policy).FirstOrDefault(policy => policy.TokenType == type)
            ?? throw new UaException(StatusCode.BadIdentityTokenRejected, $"{type} logins are not offered.");
        if (policyId != offered.PolicyId && !(type == UserTokenType.Anonymous && string.IsNullOrEmpty(policyId)))
        {
            throw new UaException(StatusCode.BadIdentityTokenInvalid, "The identity token names an unknown policy.");
        }

        var (policy, own) = (Endpoints.TokenPolicy(channel.Policy), channel.Own ?? server.Options.Trust?.Own);
        var user = request.UserIdentityToken switch
        {
            UserNameIdentityToken token => ByPassword(token, policy, own!, nonce, connection),
            X509IdentityToken token => ByCertificate(token, request.UserTokenSignature, policy, own!, nonce),
            _ => (channel.Peer is { } peer ? server.Options.Users?.ByApplicationCertificate(peer) : null)
                ?? new(Identity.Anonymous, server.Options.AnonymousRole),
        };
        return user is { Role: not Role.None }
            ? user
            : throw new UaException(StatusCode.BadUserAccessDenied, "The credentials are not accepted.");
    }

    private Identity? ByPassword(UserNameIdentityToken token, SecurityPolicy policy, X509Certificate2 own, byte[] nonce,
        Connection connection)
    {
        // Some clients leave the algorithm empty on an encrypted password. One in clear does not decrypt, and so fails.
        var password = string.IsNullOrEmpty(token.EncryptionAlgorithm) || token.EncryptionAlgorithm == policy.EncryptionAlgorithm
            ? PasswordSecret.Open(policy, own, token.Password ?? [], nonce)
            : null;

        // The check runs even without a password, so that both kinds of failure take the same time.
        var name = token.UserName ?? "";
        return throttle.Attempt(connection.Remote.Address, name, password ?? "", () => connection.IsAbandoned, () =>
            server.Options.Users!.ByPassword(name, password ?? "") is { } user && password is not null ? user : null);
    }

    private Identity? ByCertificate(X509IdentityToken token, SignatureData proof, SecurityPolicy policy, X509Certificate2 own, byte[] nonce)
    {
        try
        {
            using var certificate = X509CertificateLoader.LoadCertificate(token.CertificateData ?? []);
            return policy.VerifyChallenge(certificate, own.RawData, nonce, proof)
                ? server.Options.Users!.ByUserCertificate(certificate)
                : throw new UaException(StatusCode.BadUserSignatureInvalid, "The user's signature is wrong.");
        }
        catch (CryptographicException)
        {
            throw new UaException(StatusCode.BadIdentityTokenInvalid, "The user's certificate cannot be read.");
        }
    }
}
