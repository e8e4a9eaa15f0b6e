using System.Globalization;
using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Storage;
using OpcGateway.Storage.Recordings;
using OpcGateway.Web.Exports;
using OpcGateway.Web.Pages;

namespace OpcGateway.Web;

/// <summary>The addresses below a loop's own.</summary>
internal sealed class LoopRoutes(IServiceProvider gateway, PageServer pages)
{
    private const string Stamp = "yyyyMMdd'T'HHmmss.fff'Z'", Latest = "latest";

    private readonly ScanEngine engine = gateway.GetRequiredService<ScanEngine>();
    private readonly GatewayConfig config = gateway.GetRequiredService<GatewayConfig>();

    private Store Store => gateway.GetRequiredService<Store>();

    /// <param name="cause">The time of the alarm, or of the request for it.</param>
    public static string RecordingAddress(string loop, DateTime cause) =>
        $"/loops/{Uri.EscapeDataString(loop)}/recordings/{cause.ToString(Stamp, CultureInfo.InvariantCulture)}";

    /// <summary>The recording that a request's address names, if it is kept.</summary>
    /// <exception cref="StorageException">The database fails.</exception>
    public static Recording? RecordingOf(HttpRequest request, Store store)
    {
        var (loop, which) = ((string)request.RouteValues["loop"]!, (string)request.RouteValues["which"]!);
        return which == Latest ? store.Recordings.Find(loop, cause: null)
            : CauseOf(request) is { } cause ? store.Recordings.Find(loop, cause)
            : null;
    }

    public static DateTime? CauseOf(HttpRequest request) => DateTime.TryParseExact(
        (string)request.RouteValues["which"]!, Stamp, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var cause)
        && cause.Year is > 1970 and < 9000 ? cause : null;

    public void Map(Action<string, RequestDelegate> get)
    {
        void Show(string below, Message tab, Type body, Func<HttpRequest, bool>? isLive = null) => get($"/loops/{{loop}}{below}", http =>
            pages.ServeAsync(http, NameOf(http) is not { } name ? Routes.Missing : new(Title(name, tab), body)
            {
                IsLive = isLive?.Invoke(http.Request) ?? true,
                IsEnglishOnly = body == typeof(CommissionPage),
            }));

        Show("", Message.Of("Page.Status"), typeof(LoopPage));
        Show("/operate", Message.Of("Page.Operate"), typeof(OperatePage));
        Show("/job", Message.Of("Page.Job"), typeof(JobPage));
        Show("/commission", Message.Of("Page.Commission"), typeof(CommissionPage));
        Show("/recordings", Message.Of("Page.Recordings"), typeof(RecordingsPage));

        // The page updates while the recording is still being made, so that it appears without a reload.
        Show(
            "/recordings/{which}", Message.Of("Page.Recording"), typeof(RecordingPage),
            request => engine.Now - CauseOf(request) < 2 * Recorder.After);
        get("/loops/{loop}/recordings/{which}.csv", http => CsvDownload.SendAsync(
            http, $"/loops/{NameOf(http)}/recordings", new UTF8Encoding(false),
            () => RecordingOf(http.Request, Store) is { } found
                ? (RecordingCsv.Name(found, config.Calendar), RecordingCsv.Lines(found, config.Calendar))
                : null));

        get("/loops/{loop}/trends.csv", http => TrendCsv.SendAsync(http, engine.Find((string)http.GetRouteValue("loop")!), gateway));
    }

    private static Message Title(string loop, Message tab) => Message.Of("Page.OfLoop", new SourceName(loop), tab);

    private string? NameOf(HttpContext http) => engine.Find((string)http.GetRouteValue("loop")!)?.Name;
}
