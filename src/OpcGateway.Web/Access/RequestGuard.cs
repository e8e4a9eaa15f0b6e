using System.Net;
using OpcGateway.Configuration;
using OpcGateway.Files;

namespace OpcGateway.Web.Access;

/// <summary>Keeps other sites from reading or using the dashboard through a user's browser.</summary>
internal sealed class RequestGuard(WebConfig web)
{
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
        + "form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private readonly HashSet<string> names = new([web.Host, Dns.GetHostName(), .. web.HostNames], StringComparer.OrdinalIgnoreCase);

    public Task HandleAsync(HttpContext http, RequestDelegate next)
    {
        var (request, headers) = (http.Request, http.Response.Headers);
        (headers.ContentSecurityPolicy, headers.XContentTypeOptions, headers.CacheControl) = (Policy, "nosniff", "no-store");
        (headers["Referrer-Policy"], headers["Cross-Origin-Resource-Policy"]) = ("same-origin", "same-origin");
        if (!IsOwnHost(request.Host.Host))
        {
            return http.Response.SendAsync(
                StatusCodes.Status400BadRequest,
                $"This gateway is not known as {PlainText.Quote(request.Host.Host)}. If it should be, add the name to web.hostNames.");
        }

        // A reverse proxy may speak HTTPS to the browser and plain HTTP to us.
        var isForeign = request.Headers.Origin is [var origin, ..]
            && origin != $"{request.Scheme}://{request.Host}" && origin != $"https://{request.Host}";
        return isForeign && HttpMethods.IsPost(request.Method)
            ? http.Response.SendAsync(StatusCodes.Status403Forbidden, "Only the dashboard's own pages may do this.")
            : next(http);
    }

    // DNS rebinding needs a host name, so any IP address is accepted. Behind a port mapping we cannot know our own address.
    private bool IsOwnHost(string host) =>
        WebConfig.IsLoopbackName(host) || names.Contains(host.Trim('[', ']')) || (!web.IsLoopback && IPAddress.TryParse(host, out _));
}
