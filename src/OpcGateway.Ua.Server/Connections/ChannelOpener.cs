using System.Net;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>Serves OpenSecureChannel for one connection (Part 4, 5.6.2).</summary>
internal sealed class ChannelOpener(UaServer server, IPEndPoint remote, SemaphoreSlim handshakes)
{
    private uint lastToken;
    private byte[]? lastNonce;
    private bool holdsHandshake;

    /// <summary>Policy None always opens, for discovery; what it may then do is decided per request.</summary>
    public AsymmetricSecurity Accept(AsymmetricHeader header)
    {
        var policy = SecurityPolicy.Find(header.PolicyUri);
        if (policy?.IsNone == true)
        {
            return AsymmetricSecurity.None;
        }

        if (policy is null || server.Options.Trust is not { } trust)
        {
            throw new UaException(StatusCode.BadSecurityPolicyRejected, "The security policy is not offered.");
        }

        holdsHandshake = handshakes.Wait(ServerLimits.HandshakeTime / 2);
        if (!holdsHandshake)
        {
            throw new UaException(StatusCode.BadTcpServerTooBusy, "Too many clients are opening secure channels.");
        }

        return new(policy, trust.Own, Validate(trust, header.SenderCertificate)) { PeerChain = header.SenderCertificate };
    }

    public void Open(SecureChannel channel, uint requestId, UaReader reader)
    {
        var request = reader.ReadNodeId() == OpenSecureChannelRequest.Id
            ? OpenSecureChannelRequest.Decode(reader)
            : throw new UaException(StatusCode.BadTcpMessageTypeInvalid, "The opening message holds another request.");
        var (security, renews) = (channel.Security!, channel.Id != 0);
        Check(request, channel, security.Policy);
        if (renews && security.PeerChain is { } chain)
        {
            // The certificate may have expired since the channel was opened.
            Validate(server.Options.Trust!, chain).Dispose();
        }

        var nonce = security.Policy.IsNone ? [] : SecurityPolicy.NewNonce();
        var token = new ChannelSecurityToken
        {
            ChannelId = renews ? channel.Id : (uint)RandomNumberGenerator.GetInt32(1, int.MaxValue),
            TokenId = ++lastToken,
            CreatedAt = server.Clock.Utc,
            RevisedLifetime = request.RequestedLifetime == 0
                ? ServerLimits.MaxTokenLifetime
                : Math.Clamp(request.RequestedLifetime, ServerLimits.MinTokenLifetime, ServerLimits.MaxTokenLifetime),
        };
        lastNonce = request.ClientNonce;
        channel.AddToken(token, request.SecurityMode, nonce, lastNonce);
        var header = new ResponseHeader { Timestamp = token.CreatedAt, RequestHandle = request.RequestHeader.RequestHandle };
        var response = new OpenSecureChannelResponse { ResponseHeader = header, SecurityToken = token, ServerNonce = nonce };
        channel.Send(MessageType.Open, requestId, new UaWriter().WriteMessage(response).Written);
        EndHandshake();
    }

    public void EndHandshake()
    {
        if (holdsHandshake)
        {
            holdsHandshake = false;
            handshakes.Release();
        }
    }

    private void Check(OpenSecureChannelRequest request, SecureChannel channel, SecurityPolicy policy)
    {
        var renews = channel.Id != 0;
        if (request.RequestType != (renews ? SecurityTokenRequestType.Renew : SecurityTokenRequestType.Issue))
        {
            var cause = renews ? "The channel is already open." : "There is no channel to renew.";
            throw new UaException(StatusCode.BadRequestTypeInvalid, cause);
        }

        var offered = request.SecurityMode switch
        {
            MessageSecurityMode.None => policy.IsNone,
            MessageSecurityMode.Sign => !policy.IsNone && server.Options.AllowSignOnly,
            MessageSecurityMode.SignAndEncrypt => !policy.IsNone,
            _ => false,
        };
        if (!offered || (renews && request.SecurityMode != channel.Mode))
        {
            throw new UaException(
                StatusCode.BadSecurityModeRejected, $"Security mode {request.SecurityMode} is not offered with {policy.Name}.");
        }

        if (renews && !policy.IsNone && request.ClientNonce.AsSpan().SequenceEqual(lastNonce))
        {
            throw new UaException(StatusCode.BadNonceInvalid, "The client used a nonce twice.");
        }
    }

    private X509Certificate2 Validate(IPeerTrust trust, byte[]? certificate)
    {
        try
        {
            return trust.Validate(certificate, PeerRole.Client);
        }
        catch (UaException refusal)
        {
            server.Audit(new(AuditNotice.CertificateRefused, default, "", Succeeded: false)
            {
                Address = remote.Address,
                Cause = refusal.Message,
            });

            // Part 6, 6.7.7: an untrusted client gets no details about our trust list.
            throw refusal.Status is StatusCode.BadCertificateTimeInvalid or StatusCode.BadCertificateUseNotAllowed
                ? new UaException(refusal.Status)
                : new UaException(StatusCode.BadSecurityChecksFailed, $"its certificate was refused ({refusal.Status})");
        }
    }
}
