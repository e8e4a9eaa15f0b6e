using System.Diagnostics;
using OpcGateway.Ua;

namespace OpcGateway.Load;

/// <summary>The same loads on several builds. They take turns, so that a slow spell of the machine hits them alike.</summary>
internal static class Releases
{
    private const int Many = 1000;

    private static readonly (string[] Names, Func<string, double[]> Measure)[] Loads =
    [
        (["1,000 loops fed once a second: CPU, % of a core", "The same: memory, MB", "1,000 loops fed without pause: scans a second"], Fed),
        (["2 loops: CPU, % of a core", "2 loops: start to the first session, s"], Small),
        (["Creating 20,000 items on 200 idle loops, s", "The worst Read meanwhile, ms"], program => Items(program, 200, areRunning: false)),
        (["The same on 1,000 running loops, s", "The worst Read meanwhile, ms"], program => Items(program, Many, areRunning: true)),
    ];

    /// <summary>Prints the median of the rounds.</summary>
    public static void Compare(string[] programs, int rounds)
    {
        Console.WriteLine($"| | {string.Join(" | ", programs)} |\n|---|{string.Concat(programs.Select(_ => "--:|"))}");
        foreach (var (names, measure) in Loads)
        {
            var runs = Enumerable.Range(0, rounds).Select(_ => Array.ConvertAll(programs, program => measure(program))).ToList();
            foreach (var (row, name) in names.Index())
            {
                var medians = programs.Select((_, column) => runs.Select(run => run[column][row]).Order().ElementAt(rounds / 2));
                Console.WriteLine($"| {name} | {string.Join(" | ", medians.Select(median => $"{median:G3}"))} |");
            }
        }
    }

    private static double[] Fed(string program)
    {
        using var server = Server.Gateway(program, Many, dashboard: true).Start();
        using var plc = Client.Open(server.Port);
        var (load, memory) = (ProcessorLoad(server, plc, Many, pause: 1000), server.Megabytes);
        double Scans() => plc.Call<ReadResponse>(Plant.Read([0], "Outputs.ScanCount")).Results[0].Value.ToDouble();
        var (before, clock) = (Scans(), Stopwatch.StartNew());
        Feed(plc, Many, pause: 0, seconds: 8);
        return [load, memory, (Scans() - before) / clock.Elapsed.TotalSeconds];
    }

    private static double[] Small(string program)
    {
        using var server = Server.Gateway(program, 2, dashboard: true);
        var start = Footprint.TimeStarts(server).Later;
        using var plc = Client.Open(server.Port);
        return [ProcessorLoad(server, plc, 2, pause: 1000), start];
    }

    private static double[] Items(string program, int loops, bool areRunning)
    {
        using var server = Server.Gateway(program, loops).Running(areRunning ? loops : 0);
        using var scada = Client.Open(server.Port);
        using var plc = Client.Open(server.Port);
        string[] names =
        [
            .. Plant.Changing, "Inputs.LineSpeed", "Inputs.ReelSpeed", "Outputs.Diameter", "Outputs.SetTorque", "Outputs.SetCurrent",
            "Outputs.InverterSpeed", "Outputs.Slip", "Outputs.State", "Outputs.Valid", "Outputs.AlarmWord",
        ];
        var subscription = HeavyClient.Subscribe(scada);
        var requests = Plant.Values(Enumerable.Range(0, Many).Select(i => i % loops), names).Chunk(1000)
            .Select(nodes => scada.Encode(HeavyClient.ItemsFor(subscription, nodes))).ToList();
        var (read, worst, clock) = (plc.Encode(Plant.Read([0], "Outputs.ScanCount")), 0.0, new Stopwatch());
        Plant.Check(plc.RoundTrip(read));
        var creating = Task.Run(() => requests.ForEach(request =>
        {
            clock.Start();
            var response = scada.RoundTrip(request);
            clock.Stop();
            Plant.Check(response);
        }));
        while (!creating.IsCompleted)
        {
            var started = Stopwatch.GetTimestamp();
            plc.RoundTrip(read);
            worst = Math.Max(worst, Stopwatch.GetElapsedTime(started).TotalMilliseconds);
            Thread.Sleep(2);
        }

        creating.Wait();
        return [clock.Elapsed.TotalSeconds, worst];
    }

    /// <summary>In % of a core, once the runtime has compiled what runs often.</summary>
    private static double ProcessorLoad(Server server, Client plc, int loops, int pause)
    {
        Feed(plc, loops, pause, seconds: 12);
        var (before, clock) = (server.Processor, Stopwatch.StartNew());
        Feed(plc, loops, pause, seconds: 12);
        return 100 * ((server.Processor - before) / clock.Elapsed);
    }

    private static void Feed(Client plc, int loops, int pause, double seconds)
    {
        var writes = Array.ConvertAll([120, 120.1], speed => plc.Encode(Plant.Write(Enumerable.Range(0, loops), speed)));
        for (var (clock, count) = (Stopwatch.StartNew(), 0); clock.Elapsed.TotalSeconds < seconds; count++)
        {
            Plant.Check(plc.RoundTrip(writes[count % writes.Length]));
            Thread.Sleep(pause);
        }
    }
}
