using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.Extensions.Logging.Abstractions;
using OpcGateway.Configuration;
using OpcGateway.Configuration.Changes;
using OpcGateway.Live;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Access;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web;

/// <summary>One request for a page. Its components can inject it, and any part of the gateway.</summary>
internal sealed class PageContext(HttpContext http, Page page, IServiceProvider gateway) : IServiceProvider
{
    // The default encoder writes every Chinese or Japanese character as an entity of eight bytes.
    private static readonly HtmlEncoder Encoder = HtmlEncoder.Create(UnicodeRanges.All);

    private RunningUnit? unit;

    public Page Page => page;

    public WebUser WebUser { get; } = WebUser.Of(http);

    /// <summary>What this user's forms must send back; null for one who has none.</summary>
    public string? Token { get; init; }

    /// <summary>For the bar at the top and the dialogs, which are in the reader's language on every page.</summary>
    public PageText FrameText { get; } =
        RequestLanguage.TextIn(RequestLanguage.Of(http.Request, gateway.GetRequiredService<GatewayConfig>().Web), gateway);

    /// <summary>For the page's body.</summary>
    public PageText Text => field ??= page.IsEnglishOnly ? RequestLanguage.TextIn(Language.English, gateway) : FrameText;

    /// <summary>The last scan of the loop that the address names.</summary>
    public LoopView Loop => new((RunningLoop)unit!);

    /// <summary>The line that the address names.</summary>
    public RunningLine Line => (RunningLine)unit!;

    /// <summary>
    /// Whether the address names a loop or a line that does not exist. Each rendering checks this first, since a reload can remove one.
    /// </summary>
    public bool IsUnitMissing => Request.RouteValues["loop"] is string loop
        ? (unit = gateway.GetRequiredService<ScanEngine>().Find(loop)) is null
        : Request.RouteValues["line"] is string line && (unit = gateway.GetRequiredService<ScanEngine>().FindLine(line)) is null;

    public string LoginAddress => QueryHelpers.AddQueryString(Login.Address, "back", With());

    /// <summary>Null on the page of <c>simulate --live</c>, which runs no gateway.</summary>
    public ScanEngine? Engine { get; } = gateway.GetService<ScanEngine>();

    /// <summary>Null unless the machine is simulated.</summary>
    public LiveMachine? Simulation { get; } = gateway.GetService<LiveMachine>();

    public HttpRequest Request => http.Request;

    /// <summary>A value of the query; null if it is absent or blank.</summary>
    public string? this[string key] => ValueOf(Request.Query, key);

    public static string? ValueOf(IQueryCollection query, string key) =>
        query[key] is [.., { } text] && !string.IsNullOrWhiteSpace(text) ? text.Trim() : null;

    public object? GetService(Type serviceType) => serviceType == typeof(PageContext) ? this
        : serviceType == typeof(HtmlEncoder) ? Encoder
        : serviceType == typeof(PageText) ? Text
        : serviceType == typeof(GatewayConfig) ? gateway.GetRequiredService<RunningConfig>().Value
        : gateway.GetService(serviceType);

    public async Task<StringBuilder> RenderAsync<T>(StringBuilder output, params (string Name, object? Value)[] parameters)
        where T : IComponent
    {
        await using var renderer = new HtmlRenderer(this, NullLoggerFactory.Instance);
        await using var writer = new StringWriter(output);
        var given = ParameterView.FromDictionary(parameters.ToDictionary());
        await renderer.Dispatcher.InvokeAsync(async () => (await renderer.RenderComponentAsync<T>(given)).WriteHtmlTo(writer));
        return output;
    }

    /// <summary>This page's address with some values of the query changed; null removes one.</summary>
    public string With(params (string Key, string? Value)[] changes) => QueryHelpers.AddQueryString(
        Request.Path.ToUriComponent(),
        Request.Query.Keys.Except(changes.Select(change => change.Key)).Select(key => (Key: key, Value: this[key])).Concat(changes)
            .Select(pair => KeyValuePair.Create(pair.Key, pair.Value)));

    public DateTimeOffset Local(DateTime utc) => gateway.GetRequiredService<GatewayConfig>().Calendar.Local(utc);

    /// <summary>The time in the format of a <c>datetime-local</c> input.</summary>
    public string? Field(DateTime? utc) => utc is { } time ? $"{Local(time):yyyy-MM-ddTHH:mm}" : null;

    /// <summary>Whether the plant's clocks show this time twice, because they are set back.</summary>
    public bool IsRepeated(DateTime utc) => gateway.GetRequiredService<GatewayConfig>().Calendar.Zone.IsAmbiguousTime(Local(utc));

    /// <summary>In the plant's time zone. A time that occurs twice has its offset from UTC.</summary>
    public string Time(DateTime utc) => IsRepeated(utc) ? $"{Local(utc):yyyy-MM-dd HH:mm:ss zzz}" : $"{Local(utc):yyyy-MM-dd HH:mm:ss}";
}
