using OpcGateway.Runtime;

namespace OpcGateway.Load;

/// <summary>How punctual the scan of 10 loops is while 100 clients take every change, beside a timer that does nothing.</summary>
internal static class Jitter
{
    private const int Loops = 10, Clients = 100;

    public static void Run(string program)
    {
        using var server = Server.Gateway(program, Loops, dashboard: true).Running(Loops);
        var clients = Enumerable.Range(0, Clients).Select(_ => Client.Open(server.Port)).ToList();
        var subscribers = clients.Select((client, i) => new Subscriber(client, [i % Loops])).ToList();
        void Publish(int seconds) => Task.WaitAll(subscribers.Select(subscriber =>
            Task.Factory.StartNew(() => subscriber.Run(TimeSpan.FromSeconds(seconds)), TaskCreationOptions.LongRunning)));
        server.Metrics();
        Publish(10);

        var before = server.Metrics();
        using var idle = new ScanEngine([], TimeSpan.FromMilliseconds(10), TimeProvider.System);
        idle.Start();
        Publish(60);
        var (scans, timer) = (new ScanMetricsDelta(before, server.Metrics()), idle.Statistics);
        clients.ForEach(client => client.Dispose());
        Console.WriteLine($"| At {(idle.IsRealTime ? "real-time" : "normal")} priority | Within 1 ms of the deadline |\n|---|---|");
        Console.WriteLine($"| The scan, with {subscribers.Sum(subscriber => subscriber.Received) / 60:N0} notifications a second "
            + $"and {subscribers.Sum(subscriber => subscriber.Lost):N0} lost | {scans.OnTime:F2} % |");
        Console.WriteLine($"| An empty timer in another process, at worst {timer.MaxLateness.TotalMilliseconds:F1} ms late "
            + $"| {100d * (timer.Scans - timer.LateScans) / (timer.Scans + timer.Overruns):F2} % |");
    }
}
