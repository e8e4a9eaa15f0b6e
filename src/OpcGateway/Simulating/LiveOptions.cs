using System.CommandLine;
using System.Net;
using System.Net.Sockets;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Files;
using OpcGateway.Hosting.Logging;
using OpcGateway.Links.Modbus;
using OpcGateway.Live;
using OpcGateway.Live.RemoteIo;
using OpcGateway.Trials;
using OpcGateway.Web.Instructor;

namespace OpcGateway.Simulating;

/// <summary>The flags of <c>simulate --live</c>, and the host that serves the machine until a signal stops it.</summary>
internal sealed class LiveOptions
{
    private const int UsualPort = 5020, UsualWebPort = 8081;

    private readonly Option<bool> live = new("--live") { Description = "Run only the machine, in real time, as Modbus TCP remote I/O" };
    private readonly Option<int?> port = CommonOptions.Port("--port", $"With --live, the Modbus port; {UsualPort} by default");
    private readonly Option<string> host = new("--host")
    {
        Description = "With --live, the IP address of the Modbus server; 127.0.0.1 by default",
        HelpName = "ADDRESS",
    };

    private readonly Option<ByteOrder> order = new("--byte-order") { Description = "With --live, of 32-bit values; ABCD by default" };
    private readonly Option<int?> webPort =
        CommonOptions.Port("--web-port", $"With --live, the port of the instructor's page: {UsualWebPort}, or a free one. 0 turns it off");

    public IEnumerable<Option> All => [live, port, host, order, webPort];

    /// <param name="notWith">The flags that only an offline run takes.</param>
    public bool IsChosen(ParseResult parse, IEnumerable<Option> notWith)
    {
        var isLive = parse.GetValue(live);
        return (isLive ? notWith : All.Skip(1)).FirstOrDefault(option => parse.GetResult(option) is { Implicit: false }) is not { } stray
            ? isLive
            : throw new InputException(
                isLive ? $"--live runs the whole file until it is stopped, so it takes no {stray.Name}." : $"{stray.Name} needs --live.");
    }

    public async Task<int> RunAsync(
        ParseResult parse, Terminal terminal, GatewayConfig config, Trial trial, bool asJson, CancellationToken stop)
    {
        var address = parse.GetValue(host) is not { } given ? IPAddress.Loopback
            : IPAddress.TryParse(given, out var parsed) && (given.Contains(':') || $"{parsed}" == given) ? parsed
            : throw new InputException($"--host: {PlainText.Quote(given)} is not an IP address.");
        var machine = new LiveMachine(config, _ => trial, hasBuiltInPlc: false);
        using var listener = Listen(new(address, parse.GetValue(port) ?? UsualPort));
        var web = new WebConfig { IsImperial = config.Web.IsImperial, Language = config.Web.Language };
        config = config with { Web = web with { Port = parse.GetValue(webPort) ?? FreeWebPort() } };

        using var logs = GatewayLog.Create(new LogConfig(), terminal.Error);
        var builder = Host.CreateEmptyApplicationBuilder(new HostApplicationBuilderSettings { ContentRootPath = AppContext.BaseDirectory });
        builder.Services.AddSingleton(logs).AddSingleton(config).AddSingleton(machine).AddSingleton<RunningConfig>()
            .AddHostedService<InstructorService>();
        using var parts = builder.Build();
        await parts.StartAsync(stop);

        var log = logs.CreateLogger(nameof(OpcGateway));
        var station = new RemoteIoStation(machine, parse.GetValue(order), TimeProvider.System, log);
        PrintMap(terminal, station.Signals, parse.GetValue(order), asJson);
        await terminal.Out.FlushAsync(stop);
        log.LogInformation("This is a simulation. The machine is Modbus TCP remote I/O at {Address}", listener.LocalEndpoint);
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(
            stop, parts.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping);
        await station.RunAsync(listener, stopping.Token);
        await parts.StopAsync(CancellationToken.None);
        return ExitCode.Done;
    }

    private static TcpListener Listen(IPEndPoint address)
    {
        var listener = new TcpListener(address);
        try
        {
            listener.Start();
            return listener;
        }
        catch (SocketException error)
        {
            listener.Dispose();
            throw new FailureException($"Cannot listen on {address}: {error.Message.TrimEnd('.')}. Choose another --host or --port.");
        }
    }

    /// <summary>The file's own port belongs to the gateway that runs beside the simulator.</summary>
    private static int FreeWebPort(int wanted = UsualWebPort)
    {
        try
        {
            using var probe = Listen(new(IPAddress.Loopback, wanted));
            return ((IPEndPoint)probe.LocalEndpoint).Port;
        }
        catch (FailureException) when (wanted != 0)
        {
            return FreeWebPort(0);
        }
    }

    private static void PrintMap(Terminal terminal, IEnumerable<IoSignal> signals, ByteOrder order, bool asJson)
    {
        var rows = signals.Select(signal => new
        {
            signal.Register.Address,
            signal.Name,
            Type = $"{signal.Register.Type}".ToLowerInvariant(),
            Access = signal.Register.Write is null ? "read" : "write",
            signal.Unit,
            signal.Meaning,
        });
        if (asJson)
        {
            terminal.WriteJson(rows);
            return;
        }

        terminal.WriteTable(
            [">Address", "Signal", "Type", "PLC", "Unit", "Meaning"],
            rows.Select(row => new[] { $"{row.Address}", row.Name, row.Type, row.Access, row.Unit, row.Meaning }));
        terminal.Out.WriteLine($"These are holding registers, counted from 0, in the byte order {order}. Function 4 reads them too.");
    }
}
