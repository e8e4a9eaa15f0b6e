using System.Net.Sockets;
using Microsoft.Extensions.Logging;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The gateway as a Sparkplug edge node. It has a connection of its own, since a connection has only one last will.</summary>
public sealed class EdgeNode(MqttConfig mqtt, SparkplugConfig config, ScanEngine engine, ILogger log)
{
    private static readonly TimeSpan UsualInterval = TimeSpan.FromSeconds(1);

    private readonly AlarmCondition alarm = engine.Alarms.Add("SparkplugFault", BrokerHealth.Severity, "Sparkplug cannot be published.");
    private readonly HostWatch host = new(config, log);
    private byte birthNumber;
    private int failures;
    private string? lastCause;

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
        var session = new EdgeSession(config, engine, host, birthNumber++);
        var death = config.Topic("NDEATH");
        using var broker = new BrokerConnection(mqtt with { ClientId = $"{mqtt.ClientId}s" }, limits, (death, session.Death));
        var isConnected = false;
        try
        {
            if (!(isConnected = await broker.ConnectAsync(stop).ConfigureAwait(false)))
            {
                return await ServeAsync(broker.Limits, stop).ConfigureAwait(false);
            }

            string?[] topics = [config.Topic("NCMD"), config.StateTopic];
            await broker.SubscribeAsync([.. topics.OfType<string>()], host.Receive, stop).ConfigureAwait(false);
            var waits = config.PrimaryHost is null ? "" : $", and publishes while the host {config.PrimaryHost} is online";
            log.LogInformation("Sparkplug is connected as {Group}/{Node}{Waits}", config.Group, config.Node, waits);
            var interval = mqtt.Interval > TimeSpan.Zero ? mqtt.Interval : UsualInterval;
            await broker.ServeAsync([token => session.RunAsync(broker, interval, token), WatchAsync], stop).ConfigureAwait(false);

            using var farewell = new CancellationTokenSource(BrokerConnection.ShutdownWrite);
            await broker.PublishBytesAsync(death, session.Death, broker.Limits.Confirms, farewell.Token).ConfigureAwait(false);
            await broker.DisconnectAsync(farewell.Token).ConfigureAwait(false);
            return null;
        }
        catch (Exception error)
        {
            // The number counts the CONNECT packets, and a broker that was never reached got none.
            if (!isConnected && error.GetBaseException() is SocketException { SocketErrorCode: not SocketError.ConnectionReset })
            {
                birthNumber--;
            }

            return stop.IsCancellationRequested ? null : broker.Explain(error);
        }
    }

    private async Task WatchAsync(CancellationToken session)
    {
        await Task.Delay(BrokerHealth.SoundAfter, session).ConfigureAwait(false);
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

        // A connection that comes back at the first attempt is nothing for an operator.
        if (failures++ > 0)
        {
            alarm.Raise($"Cannot publish Sparkplug to {mqtt.Address}: {cause} Control goes on.");
        }
    }
}
