using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The births, data and deaths of one connection. One task sends them all, so their sequence numbers are in order.</summary>
/// <param name="birthNumber">The bdSeq of this connection.</param>
internal sealed class EdgeSession(SparkplugConfig config, ScanEngine engine, HostMonitor host, byte birthNumber)
{
    /// <summary>The shortest time between two births, however often hosts ask for a rebirth.</summary>
    private static readonly TimeSpan LeastBetweenBirths = TimeSpan.FromSeconds(1);

    private List<LoopDevice> devices = [];
    private Task birthDelay = Task.CompletedTask;
    private byte sequence;

    public byte[] Death => Payload.Write(engine.Now, sequence: null, [BirthNumber]);

    public bool IsBorn { get; private set; }

    private Metric BirthNumber => new("bdSeq", DataType.Int64, (long)birthNumber);

    /// <summary>Returns when the primary host has gone.</summary>
    public async Task RunAsync(BrokerConnection broker, TimeSpan interval, CancellationToken session)
    {
        host.WantsBirth = true;
        for (var due = Task.CompletedTask; host.Changed is var changed && !host.HasGoneOffline;)
        {
            session.ThrowIfCancellationRequested();
            if (due.IsCompleted)
            {
                due = Task.Delay(interval, session);
                await ReportAsync(broker, session).ConfigureAwait(false);
            }

            if (host is { IsOnline: true, WantsBirth: true })
            {
                await PublishBirthAsync(broker, session).ConfigureAwait(false);
            }

            await Task.WhenAny(changed, due).ConfigureAwait(false);
        }
    }

    private async Task PublishBirthAsync(BrokerConnection broker, CancellationToken session)
    {
        await birthDelay.ConfigureAwait(false);
        (host.WantsBirth, sequence, birthDelay) = (false, 0, Task.Delay(LeastBetweenBirths, session));
        devices = [.. engine.Units.Select(loop => new LoopDevice(loop))];
        Metric[] own = [BirthNumber, new(Payload.Rebirth, DataType.Boolean, false)];
        IsBorn = true;
        await SendAsync(broker, config.Topic("NBIRTH"), own, session).ConfigureAwait(false);
        foreach (var device in devices)
        {
            await SendAsync(broker, config.Topic("DBIRTH", device.Name), device.Birth(), session).ConfigureAwait(false);
        }
    }

    /// <summary>
    /// Sends the changes. A loop that a reload has added causes a rebirth, because Sparkplug allows no DBIRTH after data.
    /// </summary>
    private async Task ReportAsync(BrokerConnection broker, CancellationToken session)
    {
        var loops = engine.Units.ToHashSet();
        foreach (var device in devices.ToArray().TakeWhile(_ => host is { WantsBirth: false, HasGoneOffline: false }))
        {
            if (device.Name != device.Loop.Name || !loops.Remove(device.Loop))
            {
                devices.Remove(device);
                await SendAsync(broker, config.Topic("DDEATH", device.Name), [], session).ConfigureAwait(false);
            }
            else if (device.Changes() is { Count: > 0 } changes)
            {
                await SendAsync(broker, config.Topic("DDATA", device.Name), changes, session).ConfigureAwait(false);
            }
        }

        if (loops.Count > 0)
        {
            host.WantsBirth = true;
        }
    }

    private Task SendAsync(BrokerConnection broker, string topic, IEnumerable<Metric> metrics, CancellationToken session) =>
        broker.PublishBytesAsync(topic, Payload.Write(engine.Now, sequence++, metrics), isConfirmed: false, session);
}
