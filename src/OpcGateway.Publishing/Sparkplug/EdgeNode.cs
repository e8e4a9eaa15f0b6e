using Microsoft.Extensions.Logging;
using OpcGateway.Messages;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The gateway as a Sparkplug edge node. It has a connection of its own, since a connection has only one last will.</summary>
public sealed class EdgeNode(MqttConfig mqtt, SparkplugConfig config, ScanEngine engine, ILogger log)
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(1);

    private readonly AlarmCondition alarm = engine.Alarms.Add("SparkplugFault", BrokerHealth.Severity, "Sparkplug cannot be published.");
    private readonly HostMonitor host = new(config, log);
    private byte birthNumber;
    private int failures;
    private string? lastCause;

    private string DeathTopic => config.Topic("NDEATH");

    /// <summary>Connects again after every failure, until it is stopped.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            if (await ServeAsync(new(Retains: false), stop).ConfigureAwait(false) is { } cause)
            {
                Fail(cause);
            }

            await Task.Delay(BrokerHealth.RetryAfter(failures), stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }

    /// <returns>Why the connection failed; null if the gateway stops or the primary host has gone.</returns>
    private async Task<string?> ServeAsync(BrokerLimits limits, CancellationToken stop)
    {
        host.Reset();
        var session = new EdgeSession(config, engine, host, birthNumber);
        using var broker = new BrokerConnection(mqtt with { ClientId = $"{mqtt.ClientId}s" }, limits, (DeathTopic, session.Death));
        try
        {
            if (!await ConnectAsync(broker, stop).ConfigureAwait(false))
            {
                return await ServeAsync(broker.Limits, stop).ConfigureAwait(false);
            }

            string?[] topics = [config.Topic("NCMD"), config.StateTopic];
            await broker.SubscribeAsync([.. topics.OfType<string>()], host.Receive, stop).ConfigureAwait(false);
            var waits = config.PrimaryHost is null ? "" : $", and publishes while the host {config.PrimaryHost} is online";
            log.LogInformation("Sparkplug is connected as {Group}/{Node}{Waits}", config.Group, config.Node, waits);
            var interval = mqtt.Interval > TimeSpan.Zero ? mqtt.Interval : UsualInterval;
            await broker.ServeAsync([token => session.RunAsync(broker, interval, token), WatchAsync], stop).ConfigureAwait(false);
            await LeaveAsync(broker, session).ConfigureAwait(false);
            return null;
        }
        catch (Exception error)
        {
            // After a birth, closing the connection makes the broker publish the death. Before one, the last will must be withdrawn.
            var cause = stop.IsCancellationRequested ? null : broker.Explain(error);
            if (!session.IsBorn)
            {
                await LeaveAsync(broker, session).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }

            return cause;
        }
    }

    /// <summary>bdSeq counts the CONNECT packets, so an attempt that fails before it has sent one does not use up a number.</summary>
    private async Task<bool> ConnectAsync(BrokerConnection broker, CancellationToken stop)
    {
        try
        {
            return await broker.ConnectAsync(stop).ConfigureAwait(false);
        }
        finally
        {
            birthNumber += broker.HasSentConnect ? (byte)1 : (byte)0;
        }
    }

    /// <summary>Sparkplug asks for both an NDEATH and reason 04. A node that was never born announces no death.</summary>
    private async Task LeaveAsync(BrokerConnection broker, EdgeSession session)
    {
        using var limit = new CancellationTokenSource(BrokerConnection.DisconnectTimeout);
        if (session.IsBorn)
        {
            await broker.PublishBytesAsync(DeathTopic, session.Death, broker.Limits.Confirms, limit.Token).ConfigureAwait(false);
            await broker.DisconnectWithWillAsync(limit.Token).ConfigureAwait(false);
        }
        else
        {
            await broker.DisconnectAsync(limit.Token).ConfigureAwait(false);
        }
    }

    private async Task WatchAsync(CancellationToken session)
    {
        await Task.Delay(BrokerHealth.HealthyAfter, session).ConfigureAwait(false);
        (failures, lastCause) = (0, null);
        alarm.Clear();
        await Task.Delay(Timeout.Infinite, session).ConfigureAwait(false);
    }

    private void Fail(string cause)
    {
        if (cause != lastCause)
        {
            log.LogWarning("Cannot publish Sparkplug to {Broker}: {Cause}", mqtt.Address, lastCause = cause);
        }

        // No alarm is raised if the first attempt to reconnect succeeds.
        if (failures++ > 0)
        {
            alarm.Raise(Message.Of("SparkplugFault.Lost", mqtt.Address, cause));
        }
    }
}
