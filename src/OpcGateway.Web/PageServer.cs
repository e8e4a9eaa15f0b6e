using System.Diagnostics;
using System.Text;
using Microsoft.AspNetCore.Components;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Web.Access;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web;

/// <param name="IsLive">Whether its body is sent again and again. The status bar and the alarm banner always are.</param>
internal sealed record Page(Message Title, Type Body, bool IsLive = true)
{
    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>Why the login form is shown again.</summary>
    public Message? Notice { get; init; }

    /// <summary>The engineers' pages are not translated.</summary>
    public bool IsEnglishOnly { get; init; }
}

/// <summary>
/// Answers a page's address with the page or, when the page's script asks, with a stream of its live parts. Each is rendered
/// from the latest snapshots once the last has been sent, so nothing queues up for a slow browser.
/// </summary>
internal sealed class PageServer(IServiceProvider gateway, Sessions sessions, CancellationToken stopping)
{
    private const int ReconnectMilliseconds = 500;
    private const string EventStream = "text/event-stream";
    private static readonly TimeSpan UpdatePeriod = TimeSpan.FromSeconds(1);

    // All pages are updated at the same moment, so that browsers on the same address share one rendering. That causes fewer garbage
    // collections, which pause the scan.
    private static readonly TimeSpan SharedFor = TimeSpan.FromMilliseconds(300);

    private readonly Dictionary<(string Address, UserRole Role, Language Language), (long At, Lazy<Task<StringBuilder>> Text)> bodies = [];
    private readonly LivePlaces places = new(TimeProvider.System);

    public async Task ServeAsync(HttpContext http, Page page)
    {
        var hasForms = WebUser.Of(http).Name != "" || page.Body == Login.Form.Body;
        var pageContext = new PageContext(http, page, gateway) { Token = hasForms ? sessions.TokenFor(http) : null };
        if (http.Request.Headers.Accept == EventStream && pageContext.WebUser.MayRead)
        {
            await StreamAsync(http, pageContext);
            return;
        }

        RequestLanguage.Remember(http);
        var html = await pageContext.RenderAsync<Document>(new StringBuilder("<!DOCTYPE html>"));
        (http.Response.StatusCode, http.Response.ContentType) = (page.Status, "text/html; charset=utf-8");
        Write(http.Response, html);
        await http.Response.BodyWriter.FlushAsync(http.RequestAborted);
    }

    // Written in chunks: a large page as one string would cause full garbage collections, which pause the scan.
    private static void Write(HttpResponse response, StringBuilder text)
    {
        var encoder = Encoding.UTF8.GetEncoder();
        foreach (var chunk in text.GetChunks())
        {
            encoder.Convert(chunk.Span, response.BodyWriter, flush: false, out _, out _);
        }
    }

    private async Task StreamAsync(HttpContext http, PageContext pageContext)
    {
        if (places.Take(http.Request.Headers["Last-Event-ID"]) is not { } place)
        {
            await http.Response.SendAsync(StatusCodes.Status503ServiceUnavailable, $"{LivePlaces.Count} pages are open already.");
            return;
        }

        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping, http.RequestAborted, place.Ending.Token);
        try
        {
            // A browser sends the id back as Last-Event-ID when it reconnects.
            var endOfEvent = Encoding.ASCII.GetBytes($"\nid: {place.Id}\nretry: {ReconnectMilliseconds}\n\n");
            http.Response.ContentType = EventStream;
            do
            {
                Write(http.Response, await RenderLineAsync<StatusBar>(pageContext, new("data: ")));
                Write(http.Response, pageContext.Engine is null ? new() : await RenderLineAsync<AlarmBanner>(pageContext, new()));
                Write(http.Response, pageContext.Page.IsLive ? await SharedBodyAsync(pageContext) : new());
                await http.Response.BodyWriter.WriteAsync(endOfEvent, ending.Token);
                var intoPeriod = TimeSpan.FromTicks(Stopwatch.GetElapsedTime(0).Ticks % UpdatePeriod.Ticks);
                await Task.Delay(UpdatePeriod - intoPeriod + TimeSpan.FromMilliseconds(5), ending.Token);
            }
            while (pageContext.WebUser.IsStillValid());
        }
        catch (OperationCanceledException)
        {
            // The browser has left, it must reconnect, or the gateway is stopping.
        }
        finally
        {
            places.Release(place);
        }
    }

    /// <summary>A body depends on nothing of its user but the role and the language.</summary>
    private Task<StringBuilder> SharedBodyAsync(PageContext pageContext)
    {
        Lazy<Task<StringBuilder>> text;
        lock (bodies)
        {
            foreach (var old in bodies.Where(body => Stopwatch.GetElapsedTime(body.Value.At) > SharedFor).ToList())
            {
                bodies.Remove(old.Key);
            }

            var address = $"{pageContext.Request.Path}{pageContext.Request.QueryString}";
            var key = (address, pageContext.WebUser.UserRole, pageContext.Text.Language);
            bodies.TryAdd(key, (Stopwatch.GetTimestamp(), new(() => RenderLineAsync<PageBody>(pageContext, new()))));
            text = bodies[key].Text;
        }

        return text.Value;
    }

    private static async Task<StringBuilder> RenderLineAsync<T>(PageContext pageContext, StringBuilder output)
        where T : IComponent => (await pageContext.RenderAsync<T>(output)).Replace('\r', ' ').Replace('\n', ' ');
}
