using System.Globalization;
using OpcGateway.Load;

// tools/load builds the gateway and calls this with its path.
var parts = new Dictionary<string, Action<string>>
{
    ["rest"] = Footprint.AtRest,
    ["latency"] = Latency.Run,
    ["beside"] = LatencyUnderLoad.Run,
    ["notifications"] = Notifications.Run,
    ["unwatched"] = Footprint.Unwatched,
    ["scale"] = Footprint.AtScale,
    ["jitter"] = Jitter.Run,
    ["collections"] = _ => Collections.Run(),
    ["pages"] = Pages.Run,
};
switch (args)
{
    case ["echo"]:
        Echo.Serve();
        return 0;
    case ["neighbour", var work, var number, var folder] when int.Parse(number, CultureInfo.InvariantCulture) is var port:
        Server.TrustThisProcess(folder);
        using (var client = Client.Open(port))
        {
            HeavyClient.Works[work](client, port);
        }

        return 0;
    case ["visitors", var number, var folder]:
        Server.TrustThisProcess(folder);
        TransientClients.Run(int.Parse(number, CultureInfo.InvariantCulture));
        return 0;
    case [var program, "releases", var rounds, .. var others]:
        Releases.Compare([.. others.Select(Path.GetFullPath), program], int.Parse(rounds, CultureInfo.InvariantCulture));
        return 0;
    case [var program, .. var chosen] when chosen.All(parts.ContainsKey):
        foreach (var name in chosen is [] ? [.. parts.Keys] : chosen)
        {
            Console.WriteLine($"\n## {name}\n");
            parts[name](program);
        }

        return 0;
    default:
        Console.Error.WriteLine($"Usage: tools/load [{string.Join(" | ", parts.Keys)}]... or tools/load soak [MINUTES]");
        return 2;
}
