using OpcGateway.Ua.Security;
using OpcGateway.Ua.Server.Connections;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>CreateSession, ActivateSession and CloseSession (Part 4, 5.7). Cryptography is done without the server's lock.</summary>
internal sealed class SessionServices(UaServer server)
{
    private readonly Endpoints endpoints = new(server);
    private readonly Authenticator authenticator = new(server);

    public static bool IsSecurityRefusal(StatusCode status) =>
        status is StatusCode.BadUserAccessDenied or StatusCode.BadIdentityTokenInvalid or StatusCode.BadIdentityTokenRejected
            or StatusCode.BadSecurityChecksFailed or StatusCode.BadSecurityPolicyRejected or StatusCode.BadNonceInvalid
            or StatusCode.BadApplicationSignatureInvalid or StatusCode.BadUserSignatureInvalid or StatusCode.BadCertificateUriInvalid
            or StatusCode.BadIdentityChangeNotSupported;

    public IResponse Serve(IRequest request, Connection connection)
    {
        try
        {
            return request switch
            {
                CreateSessionRequest create => Create(create, connection),
                ActivateSessionRequest activate => Activate(activate, connection),
                _ => Close((CloseSessionRequest)request, connection),
            };
        }
        catch (UaException refusal) when (request is not CloseSessionRequest && refusal.Status != StatusCode.BadSessionIdInvalid)
        {
            var action = refusal.Status == StatusCode.BadCertificateUriInvalid ? AuditNotice.CertificateRefused : AuditNotice.Login;
            var user = Authenticator.ClaimedName((request as ActivateSessionRequest)?.UserIdentityToken);
            server.Audit(new(action, default, user, Succeeded: false) { Address = connection.Remote.Address, Cause = refusal.Message });
            lock (server.Gate)
            {
                server.Counters.RejectedSessionCount++;
                server.Counters.SecurityRejectedSessionCount += IsSecurityRefusal(refusal.Status) ? 1u : 0;
            }

            throw;
        }
    }

    private CreateSessionResponse Create(CreateSessionRequest request, Connection connection)
    {
        var session = new Session(server, connection, request);
        var response = new CreateSessionResponse
        {
            SessionId = session.Id,
            AuthenticationToken = session.Token,
            RevisedSessionTimeout = session.Timeout,
            ServerNonce = session.Nonce,
            ServerCertificate = (session.Security.Own ?? server.Options.Trust?.Own)?.RawData,
            ServerEndpoints = endpoints.Describe(request.EndpointUrl, connection),
            MaxRequestMessageSize = EncodingLimits.MaxMessageSize,
        };
        if (session.Security is { Own: { } own, Peer: { } peer })
        {
            Require(request.ClientCertificate.AsSpan().StartsWith(peer.RawDataMemory.Span), StatusCode.BadSecurityChecksFailed,
                "The session's certificate is not the channel's.");
            var (uri, nonce) = (ApplicationUri.Of(peer), request.ClientNonce ?? []);
            Require(uri is not null && uri == request.ClientDescription.ApplicationUri, StatusCode.BadCertificateUriInvalid,
                $"The client calls itself '{session.ApplicationUri}', but its certificate says '{Session.Shorten(uri)}'.");
            Require(nonce.Length >= SecurityPolicy.NonceLength, StatusCode.BadNonceInvalid, "The client's nonce is too short.");
            response.ServerSignature = session.Security.Policy.SignChallenge(own, peer.RawData, nonce);
        }

        lock (server.Gate)
        {
            server.Sessions.Add(session);
        }

        return response;
    }

    private ActivateSessionResponse Activate(ActivateSessionRequest request, Connection connection)
    {
        Session session;
        byte[] nonce;
        lock (server.Gate)
        {
            session = server.Sessions.Get(request.RequestHeader.AuthenticationToken);
            nonce = session.Nonce;
            Require(session.IsActive || session.Connection == connection, StatusCode.BadSecureChannelIdInvalid,
                "A session must first be activated on the channel that created it.");
        }

        var (security, channel) = (session.Security, connection.Channel);
        var isSamePeer = channel.Security!.Peer?.RawDataMemory.Span.SequenceEqual(security.Peer?.RawData) ?? security.Peer is null;
        Require(isSamePeer && channel.Security.Policy == security.Policy && channel.Mode == session.Mode,
            StatusCode.BadSecurityChecksFailed, "The new channel has another certificate, policy or mode than the session.");
        if (security is { Own: { } own, Peer: { } peer })
        {
            Require(security.Policy.VerifyChallenge(peer, own.RawData, nonce, request.ClientSignature),
                StatusCode.BadApplicationSignatureInvalid, "The client's signature is wrong.");
        }

        var user = authenticator.Authenticate(request, security, nonce, connection);
        var response = new ActivateSessionResponse { ServerNonce = SecurityPolicy.NewNonce() };
        lock (server.Gate)
        {
            Require(server.Sessions.Get(session.Token).Nonce == nonce, StatusCode.BadNonceInvalid, "The session was activated meanwhile.");
            Require(session.Connection == connection || session.User.Name == user.Name, StatusCode.BadIdentityChangeNotSupported,
                "A session cannot change its user and its channel at once.");
            session.Locale = request.LocaleIds.Length > 0 ? Locales.Choose(request.LocaleIds, server.Options.Locales) : session.Locale;
            server.Sessions.Activate(session, connection, user);
            session.Nonce = response.ServerNonce;
        }

        server.Audit(new(AuditNotice.Login, default, user.Name, Succeeded: true)
        {
            Address = connection.Remote.Address,
            Client = (user.Role, session.Application),
        });
        return response;
    }

    private CloseSessionResponse Close(CloseSessionRequest request, Connection connection)
    {
        lock (server.Gate)
        {
            var session = server.Sessions.Get(request.RequestHeader.AuthenticationToken);
            Require(session.Connection == connection, StatusCode.BadSecureChannelIdInvalid, "The session is on another channel.");
            server.Sessions.Close(session, request.DeleteSubscriptions);
            return new();
        }
    }

    private static void Require(bool condition, StatusCode status, string cause)
    {
        if (!condition)
        {
            throw new UaException(status, cause);
        }
    }
}
