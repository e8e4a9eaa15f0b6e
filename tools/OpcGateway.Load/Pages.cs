namespace OpcGateway.Load;

/// <summary>How punctual the scan of 200 running loops is with no page open, and with eight that update.</summary>
internal static class Pages
{
    private const int Loops = 200, Open = 8, Seconds = 40;

    public static void Run(string program)
    {
        using var server = Server.Gateway(program, Loops, dashboard: true, countsAllocations: true).Running(Loops);
        Console.WriteLine("| Open pages | On time | Garbage, MB a second |\n|---|--:|--:|");
        Measure(server, "None", []);
        Measure(server, "Eight of the overview", [.. Enumerable.Repeat("/", Open)]);
        Measure(
            server, "Eight different ones",
            ["/", "/alarms", "/connections", "/loops/W0", "/loops/W1", "/loops/W2/operate", "/loops/W3/operate", "/loops/W4/commission"]);
    }

    private static void Measure(Server server, string title, string[] paths)
    {
        using var browser = new HttpClient(new HttpClientHandler { UseProxy = false });
        using var closing = new CancellationTokenSource();
        browser.DefaultRequestHeaders.Accept.Add(new("text/event-stream"));
        var reading = Array.ConvertAll(paths, async path =>
            await (await browser.GetStreamAsync($"http://127.0.0.1:{server.WebPort}{path}")).CopyToAsync(Stream.Null, closing.Token));
        server.Metrics();
        Thread.Sleep(TimeSpan.FromSeconds(Seconds / 2));

        var (before, allocated) = (server.Metrics(), server.Allocated());
        Thread.Sleep(TimeSpan.FromSeconds(Seconds));
        var garbage = (server.Allocated() - allocated) / 1e6 / Seconds;
        var scans = new ScanMetricsDelta(before, server.Metrics());
        if (Array.Exists(reading, page => page.IsCompleted))
        {
            throw new IOException("A page has stopped updating.");
        }

        closing.Cancel();
        Console.WriteLine($"| {title} | {scans.OnTime:F2} % | {garbage:F1} |");
    }
}
