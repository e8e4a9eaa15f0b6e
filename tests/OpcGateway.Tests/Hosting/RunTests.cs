using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using Microsoft.Data.Sqlite;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Hosting;

namespace OpcGateway.Tests.Hosting;

public sealed class RunTests : IDisposable
{
    private const string Started = "Scanning 1 loop";
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task Under_systemd_it_reports_ready_feeds_the_watchdog_refuses_a_second_gateway_and_stops_cleanly()
    {
        using var systemd = new Socket(AddressFamily.Unix, SocketType.Dgram, ProtocolType.Unspecified);
        systemd.Bind(new UnixDomainSocketEndPoint(folder.PathOf("notify")));
        var config = folder.WriteConfig();
        await using var gateway = GatewayProcess.LaunchAfter(
            $"export NOTIFY_SOCKET='{folder.PathOf("notify")}' WATCHDOG_USEC=200000", "run", "--config", config);

        await Receive(systemd, "READY=1");
        await Receive(systemd, "WATCHDOG=1");
        // The socket holds only a few messages, and the gateway blocks on a full one.
        var stopping = Receive(systemd, "STOPPING=1");
        var second = await CommandRun.Of("run", "--config", config);

        (second.ExitCode, await gateway.StopAsync()).Should().Be((1, 0));
        await stopping;
        second.Error.Should().StartWith("Another gateway is using");
        gateway.Log.Should().Contain("estimated rating(s) of ZKB-5BN").And.Contain("The gateway has stopped");
        File.ReadAllText(Directory.GetFiles(folder.PathOf("data/logs")).Single()).Should().Contain(Started);
    }

    [Fact]
    public async Task After_a_kill_of_a_running_line_the_totals_and_their_ledger_agree_and_at_most_a_second_is_gone()
    {
        const string Counted = "SELECT total((state ->> 'runTime') + (state ->> 'idleTime') + (state ->> 'faultTime')) FROM loops";
        const string Booked = "SELECT (SELECT total(run_time + idle_time + fault_time) FROM utilization) "
            + "+ (SELECT total((value ->> 1) + (value ->> 2) + (value ->> 3)) FROM loops, json_each(recent_totals))";
        var config = folder.Write("gateway.yaml", $"{SampleConfig.OpenServer}modbusServer: {{ port: 0, writers: [127.0.0.1] }}\nloops:\n"
            + SampleConfig.Winder().Replace("kind:", "inputTimeout: 600000, kind:"));
        var moments = new Random(1);
        for (var round = 0; round < 3; round++)
        {
            await using var gateway = GatewayProcess.Launch("run", "--config", config);
            using var plc = new TcpClient();
            await plc.ConnectAsync(IPEndPoint.Parse((await gateway.WaitForLogAsync("Modbus TCP is served at (.+);")).Groups[1].Value));
            // LineSpeed 120 m/min, and then Run.
            await plc.GetStream().WriteAsync(Convert.FromHexString("00010000000B0110000000020442F00000" + "00020000000601050001FF00"));
            var ranBefore = Query("SELECT total(state ->> 'runTime') FROM loops");

            // Until its first commit the process is still being compiled, which a busy test machine can drag out.
            for (var tries = 0; Query("SELECT total(state ->> 'runTime') FROM loops") <= ranBefore + 0.1; tries++)
            {
                tries.Should().BeLessThan(3000, gateway.Log);
                await Task.Delay(20);
            }

            var (seen, since) = (Query(Counted), Stopwatch.StartNew());
            await Task.Delay(moments.Next(1000, 1600));
            var ran = since.Elapsed.TotalSeconds;
            gateway.Kill();

            var stored = Query(Counted);
            stored.Should().BeGreaterThan(seen + ran - 1);
            Query(Booked).Should().BeApproximately(stored, 1e-6);
            Query("SELECT integrity_check = 'ok' FROM pragma_integrity_check").Should().Be(1);
        }
    }

    [Fact]
    public async Task A_port_in_use_is_named_with_exit_code_1_and_no_stack_trace()
    {
        using var other = new TcpListener(IPAddress.Loopback, 0);
        other.Start();
        var port = $"{((IPEndPoint)other.LocalEndpoint).Port}";

        var run = await CommandRun.Of("demo", "--port", port, "--web-port", "0");

        run.ExitCode.Should().Be(1);
        run.Error.Should().NotContain("   at ").And.Subject.TrimEnd().Split('\n')[^1].Should().Contain(port);
    }

    [Fact]
    public async Task A_part_that_fails_while_running_ends_the_gateway_with_1_and_is_logged()
    {
        using var log = new StringWriter();
        var terminal = new Terminal(Stream.Null, TextWriter.Null, TextWriter.Synchronized(log));

        var exitCode = await GatewayHost.RunAsync(
            ConfigReader.Load(folder.WriteConfig()), terminal, parts => parts.AddHostedService<FailingPart>(), CancellationToken.None);

        exitCode.Should().Be(1);
        log.ToString().Should().Contain("the part broke");
    }

    private static async Task Receive(Socket socket, string message)
    {
        using var timeLimit = new CancellationTokenSource(TimeSpan.FromSeconds(60));
        var buffer = new byte[256];
        while (Encoding.UTF8.GetString(buffer, 0, await socket.ReceiveAsync(buffer, timeLimit.Token)) != message)
        {
        }
    }

    private double Query(string text)
    {
        try
        {
            using var database = new SqliteConnection($"Data Source={folder.PathOf("data/gateway.db")};Mode=ReadOnly;Pooling=False");
            database.Open();
            using var command = new SqliteCommand(text, database);
            return Convert.ToDouble(command.ExecuteScalar(), System.Globalization.CultureInfo.InvariantCulture);
        }
        catch (SqliteException error) when (error.Message.Contains("no such table") || error.Message.Contains("unable to open"))
        {
            return 0;
        }
    }

    private sealed class FailingPart : BackgroundService
    {
        protected override async Task ExecuteAsync(CancellationToken stoppingToken)
        {
            await Task.Yield();
            throw new InvalidOperationException("the part broke");
        }
    }
}
