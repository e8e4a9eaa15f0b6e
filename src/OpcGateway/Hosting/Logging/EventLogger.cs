using OpcGateway.Runtime.Events;

namespace OpcGateway.Hosting.Logging;

/// <summary>Writes the gateway's events to the log, until it is disposed and has caught up.</summary>
internal sealed class EventLogger : IAsyncDisposable
{
    private const int Capacity = 4096;

    private readonly EventQueue _queue;
    private readonly Task _writing;

    public EventLogger(EventHub events, ILogger log)
    {
        _queue = events.Subscribe(Capacity);
        _writing = Task.Run(async () =>
        {
            await foreach (var happening in _queue.Reader.ReadAllAsync())
            {
                Write(log, happening);
            }
        });
    }

    public async ValueTask DisposeAsync()
    {
        _queue.Dispose();
        await _writing;
    }

    private static void Write(ILogger log, GatewayEvent happening)
    {
        if (happening is not AlarmEvent alarm)
        {
            var level = happening is AuditEvent { Succeeded: false } ? LogLevel.Warning : LogLevel.Information;
            log.Log(level, "{Source}: {Message}", happening.Source, happening.Message);
            return;
        }

        var name = $"{alarm.Source}.{alarm.Name}";
        switch (alarm.Change)
        {
            case AlarmChange.Raised:
                log.LogWarning("{Alarm} raised: {Message}", name, alarm.Message);
                break;
            case AlarmChange.Cleared:
                log.LogInformation("{Alarm} cleared", name);
                break;
            case AlarmChange.Acknowledged:
                log.LogInformation("{Alarm} acknowledged by {User}. {Comment}", name, alarm.User, alarm.Comment);
                break;
            default:
                log.LogInformation("{Alarm} has a comment by {User}: {Comment}", name, alarm.User, alarm.Comment);
                break;
        }
    }
}
