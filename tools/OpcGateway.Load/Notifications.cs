using System.Diagnostics;

namespace OpcGateway.Load;

/// <summary>What a server spends on 1,000 monitored variables that change every 10 ms, making the changes included.</summary>
internal static class Notifications
{
    private const int Loops = 100;

    public static void Run(string program)
    {
        Console.WriteLine(
            "| Server | Notifications a second | Lost | CPU, % of a core | Bytes allocated for each |\n|---|---|---|---|---|");
        using (var gateway = Server.Gateway(program, Loops, countsAllocations: true).Running(Loops))
        {
            Measure("OpcGateway", gateway, secure: false);
            Measure("OpcGateway, encrypted", gateway, secure: true);
        }

        using var peer = Server.NodeOpcua().Start();
        Measure("node-opcua", peer, secure: false);
    }

    private static void Measure(string name, Server server, bool secure)
    {
        using var client = Client.Open(server.Port, secure);
        var alone = -server.Allocated();
        Thread.Sleep(5000);
        alone = 4 * (alone + server.Allocated());
        var subscriber = new Subscriber(client, Enumerable.Range(0, Loops));
        subscriber.Run(TimeSpan.FromSeconds(10));
        var (processor, allocated, clock) = (server.Processor, server.Allocated(), Stopwatch.StartNew());
        subscriber.Run(TimeSpan.FromSeconds(20));
        var each = double.IsNaN(alone) ? "" : $"{Math.Max(0, server.Allocated() - allocated - alone) / subscriber.Received:F1}";
        Console.WriteLine($"| {name} | {subscriber.Received / clock.Elapsed.TotalSeconds:N0} | {subscriber.Lost:N0} "
            + $"| {100 * ((server.Processor - processor) / clock.Elapsed):F1} | {each} |");
        client.Call<Ua.CloseSessionResponse>(new Ua.CloseSessionRequest { DeleteSubscriptions = true });
    }
}
