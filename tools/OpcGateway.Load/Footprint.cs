using System.Diagnostics;

namespace OpcGateway.Load;

/// <summary>Start-up time, memory, CPU and punctuality, by the number of loops.</summary>
internal static class Footprint
{
    public static void AtRest(string program)
    {
        Console.WriteLine("| Server | First start, s | Start to first session, s | Memory after 10 s, MB |\n|---|---|---|---|");
        (string, Func<Server>)[] servers =
        [
            ("OpcGateway, two loops", () => Server.Gateway(program, 2, dashboard: true)),
            ("The same with web.port 0", () => Server.Gateway(program, 2)),
            ("node-opcua", Server.NodeOpcua),
        ];
        foreach (var (name, create) in servers)
        {
            using var server = create();
            var (first, later) = TimeStarts(server);
            Thread.Sleep(10_000);
            Console.WriteLine($"| {name} | {first:F2} | {later:F2} | {server.Megabytes:F0} |");
        }
    }

    /// <summary>Loops that run on inputs that were written once, with no client.</summary>
    public static void Unwatched(string program)
    {
        Console.WriteLine("| Loops | CPU, % of a core | Memory, MB |\n|--:|--:|--:|");
        foreach (var loops in new[] { 100, 5000 })
        {
            using var server = Server.Gateway(program, loops).Running(loops);
            Thread.Sleep(20_000);
            var (processor, clock) = (server.Processor, Stopwatch.StartNew());
            Thread.Sleep(20_000);
            Console.WriteLine($"| {loops} | {100 * ((server.Processor - processor) / clock.Elapsed):F1} | {server.Megabytes:F0} |");
        }
    }

    public static void AtScale(string program)
    {
        Console.WriteLine(
            "| Loops | Start, s | CPU, % of a core | Memory, MB | Mean scan, ms | Scans on time | Writes a second | Dropped |");
        Console.WriteLine("|---|---|---|---|---|---|---|---|");
        foreach (var loops in new[] { 10, 100, 1000 })
        {
            using var server = Server.Gateway(program, loops, dashboard: true);
            var start = TimeStarts(server).Later;
            using var plc = Client.Open(server.Port);
            var writes = Enumerable.Range(0, 20)
                .Select(step => plc.Encode(Plant.Write(Enumerable.Range(0, loops), 120 + Math.Sin(step * Math.PI / 10))))
                .ToArray();
            Feed(plc, writes, TimeSpan.FromSeconds(5));
            server.Metrics();
            Feed(plc, writes, TimeSpan.FromSeconds(10));
            var (before, processor, clock) = (server.Metrics(), server.Processor, Stopwatch.StartNew());
            var fed = Feed(plc, writes, TimeSpan.FromSeconds(60));
            var (load, seconds) = ((server.Processor - processor) / clock.Elapsed, clock.Elapsed.TotalSeconds);
            var scans = new ScanMetricsDelta(before, server.Metrics());
            Console.WriteLine($"| {loops} | {start:F2} | {100 * load:F1} | {server.Megabytes:F0} | {scans.MeanMilliseconds:F3} "
                + $"| {scans.OnTime:F2} % | {fed / seconds:F0} | {scans.Dropped} |");
        }
    }

    /// <summary>
    /// The first start also creates the certificate and the database. The second figure is the median of five later starts. The last of
    /// those keeps running.
    /// </summary>
    public static (double First, double Later) TimeStarts(Server server)
    {
        var times = new List<double>();
        for (var start = 0; start < 6; start++)
        {
            if (start > 0)
            {
                server.Stop();
            }

            var clock = Stopwatch.StartNew();
            Client.Open(server.Start().Port).Dispose();
            times.Add(clock.Elapsed.TotalSeconds);
        }

        return (times[0], times.Skip(1).Order().ElementAt(2));
    }

    /// <summary>Writes three inputs of every loop each 10 ms, and returns how often it could.</summary>
    private static int Feed(Client plc, byte[][] writes, TimeSpan duration)
    {
        var (clock, count) = (Stopwatch.StartNew(), 0);
        for (; clock.Elapsed < duration; count++)
        {
            Plant.Check(plc.RoundTrip(writes[count % writes.Length]));
            Thread.Sleep((int)Math.Max(0, (10 * (count + 1)) - clock.ElapsedMilliseconds));
        }

        return count;
    }
}
