using System.Text;
using Microsoft.Extensions.Logging;
using OpcGateway.Runtime;
using OpcGateway.Storage.Publishing;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>Reports to the broker. It only reads snapshots and the outbox, so no broker can delay a scan.</summary>
public sealed class MqttPublisher(MqttConfig config, ScanEngine engine, Outbox outbox, MqttStatus status, ILogger log)
{
    private const int RecordsPerRead = 200;

    private readonly BrokerHealth health = new(engine, status, log);

    /// <summary>Connects again after every failure, until it is stopped.</summary>
    public async Task RunAsync(CancellationToken stop)
    {
        while (await ServeAsync(new(), stop).ConfigureAwait(false) is { } cause)
        {
            await Task.Delay(health.Failed(cause), stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        status.IsConnected = false;
    }

    /// <returns>Why the connection failed, or null if the gateway stops.</returns>
    private async Task<string?> ServeAsync(BrokerLimits limits, CancellationToken stop)
    {
        using var broker = new BrokerConnection(config, limits);
        try
        {
            stop.ThrowIfCancellationRequested();
            if (!await broker.ConnectAsync(stop).ConfigureAwait(false))
            {
                return await ServeAsync(broker.Limits, stop).ConfigureAwait(false);
            }

            await broker.PublishStatusAsync("online", stop).ConfigureAwait(false);
            health.Connected(broker.Limits);
            await broker.ServeAsync([token => SendRecordsAsync(broker, token), token => SendValuesAsync(broker, token), WatchAsync], stop)
                .ConfigureAwait(false);

            using var timeLimit = new CancellationTokenSource(BrokerConnection.DisconnectTimeout);
            await broker.PublishStatusAsync("stopped", timeLimit.Token).ConfigureAwait(false);
            await broker.DisconnectAsync(timeLimit.Token).ConfigureAwait(false);
            return null;
        }
        catch (Exception error)
        {
            // No exception from the library may end the process, because that would stop the tension control too.
            return stop.IsCancellationRequested ? null : broker.Explain(error);
        }
    }

    /// <summary>One at a time, so that no record overtakes one that the broker refused.</summary>
    private async Task SendRecordsAsync(BrokerConnection broker, CancellationToken session)
    {
        while (true)
        {
            foreach (var record in await outbox.ReadAsync(RecordsPerRead, session).ConfigureAwait(false))
            {
                var json = Encoding.UTF8.GetBytes(record.Json);
                try
                {
                    await broker.PublishRecordAsync($"{record.Source}/{record.Kind}", json, session).ConfigureAwait(false);
                    outbox.Remove(record);
                    status.CountSent();
                }
                catch (TooLargeException refusal)
                {
                    // The record is dropped, because it would block all later records for ever.
                    outbox.Drop(record);
                    health.TooLarge(refusal.Message);
                }
            }
        }
    }

    private async Task SendValuesAsync(BrokerConnection broker, CancellationToken session)
    {
        using var timer = new PeriodicTimer(config.Interval > TimeSpan.Zero ? config.Interval : Timeout.InfiniteTimeSpan);
        while (await timer.WaitForNextTickAsync(session).ConfigureAwait(false))
        {
            foreach (var unit in engine.Units)
            {
                try
                {
                    await broker.PublishValuesAsync($"{unit.Name}/values", ValuesMessage.Of(unit), session).ConfigureAwait(false);
                }
                catch (TooLargeException refusal)
                {
                    health.TooLarge(refusal.Message);
                }
            }
        }
    }

    private async Task WatchAsync(CancellationToken session)
    {
        await Task.Delay(BrokerHealth.HealthyAfter, session).ConfigureAwait(false);
        while (true)
        {
            health.Healthy();

            // Records are also lost if the broker is only too slow. That is reported once a minute.
            await Task.Delay(TimeSpan.FromMinutes(1), session).ConfigureAwait(false);
        }
    }
}
