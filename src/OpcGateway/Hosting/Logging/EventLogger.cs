using OpcGateway.Runtime.Events;

namespace OpcGateway.Hosting.Logging;

/// <summary>Writes the gateway's events to the log, until it is disposed and has caught up.</summary>
internal sealed class EventLogger : IAsyncDisposable
{
    private const int Capacity = 4096;

    private readonly EventQueue queue;
    private readonly Task writing;

    public EventLogger(EventHub events, ILogger log)
    {
        queue = events.Subscribe(Capacity);
        writing = Task.Run(async () =>
        {
            await foreach (var gatewayEvent in queue.Reader.ReadAllAsync())
            {
                Write(log, gatewayEvent);
            }
        });
    }

    public async ValueTask DisposeAsync()
    {
        queue.Dispose();
        await writing;
    }

    private static void Write(ILogger log, GatewayEvent gatewayEvent)
    {
        // Repeats are limited by message template, so each kind of event has its own. A flood of refusals then cannot suppress the line
        // about a changed setting.
        switch (gatewayEvent)
        {
            case AlarmEvent alarm:
                WriteAlarm(log, alarm);
                break;
            case SettingEvent:
                log.LogInformation("{Source}: {Change} [{Code}]", gatewayEvent.Source, gatewayEvent.Message, gatewayEvent.Code);
                break;
            case AuditEvent { Succeeded: false }:
                log.LogWarning("{Source}: {Refusal} [{Code}]", gatewayEvent.Source, gatewayEvent.Message, gatewayEvent.Code);
                break;
            default:
                log.LogInformation("{Source}: {Message} [{Code}]", gatewayEvent.Source, gatewayEvent.Message, gatewayEvent.Code);
                break;
        }
    }

    private static void WriteAlarm(ILogger log, AlarmEvent alarm)
    {
        var name = $"{alarm.Source}.{alarm.Name}";
        switch (alarm.Change)
        {
            case AlarmChange.Raised or AlarmChange.Suppressed when alarm.Suppressed:
                log.LogInformation("{Alarm} follows from another alarm, and is suppressed: {Message}", name, alarm.Message);
                break;
            case AlarmChange.Raised or AlarmChange.Unsuppressed:
                log.LogWarning("{Alarm} raised: {Message} [{Code}]", name, alarm.Message, alarm.Code);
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
