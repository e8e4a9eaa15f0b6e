using OpcGateway.Configuration;
using OpcGateway.Messages;
using OpcGateway.Runtime;

namespace OpcGateway.Web.Localization;

/// <summary>
/// Chooses a request's language. The framework's request localization cannot do that here: without culture data it finds no parent
/// for a culture such as <c>de-AT</c>, and the gateway runs without culture data so that no locale changes a number in a file.
/// </summary>
internal static class RequestLanguage
{
    /// <summary>In the query of a page's address, and in a form.</summary>
    public const string Key = "lang";

    private const string Cookie = "opcgateway-language";

    /// <summary>The switch on the page comes first, then <c>web.language</c>, then the browser's preferences.</summary>
    public static Language Of(HttpRequest request, WebConfig web) =>
        Language.Find(request.Query[Key]) ?? Language.Find(request.Cookies[Cookie]) ?? web.Language
        ?? request.GetTypedHeaders().AcceptLanguage.Where(each => each.Quality != 0).OrderByDescending(each => each.Quality ?? 1)
            .Select(each => Language.Find(each.Value.Value)).FirstOrDefault(language => language is not null)
        ?? Language.English;

    /// <summary>Keeps the language that the address names for this browser's other pages.</summary>
    public static void Remember(HttpContext http)
    {
        if (Language.Find(http.Request.Query[Key]) is { } chosen)
        {
            var options = new CookieOptions { MaxAge = TimeSpan.FromDays(400), HttpOnly = true, SameSite = SameSiteMode.Lax };
            http.Response.Cookies.Append(Cookie, chosen.Code, options);
        }
    }

    public static PageText TextIn(Language language, IServiceProvider gateway)
    {
        var (engine, web) = (gateway.GetService<ScanEngine>(), gateway.GetRequiredService<GatewayConfig>().Web);
        return new(new(language, UnitSystem.Of(web.IsImperial)) { TitleOf = name => engine?.FindUnit(name)?.Title ?? name });
    }
}
