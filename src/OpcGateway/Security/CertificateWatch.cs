using OpcGateway.Messages;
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
                Show(
                    alarms.Fault,
                    [.. UserFileFaults(), .. credentials.Store.Faults.Select(fault => Message.Of("CertificateFault.Store", fault))]);
                CheckExpiry();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                Show(alarms.Fault, [Message.Of("CertificateFault.Unreadable", error.Message)]);
            }
        }
        while (await timer.WaitForNextTickAsync(stoppingToken));
    }

    /// <summary>
    /// If the first cause changes, the alarm is raised again, so that an earlier acknowledgement does not hide the new cause.
    /// </summary>
    private static void Show(AlarmCondition alarm, List<Message> causes)
    {
        var message = causes.Count > 1 ? Message.Of("Certificate.AndMore", causes[0], causes.Count - 1) : causes.FirstOrDefault();
        if (message != alarm.State.Content)
        {
            alarm.Clear();
        }

        if (message is not null)
        {
            alarm.Raise(message);
        }
    }

    private Message[] UserFileFaults() =>
        credentials.Users.Fault is { } fault ? [Message.Of("CertificateFault.Users", fault)] : [];

    private void CheckExpiry()
    {
        var (store, now) = (credentials.Store, engine.Time.GetUtcNow().UtcDateTime);
        var ownAdvice = Message.Of("Certificate.RenewOurs", credentials.Command("cert renew --prepare"));
        var warnings = store.Peers.OrderBy(peer => peer.NotAfter)
            .Select(peer => (Certificate: peer, Advice: Message.Of("Certificate.OwnerRenews")))
            .Prepend((Certificate: store.Own, Advice: ownAdvice))
            .Select(each => (Name: CertCommand.Describe(each.Certificate), each.Advice, End: each.Certificate.NotAfter.ToUniversalTime()))
            .Where(each => each.End - now < Notice)
            .Select(each => each.End < now
                ? Message.Of("CertificateExpiring.Expired", each.Name, $"{each.End:yyyy-MM-dd}", each.Advice)
                : Message.Of("CertificateExpiring.Soon", each.Name, $"{each.End:yyyy-MM-dd}", each.Advice))
            .ToList();
        Show(alarms.Expiring, warnings);
        if (warnedOn != now.Date)
        {
            warnedOn = now.Date;
            warnings.ForEach(warning => log.LogWarning("{Warning}", $"{warning}"));
        }
    }
}
