using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Security;

/// <summary>Raises the alarms about certificates and users. Once a day, it logs each certificate that expires within 60 days.</summary>
internal sealed class CertificateWatch(Credentials credentials, ScanEngine engine, ILogger<CertificateWatch> log) : BackgroundService
{
    private static readonly TimeSpan Notice = TimeSpan.FromDays(60), Period = TimeSpan.FromSeconds(1);
    private readonly CertificateAlarms alarms = new(engine.Alarms);
    private DateTime? warnedOn;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(Period, engine.Time);
        do
        {
            try
            {
                Show(alarms.Fault, [.. UserFileFaults(), .. credentials.Store.Faults]);
                CheckExpiry();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Show(alarms.Fault, [$"The certificates cannot be read: {error.Message}"]);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>Another first cause is a new activation, so that an acknowledged alarm does not hide it.</summary>
    private static void Show(AlarmCondition alarm, List<string> causes)
    {
        var message = causes.Count > 1 ? $"{causes[0]} There are {causes.Count - 1} more." : causes.FirstOrDefault();
        if (message != alarm.State.Message)
        {
            alarm.Clear();
        }

        if (message is not null)
        {
            alarm.Raise(message);
        }
    }

    private string[] UserFileFaults() =>
        credentials.Users.Fault is { } fault ? [$"{fault} The last good users stay in force until the file is corrected."] : [];

    private void CheckExpiry()
    {
        var (store, now) = (credentials.Store, engine.Time.GetUtcNow().UtcDateTime);
        var warnings = store.Peers.OrderBy(peer => peer.NotAfter).Select(peer => (Certificate: peer, Advice: "Its owner must renew it."))
            .Prepend((Certificate: store.Own, Advice: $"It is ours. Renew it with: {credentials.Command("cert renew --prepare")}"))
            .Select(each => (each.Certificate, each.Advice, End: each.Certificate.NotAfter.ToUniversalTime()))
            .Where(each => each.End - now < Notice)
            .Select(each => $"The certificate of {CertCommand.Describe(each.Certificate)} {(each.End < now ? "expired" : "expires")} "
                + $"on {each.End:yyyy-MM-dd}. {each.Advice}")
            .ToList();
        Show(alarms.Expiring, warnings);
        if (warnedOn != now.Date)
        {
            warnedOn = now.Date;
            warnings.ForEach(warning => log.LogWarning("{Warning}", warning));
        }
    }
}
