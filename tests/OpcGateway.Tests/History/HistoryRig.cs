using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using OpcGateway.Configuration;
using OpcGateway.Hosting;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.Writing;
using OpcGateway.Web;

namespace OpcGateway.Tests.History;

/// <summary>A gateway in Berlin of which only the dashboard runs. The test makes the scans, and they move the clock.</summary>
internal sealed class HistoryRig : IAsyncDisposable
{
    private readonly TimeSpan period;
    private ServiceProvider parts = null!;
    private IAsyncDisposable server = null!;

    private HistoryRig(string units, DateTimeOffset start, TimeSpan period)
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var port = ((IPEndPoint)probe.LocalEndpoint).Port;
        ConfigFile = Folder.Write("gateway.yaml", $"web: {{ port: {port} }}\nreport: {{ timeZone: Europe/Berlin }}\n{units}");
        (Clock, this.period, Http) = (new(start), period, new() { BaseAddress = new($"http://127.0.0.1:{port}") });
    }

    public TempFolder Folder { get; } = new();

    public string ConfigFile { get; }

    public FakeTimeProvider Clock { get; }

    public HttpClient Http { get; }

    public ScanEngine Engine { get; private set; } = null!;

    public Store Store { get; private set; } = null!;

    public static async Task<HistoryRig> StartAsync(string? units = null, string start = "2025-03-10T08:00Z", int milliseconds = 100)
    {
        var rig = new HistoryRig(
            units ?? $"loops:\n{SampleConfig.Winder()}", DateTimeOffset.Parse(start, formatProvider: null),
            TimeSpan.FromMilliseconds(milliseconds));
        await rig.OpenAsync();
        return rig;
    }

    /// <summary>The rows of a CSV text that has no quoted commas, by their columns' names.</summary>
    public static List<Dictionary<string, string>> Rows(string csv)
    {
        var lines = csv.Trim('\uFEFF', '\r', '\n').Split('\n').Select(line => line.TrimEnd('\r').Split(',')).ToList();
        return [.. lines.Skip(1).Select(cells => lines[0].Zip(cells).ToDictionary())];
    }

    /// <param name="path">As in <c>Winder1.Inputs.Run</c>.</param>
    public void Write(string path, double value)
    {
        var (unit, signal) = (Engine.FindUnit(path.Split('.')[0])!, path.Split('.', 2)[1]);
        unit.Write(unit.Signals.Find(signal)!, value, Writer.User("test")).Should().Be(WriteResult.Good, path);
    }

    /// <param name="plc">Runs before each scan.</param>
    public void Run(double seconds, Action? plc = null)
    {
        for (var scan = 0; scan < Math.Round(seconds / period.TotalSeconds); scan++)
        {
            plc?.Invoke();
            Clock.Advance(period);
            Engine.Step(period);
            Store.Recorder.Tick();
            if (Clock.GetUtcNow().Millisecond == 0)
            {
                Store.Sampler.Sample();
            }
        }
    }

    public void Commit() => Store.Commits.Commit(CommitTrigger.Full).Should().BeTrue();

    public async Task RestartAsync()
    {
        Commit();
        await CloseAsync();
        await OpenAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await CloseAsync();
        Http.Dispose();
        Folder.Dispose();
    }

    private async Task OpenAsync()
    {
        var config = ConfigReader.Load(ConfigFile);
        Engine = new ScanEngine(config.Loops, period, Clock, config.Lines);
        Store = Store.Open(config.Storage, Engine, NullLogger.Instance);
        Commit();
        var services = new ServiceCollection().AddLogging().AddSingleton(config).AddSingleton(Engine).AddSingleton(Store);
        GatewayParts.AddTo(services.AddSingleton<TimeProvider>(Clock));
        parts = services.BuildServiceProvider();
        server = await WebServer.StartAsync(parts, CancellationToken.None);
    }

    private async Task CloseAsync()
    {
        await server.DisposeAsync();
        await parts.DisposeAsync();
        Engine.Dispose();
        Store.Dispose();
    }
}
