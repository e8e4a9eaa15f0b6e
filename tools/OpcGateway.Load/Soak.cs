using System.Net;
using System.Net.Sockets;
using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>Clients come and go, half of them without a goodbye, and two links lose their connection every few seconds.</summary>
internal static class Soak
{
    private const int Loops = 10, Visitors = 8;

    public static void Run(string program, int minutes)
    {
        // The links lead back to the gateway's own servers, through relays that keep dropping them.
        using TcpListener uaRelay = new(IPAddress.Loopback, 0), modbusRelay = new(IPAddress.Loopback, 0);
        uaRelay.Start();
        modbusRelay.Start();
        var modbusPort = Server.FreePort();
        using var server = Server.Gateway(program, Loops, dashboard: true, more: $$"""
            modbusServer: { port: {{modbusPort}} }
            links:
              - { name: Ua, protocol: opcua, endpoint: "opc.tcp://{{uaRelay.LocalEndpoint}}", security: none,
                  read: { W8.Inputs.MeasuredDiameter: "ns=3;s=W0.Outputs.Diameter" } }
              - { name: Modbus, protocol: modbus, endpoint: "{{modbusRelay.LocalEndpoint}}",
                  read: { W9.Inputs.MeasuredDiameter: { address: "holding:80", type: float32 } } }
            """).Running(Loops);
        using var stop = new CancellationTokenSource();
        Task[] flapping = [Flap(uaRelay, server.Port, stop.Token), Flap(modbusRelay, modbusPort, stop.Token)];
        var visits = new int[Visitors];
        var visitors = Enumerable.Range(0, Visitors).Select(visitor => Task.Factory.StartNew(
            () =>
            {
                while (!stop.IsCancellationRequested)
                {
                    Visit(server.Port, visitor, visits[visitor]++);
                }
            },
            TaskCreationOptions.LongRunning)).ToArray();

        Console.WriteLine("| Minute | Sessions so far | Link errors | Memory, MB | Handles | Threads |\n|---|---|---|---|---|---|");
        for (var minute = 1; minute <= minutes && Task.WaitAny([.. visitors, .. flapping], TimeSpan.FromMinutes(1)) < 0; minute++)
        {
            var errors = server.Metrics().Where(metric => metric.Key.StartsWith("link_errors", StringComparison.Ordinal))
                .Sum(metric => metric.Value);
            var (handles, threads) = (server.Fresh.HandleCount, server.Fresh.Threads.Count);
            Console.WriteLine($"| {minute} | {visits.Sum()} | {errors} | {server.Megabytes:F0} | {handles} | {threads} |");
        }

        stop.Cancel();
        Task.WaitAll(visitors);
        Console.WriteLine($"\nErrors in the log: {server.Log.Count(line => line.Contains(" ERR ") || line.Contains(" FTL "))}");
    }

    private static void Visit(int port, int loop, int visit)
    {
        using var client = Client.Open(port, secure: visit % 3 == 0, timeout: 5000);
        client.Do(Plant.Write(Enumerable.Range(0, Loops), 120 + (0.1 * (visit % 5))));
        client.Do(Plant.Exchange(loop));
        client.Do(new HistoryReadRequest
        {
            HistoryReadDetails = new ReadRawModifiedDetails { EndTime = DateTime.UtcNow, NumValuesPerNode = 50 },
            NodesToRead = [new() { NodeId = Plant.Values([loop], "Outputs.Length").Single().NodeId }],
        });
        new Subscriber(client, [loop]).Run(TimeSpan.FromSeconds(1));
        if (visit % 2 == 0)
        {
            client.Call<CloseSessionResponse>(new CloseSessionRequest { DeleteSubscriptions = true });
        }
    }

    private static async Task Flap(TcpListener relay, int port, CancellationToken stop)
    {
        while (true)
        {
            using TcpClient link = await relay.AcceptTcpClientAsync(stop), upstream = new();
            await upstream.ConnectAsync(IPAddress.Loopback, port, stop);
            await Task.WhenAny(
                link.GetStream().CopyToAsync(upstream.GetStream(), stop), upstream.GetStream().CopyToAsync(link.GetStream(), stop),
                Task.Delay(3000, stop));
        }
    }
}
