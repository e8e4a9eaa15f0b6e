using System.Security.Cryptography.X509Certificates;
using OpcGateway.Ua;
using OpcGateway.Ua.Client;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.OpcUa;

/// <summary>Opens a link's sessions, with its own PLC alone: the trusted store also holds every panel's certificate.</summary>
/// <param name="isRunning">Whether it binds the link to the PLC that it meets. Otherwise it only keeps to a binding.</param>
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
            // The PLC may have no place for a session with the new certificate until the one with the old is closed.
            TryOpen(options with { Own = replaced })?.Dispose();
        }

        try
        {
            return Bind(UaSession.Open(options), options.Own, isOutdated: false);
        }
        catch (UaException refusal) when (isServerGood && isRunning && MayBeOfOurCertificate(refusal.Status))
        {
            // A PLC that was not given our new certificate must not stop the line, perhaps weeks after the change.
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

    /// <summary>With no login, the PLC knows us by our certificate alone. A password is not tried twice: that may lock it.</summary>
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
