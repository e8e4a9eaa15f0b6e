using System.Diagnostics;
using System.Globalization;
using System.Net;
using System.Net.Sockets;

namespace OpcGateway.Load;

/// <summary>
/// Measures a PLC's slowest Exchange while another client causes a heavy load. That client is a separate process, so that its garbage
/// collections do not pause the PLC. A plain echo alternates with the Exchange, to show the machine's own delays.
/// </summary>
internal static class LatencyUnderLoad
{
    private const double Target = 5, EchoFactor = 3;

    public static void Run(string program)
    {
        using var echo = Server.BareEcho().Start();
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(IPAddress.Loopback, echo.Port);
        Console.WriteLine("| Beside | Exchanges | 99th percentile ms | Worst ms | Worst echo ms | Target met |\n|---|---|---|---|---|---|");
        foreach (var work in HeavyClient.Works.Keys)
        {
            // Each case gets a new gateway, so that it does not benefit from nodes that an earlier case has built.
            using var server = Server.Gateway(program, HeavyClient.Loops, inputTimeout: 1000)
                .WithUser(HeavyClient.User, HeavyClient.Password)
                .Running(HeavyClient.Loops);
            Measure(server, socket, work);
        }
    }

    private static void Measure(Server server, Socket echo, string work)
    {
        using var plc = Client.Open(server.Port);
        var (exchange, bytes) = (plc.Encode(Plant.Exchange(0)), new byte[100]);
        for (var i = 0; i < 1000; i++)
        {
            Plant.Check(plc.RoundTrip(exchange));
            _ = echo.Send(bytes) + echo.Receive(bytes);
        }

        var port = server.Port.ToString(CultureInfo.InvariantCulture);
        using var heavyClient =
            Process.Start("dotnet", [typeof(LatencyUnderLoad).Assembly.Location, "neighbour", work, port, server.Folder]);
        var (times, worstEcho) = (new List<double>(), 0d);
        for (; !heavyClient.HasExited; Thread.Sleep(1))
        {
            var started = Stopwatch.GetTimestamp();
            var response = plc.RoundTrip(exchange);
            times.Add(Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            Plant.Check(response);
            Thread.Sleep(1);
            started = Stopwatch.GetTimestamp();
            _ = echo.Send(bytes) + echo.Receive(bytes);
            worstEcho = Math.Max(worstEcho, Stopwatch.GetElapsedTime(started).TotalMilliseconds);
        }

        times.Sort();
        var outcome = heavyClient.ExitCode != 0 ? throw new InvalidOperationException($"The neighbour failed at: {work}")
            : times[^1] < Math.Max(Target, EchoFactor * worstEcho) ? "Yes" : "No";
        Console.WriteLine($"| {work} | {times.Count} | {times[times.Count * 99 / 100]:F2} | {times[^1]:F1} | {worstEcho:F1} | {outcome} |");
    }
}
