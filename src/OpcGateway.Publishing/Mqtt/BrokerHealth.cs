using Microsoft.Extensions.Logging;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>Keeps the alarm for a broker that cannot be reached, and decides the delay between attempts to connect.</summary>
internal sealed class BrokerHealth(ScanEngine engine, MqttStatus status, ILogger log)
{
    /// <summary>
    /// A connection is healthy only after this time. A broker may still refuse the first record, or give our client id to another gateway.
    /// </summary>
    public static readonly TimeSpan HealthyAfter = TimeSpan.FromSeconds(2);

    public const int Severity = 450;

    private static readonly double[] RetrySeconds = [0.5, 1, 2, 4, 8];

    private readonly AlarmCondition alarm = engine.Alarms.Add("BrokerFault", Severity, "Nothing can be published to the MQTT broker.");
    private int failures;
    private long reportedDrops;
    private volatile bool isTooSmall;

    public static TimeSpan RetryAfter(int failures) =>
        TimeSpan.FromSeconds(RetrySeconds[Math.Clamp(failures, 1, RetrySeconds.Length) - 1]);

    /// <returns>How long to wait before the next attempt.</returns>
    public TimeSpan Failed(string cause)
    {
        if (failures == 0 || cause != status.LastError)
        {
            log.LogWarning("Cannot publish to the MQTT broker {Broker}: {Cause}", status.Broker, cause);
        }

        (status.IsConnected, status.LastError) = (false, cause);

        // No alarm is raised if the first attempt to reconnect succeeds.
        if (failures > 0)
        {
            alarm.Raise(Message.Of("BrokerFault.Lost", $"{status.Broker}", cause));
        }

        return RetryAfter(++failures);
    }

    public void Connected(BrokerLimits limits)
    {
        (status.IsConnected, isTooSmall) = (true, false);
        log.LogInformation("Connected to the MQTT broker {Broker}; {Waiting} record(s) wait", status.Broker, status.Waiting);
        foreach (var restriction in limits.Restrictions())
        {
            log.LogWarning("The MQTT broker {Broker} is limited: {Shortcoming}", status.Broker, restriction);
        }
    }

    /// <summary>Raises the alarm until the connection ends, because the broker's limit applies until then.</summary>
    public void TooLarge(string cause)
    {
        if (!isTooSmall)
        {
            (isTooSmall, status.LastError) = (true, cause);
            alarm.Clear();
            alarm.Raise(Message.Of("BrokerFault.TooLarge", $"{status.Broker}", cause));
        }
    }

    public void Healthy()
    {
        failures = 0;
        if (!isTooSmall)
        {
            alarm.Clear();
        }

        var dropped = status.Dropped;
        if (dropped > reportedDrops)
        {
            var count = dropped - reportedDrops;
            var message = isTooSmall ? Message.Of("DataDropped.TooLarge", count) : Message.Of("DataDropped.OutboxFull", count);
            engine.Events.Audit(GatewayEvent.GatewaySource, "DataDropped", user: "", message, succeeded: false);
            reportedDrops = dropped;
        }
    }
}
