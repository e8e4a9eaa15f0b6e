using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Powder;
using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;

namespace OpcGateway.Publishing.Tests.Mqtt;

public sealed class BrokerHealthTests : IDisposable
{
    private const int Capacity = 4;

    private static readonly LoopConfig Winder = new()
    {
        Name = "Winder1",
        Kind = StationKind.Winder,
        Device = PowderDevice.Resolve(Catalog.BuiltIn.Get("ZKB-5BN")),
        Reel = new ReelConfig { CoreDiameter = 0.09, MaxDiameter = 0.54 },
        Settings = default,
    };

    private readonly string folder = Directory.CreateTempSubdirectory("opcgateway-test-").FullName;
    private readonly ScanEngine engine = new([Winder], TimeSpan.FromMilliseconds(10), TimeProvider.System);
    private readonly Store store;
    private readonly MqttStatus status;
    private readonly BrokerHealth health;

    public BrokerHealthTests()
    {
        store = Store.Open(new() { Directory = folder, FillOutbox = true, OutboxCapacity = Capacity }, engine, NullLogger.Instance);
        status = new MqttStatus(config: null, store.Outbox);
        health = new BrokerHealth(engine, status, NullLogger.Instance);
    }

    public void Dispose()
    {
        engine.Dispose();
        store.Dispose();
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void The_second_failure_raises_the_alarm_and_only_a_healthy_connection_clears_it()
    {
        var alarm = engine.Alarms.All.Single(condition => condition.Name == "BrokerFault");

        health.Failed("Gone.").TotalSeconds.Should().Be(0.5);
        alarm.State.Active.Should().BeFalse();
        Enumerable.Range(0, 5).Select(_ => health.Failed("Still gone.").TotalSeconds).ToArray().Should().Equal(1, 2, 4, 8, 8);
        health.Connected(new());
        (alarm.State.Active, status.IsConnected, status.LastError).Should().Be((true, true, "Still gone."));
        health.Healthy();

        alarm.State.Active.Should().BeFalse();
        health.Failed("Gone again.").TotalSeconds.Should().Be(0.5);
    }

    [Fact]
    public void Records_that_a_full_outbox_dropped_are_reported_once()
    {
        var alarm = engine.Alarms.Add("Test", 100, "Makes records.");
        for (var i = 0; i < 5; i++)
        {
            alarm.Raise(Message.Plain("Raised."));
            alarm.Clear();
        }

        store.Start();
        SpinWait.SpinUntil(() => status.Dropped > 0, TimeSpan.FromSeconds(60));
        using var events = engine.Events.Subscribe(10);
        health.Healthy();
        health.Healthy();

        (status.Waiting, status.Dropped).Should().Be((Capacity, 10 - Capacity));
        events.Reader.TryRead(out var told).Should().BeTrue();
        told.Should().BeOfType<AuditEvent>().Which.Message.Should().Contain("6 records were dropped");
        events.Reader.TryRead(out _).Should().BeFalse();
    }
}
