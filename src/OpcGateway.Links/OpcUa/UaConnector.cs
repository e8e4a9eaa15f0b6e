using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.OpcUa;

/// <summary>
/// Opens a link's sessions, and checks that the server is the link's own PLC. Trust alone is not enough, because panels' certificates are
/// trusted too.
/// </summary>
/// <param name="isRunning">
/// True for a running link, which stores the identity of the first PLC that it meets. If false, that is only checked.
/// </param>
internal sealed class UaConnector(UaEndpoint endpoint, IPeerTrust? trust, bool isRunning)
{
    private readonly SessionTicket ticket = new();

    public UaSession Open(TimeSpan timeout, CancellationToken abort)
    {
        var isServerGood = false;
        var options = new UaClientOptions(endpoint.Url, () => endpoint.Dial(timeout, abort))
        {
            IsSecure = endpoint.IsSecure,
            Trust = trust,
            Own = endpoint.IsSecure ? trust?.Own : null,
            Login = endpoint.Login?.Invoke(),
            Timeout = timeout,
            Ticket = ticket,
            CheckIdentity = server =>
            {
                CheckIdentity(server);
                isServerGood = true;
            },
        };
        if (ticket.OwnThumbprint is { } used && used != options.Own?.Thumbprint && trust!.Former(used) is { } replaced)
        {
            // The PLC may have no free session for the new certificate until the session with the old certificate is closed.
            TryOpen(options with { Own = replaced })?.Dispose();
        }

        try
        {
            return Bind(UaSession.Open(options), options.Own, isOutdated: false);
        }
        catch (UaException refusal) when (isServerGood && isRunning && MayBeOfOurCertificate(refusal.Status))
        {
            // If the PLC was never given our new certificate, use the former one. Otherwise the line could stop weeks after the change.
            var former = endpoint is { IsSecure: true, Link: { } link } ? trust!.Former(trust.Bindings.Find(link)?.OwnThumbprint) : null;
            if (former is null || TryOpen(options with { Own = former }) is not { } session)
            {
                throw;
            }

            return Bind(session, former, isOutdated: true);
        }
    }

    private static UaSession? TryOpen(UaClientOptions options)
    {
        try
        {
            return UaSession.Open(options);
        }
        catch (UaException)
        {
            return null;
        }
    }

    /// <summary>
    /// Without a login, the refusal can only be about our certificate. A password is not tried twice, as that may lock the account.
    /// </summary>
    private bool MayBeOfOurCertificate(StatusCode status) =>
        status == StatusCode.BadSecurityChecksFailed || status.ToString().StartsWith("BadCertificate", StringComparison.Ordinal)
        || (endpoint.Login is null && status is StatusCode.BadUserAccessDenied or StatusCode.BadIdentityTokenRejected);

    private void CheckIdentity(X509Certificate2 server)
    {
        var (met, shown) = (ApplicationUri.Of(server) ?? "", server.Thumbprint);
        if (endpoint.Thumbprint is { } wanted && wanted != shown)
        {
            throw new UaException(StatusCode.BadCertificateUntrusted,
                $"The server is not this link's PLC: its certificate is {shown}, and not {wanted}. If it should be, change thumbprint.");
        }

        if (endpoint is { Thumbprint: null, Link: { } link } && trust!.Bindings.Find(link) is { } bound && bound.Application != met)
        {
            throw new UaException(StatusCode.BadCertificateUntrusted,
                $"The server is not this link's PLC: it is {met}, and not {bound.Application}. "
                + $"To accept it, give the link thumbprint: {shown}, or delete {trust.Bindings.PathOf(link)}");
        }
    }

    private UaSession Bind(UaSession session, X509Certificate2? own, bool isOutdated)
    {
        if (isRunning && endpoint.Link is { } link && session.ServerCertificate is { } server)
        {
            trust!.Bindings.Save(link, new(ApplicationUri.Of(server) ?? "", own?.Thumbprint ?? ""), isOutdated);
        }

        return session;
    }
}
