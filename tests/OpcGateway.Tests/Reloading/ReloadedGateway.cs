using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Configuration;
using OpcGateway.Control.Signals;
using OpcGateway.Hosting;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Web;

namespace OpcGateway.Tests.Reloading;

/// <summary>A whole gateway in the test's process, so that the test can edit its file and look at its loops.</summary>
internal sealed class ReloadedGateway : IDisposable
{
    private readonly TcpListener silentPlc = new(IPAddress.Loopback, 0);
    private ServiceProvider? parts;
    private Store store = null!;

    public ReloadedGateway() => silentPlc.Start();

    public TempFolder Folder { get; } = new();

    public string File => Folder.PathOf("gateway.yaml");

    public ScanEngine Engine { get; private set; } = null!;

    public static string Loop(string name, string keys = "", string tension = "") =>
        $"  - {{ name: {name}, kind: winder, device: {{ model: ZKB-5BN }}, reel: {{ coreDiameter: 90, maxDiameter: 540 }}, "
        + $"inputTimeout: 60000, tension: {{ setpoint: 180, {tension} }}, {keys} }}\n";

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(20));
        while (!condition())
        {
            await Task.Delay(5, patience.Token);
        }
    }

    /// <summary>A link to a PLC that never answers.</summary>
    public string Link(string reads) =>
        $"links:\n  - {{ name: Plc, protocol: modbus, endpoint: '{silentPlc.LocalEndpoint}', "
        + $"timeout: 100, read: {{ {reads} }} }}\n";

    public void Edit(string loops, string sections = "") =>
        Folder.Write("gateway.yaml", $"{SampleConfig.OpenServer}{sections}loops:\n{loops}");

    /// <summary>Starts the gateway, or restarts it, with this file.</summary>
    public async Task StartAsync(string loops, string sections = "")
    {
        await StopAsync();
        Edit(loops, sections);
        var config = ConfigReader.Load(File);
        Engine = new ScanEngine(config.Loops, config.ScanPeriod, TimeProvider.System);
        store = Store.Open(config.Storage, Engine, NullLogger.Instance);
        var services = new ServiceCollection().AddLogging().AddSingleton(config).AddSingleton(Engine).AddSingleton(store);
        GatewayParts.AddTo(services.AddSingleton(TimeProvider.System));
        parts = services.BuildServiceProvider();
        foreach (var part in parts.GetServices<IHostedService>())
        {
            await part.StartAsync(CancellationToken.None);
        }
    }

    public async Task StopAsync()
    {
        foreach (var part in parts?.GetServices<IHostedService>().Reverse() ?? [])
        {
            await part.StopAsync(CancellationToken.None);
        }

        await (parts?.DisposeAsync() ?? ValueTask.CompletedTask);
        parts = null;
    }

    public async Task<string> ReloadAsync(string loops, string sections = "", ReloadOutcome expected = ReloadOutcome.Done)
    {
        Edit(loops, sections);
        var result = await Task.Run(() => parts!.GetRequiredService<IReloader>().Reload(Writer.User("erik", UserRole.Engineer)));
        var answer = string.Join('\n', result.Lines);
        result.Outcome.Should().Be(expected, answer);
        return answer;
    }

    public void Write(string loop, string path, double value, string? link = null) => Engine.Find(loop)!
        .Write(LoopSignals.Find(path)!, value, link is null ? Writer.User("olga") : Writer.Link(link)).Should().Be(WriteResult.Good);

    public double Read(string loop, string path) => Engine.Find(loop)!.Read(LoopSignals.Find(path)!).Value;

    public LoopSnapshot Snapshot(string loop)
    {
        Engine.Find(loop)!.ReadSnapshot(out var snapshot);
        return snapshot;
    }

    /// <summary>Stop the gateway first.</summary>
    public void Dispose()
    {
        silentPlc.Dispose();
        Folder.Dispose();
    }
}
