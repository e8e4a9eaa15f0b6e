using OpcGateway.Ua.Certificates;

namespace OpcGateway.Security;

/// <summary>Warns at the start and once a day of each certificate that expires within 60 days: ours, and those that we trust.</summary>
internal sealed class ExpiryWatch(Credentials credentials, TimeProvider time, ILogger<ExpiryWatch> log) : BackgroundService
{
    private static readonly TimeSpan Notice = TimeSpan.FromDays(60);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var daily = new PeriodicTimer(TimeSpan.FromDays(1), time);
        do
        {
            try
            {
                Warn();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                log.LogWarning("The certificates could not be checked for expiry: {Cause}", error.Message);
            }
        }
        while (await daily.WaitForNextTickAsync(stoppingToken));
    }

    private void Warn()
    {
        var store = credentials.Store;
        var peers = store.List(StoreKind.Trusted).Concat(store.List(StoreKind.Issuers))
            .Select(entry => (entry.Certificate, Advice: "Its owner must renew it."));
        foreach (var (certificate, advice) in peers.Prepend((store.Own, $"It is ours. Renew it with: {credentials.Command("cert renew")}")))
        {
            var (end, now) = (certificate.NotAfter.ToUniversalTime(), time.GetUtcNow().UtcDateTime);
            if (end - now < Notice)
            {
                log.LogWarning("The certificate of '{Name}' ({Thumbprint}) {Expires} on {Date:yyyy-MM-dd}. {Advice}",
                    CertificateStore.NameOf(certificate), certificate.Thumbprint, end < now ? "expired" : "expires", end, advice);
            }
        }
    }
}
