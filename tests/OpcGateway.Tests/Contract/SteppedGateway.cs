using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Hosting;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;

namespace OpcGateway.Tests.Contract;

/// <summary>A gateway's parts, of which only the store runs. The test makes the scans, and every input has a value.</summary>
internal sealed class SteppedGateway : IAsyncDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromMilliseconds(100);

    private readonly TempFolder folder = new();
    private readonly FakeTimeProvider clock = new();
    private readonly Store store;

    public SteppedGateway()
    {
        Config = ConfigReader.Load(folder.WriteConfig($$"""
            web: { port: {{FreePort()}} }
            mqtt: { host: 127.0.0.1, port: {{FreePort()}}, tls: false, topicPrefix: PREFIX, interval: 50 }

            """));
        Engine = new ScanEngine(Config.Loops, Period, clock);
        Engine.Links.Add(new("Plc1", "modbus", "plc1.example:502"), hasAlarm: true);
        store = Store.Open(Config.Storage, Engine, NullLogger.Instance);
        var services = new ServiceCollection().AddLogging().AddSingleton(Config).AddSingleton(Engine).AddSingleton(store);
        GatewayParts.AddTo(services.AddSingleton(TimeProvider.System));
        Parts = services.BuildServiceProvider();
        store.Start();
        Run(seconds: 1);
    }

    public GatewayConfig Config { get; }

    public ScanEngine Engine { get; }

    public ServiceProvider Parts { get; }

    /// <summary>Every input is 1, so the line creeps and the thermal switch raises an alarm.</summary>
    public void Run(int seconds)
    {
        for (var scan = 0; scan < seconds / Period.TotalSeconds; scan++)
        {
            foreach (var input in LoopSignals.All.OfType<InputSignal>())
            {
                Engine.Loops[0].Write(input, 1, Writer.User("plc"));
            }

            clock.Advance(Period);
            Engine.Step(Period);
        }
    }

    public async ValueTask DisposeAsync()
    {
        await Parts.DisposeAsync();
        store.Dispose();
        Engine.Dispose();
        folder.Dispose();
    }

    private static int FreePort()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
