using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>
/// Measures round trips while 1,000 variables change every 10 ms. The cases alternate, so that a slow period affects them all.
/// </summary>
internal static class Latency
{
    private const int Loops = 100, Rounds = 40, WarmUpRounds = 15;
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(100);

    public static void Run(string program)
    {
        Console.WriteLine("| Server | Request | Median µs | × echo | 99th percentile µs | Bytes allocated |\n|---|---|---|---|---|---|");
        using (var gateway = Server.Gateway(program, Loops, countsAllocations: true).Running(Loops))
        {
            Measure("OpcGateway", gateway, hasExchange: true);
        }

        using var peer = Server.NodeOpcua().Start();
        Measure("node-opcua", peer, hasExchange: false);
    }

    private static void Measure(string name, Server server, bool hasExchange)
    {
        using var echo = Server.BareEcho().Start();
        using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Connect(IPAddress.Loopback, echo.Port);
        using Client open = Client.Open(server.Port), secure = Client.Open(server.Port, secure: true);
        var bytes = new byte[100];
        Case[] cases =
        [
            new("Bare echo", () => _ = socket.Send(bytes) + socket.Receive(bytes), () => { }),
            .. Cases(open, "", hasExchange),
            .. Cases(secure, ", encrypted", hasExchange),
        ];
        for (var round = -WarmUpRounds; round < Rounds; round++)
        {
            Array.ForEach(cases, each => each.Run(server, counts: round >= 0));
        }

        foreach (var each in cases)
        {
            // The server's background allocation is measured during the echo's turns, and is not counted for the request.
            var allocated = double.IsNaN(each.Bytes) ? "" : $"{Math.Max(0, each.Bytes - cases[0].Bytes) / each.Times.Count:F0}";
            var (median, baseline) = (each.Percentile(0.5), cases[0].Percentile(0.5));
            Console.WriteLine(
                $"| {name} | {each.Name} | {median:F1} | {median / baseline:F2} | {each.Percentile(0.99):F0} | {allocated} |");
        }
    }

    private static IEnumerable<Case> Cases(Client client, string suffix, bool hasExchange)
    {
        Case Of(string name, params IRequest[] requests)
        {
            var encoded = Array.ConvertAll(requests, client.Encode);
            return new(
                name + suffix,
                () => Array.ForEach(encoded, request => client.RoundTrip(request)),
                () => Array.ForEach(encoded, request => Plant.Check(client.RoundTrip(request))));
        }

        yield return Of("Read of 1 node", Plant.Read([0], "Outputs.Length"));
        yield return Of("Read of 100 nodes", Plant.Read(Enumerable.Range(0, 10), Plant.Changing));
        yield return Of("Write, then Read", Plant.Write([0]), Plant.Read([0], "Outputs.SetCurrent", "Outputs.InverterSpeed"));
        if (hasExchange)
        {
            yield return Of("Exchange", Plant.Exchange(0));
        }
    }

    private sealed record Case(string Name, Action RoundTrip, Action Check)
    {
        public List<double> Times { get; } = [];

        public double Bytes { get; private set; }

        public void Run(Server server, bool counts)
        {
            Check();
            var (before, kept) = (server.Allocated(), Times.Count);
            for (long start = Stopwatch.GetTimestamp(), last = start; Stopwatch.GetElapsedTime(start, last) < Turn;)
            {
                RoundTrip();
                Times.Add(Stopwatch.GetElapsedTime(last).TotalMicroseconds);
                last = Stopwatch.GetTimestamp();
            }

            Bytes += counts ? server.Allocated() - before : 0;
            Times.RemoveRange(kept, counts ? 0 : Times.Count - kept);
        }

        public double Percentile(double share)
        {
            Times.Sort();
            return Times[(int)(share * Times.Count)];
        }
    }
}
