using System.Security.Claims;
using System.Security.Cryptography;
using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.DataProtection;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Web.Access;

/// <summary>
/// The framework's cookie login and antiforgery. They are loaded at their first use, and their keys are never stored, so a restart
/// ends every login.
/// </summary>
/// <param name="port">Goes into the cookies' names, since a browser shares a host's cookies among its ports.</param>
internal sealed class Sessions(int port, TimeProvider time)
{
    public const string TokenField = "token";

    private const int MaxSessions = 1000;
    private static readonly TimeSpan Lifetime = TimeSpan.FromHours(12);

    private readonly string cookie = $"opcgateway-{port}";
    private readonly Lock building = new();

    // A cookie holds only the key of its session, so a copy of it is worthless once the session has ended.
    private readonly OrderedDictionary<string, Identity> open = [];
    private ServiceProvider? services;

    public bool HasCookie(HttpContext http) => http.Request.Headers.Cookie.Count > 0 && http.Request.Cookies.ContainsKey(cookie);

    /// <returns>The user, and a test of whether this login still lasts.</returns>
    public async Task<(Identity User, Func<bool> IsOpen)?> FindAsync(HttpContext http)
    {
        if (await ReadCookieAsync(http) is not { } ticket || UserOf(ticket) is not { } user)
        {
            return null;
        }

        http.User = ticket.Principal;
        return (user, () => UserOf(ticket) is not null);
    }

    /// <summary>Ends the browser's present session, if it has one, and begins a session with a new key.</summary>
    public async Task BeginAsync(HttpContext http, Identity user)
    {
        Remove(await ReadCookieAsync(http));
        var key = RandomNumberGenerator.GetHexString(32);
        lock (open)
        {
            open[key] = user;
            if (open.Count > MaxSessions)
            {
                open.RemoveAt(0);
            }
        }

        await Equip(http).SignInAsync(
            new(new ClaimsIdentity([new(ClaimTypes.NameIdentifier, key)], CookieAuthenticationDefaults.AuthenticationScheme)));
    }

    public async Task EndAsync(HttpContext http)
    {
        Remove(await ReadCookieAsync(http));
        await Equip(http).SignOutAsync();
    }

    /// <summary>What a form must send back. Ask before the response has begun.</summary>
    public string TokenFor(HttpContext http) => Antiforgery(http).GetAndStoreTokens(http).RequestToken!;

    /// <returns>Null unless it is a form that comes from one of this user's pages.</returns>
    public async Task<IFormCollection?> ReadVerifiedFormAsync(HttpContext http)
    {
        try
        {
            return http.Request.HasFormContentType && await Antiforgery(http).IsRequestValidAsync(http) ? http.Request.Form : null;
        }
        catch (AntiforgeryValidationException)
        {
            // The body is too large, or no form.
            return null;
        }
    }

    private static string KeyOf(AuthenticationTicket? ticket) => ticket?.Principal.FindFirstValue(ClaimTypes.NameIdentifier) ?? "";

    private async Task<AuthenticationTicket?> ReadCookieAsync(HttpContext http) =>
        HasCookie(http) ? (await Equip(http).AuthenticateAsync()).Ticket : null;

    private Identity? UserOf(AuthenticationTicket ticket)
    {
        lock (open)
        {
            return time.GetUtcNow() < ticket.Properties.ExpiresUtc ? open.GetValueOrDefault(KeyOf(ticket)) : null;
        }
    }

    private void Remove(AuthenticationTicket? ticket)
    {
        lock (open)
        {
            open.Remove(KeyOf(ticket));
        }
    }

    private IAntiforgery Antiforgery(HttpContext http) => Equip(http).RequestServices.GetRequiredService<IAntiforgery>();

    private HttpContext Equip(HttpContext http)
    {
        if (http.Items.TryAdd(this, null))
        {
            lock (building)
            {
                services ??= Build();
            }

            var scope = services.CreateScope();
            http.Response.RegisterForDispose(scope);
            http.RequestServices = scope.ServiceProvider;
        }

        return http;
    }

    private ServiceProvider Build()
    {
        var all = new ServiceCollection().AddLogging().AddSingleton(time);
        all.AddDataProtection().UseEphemeralDataProtectionProvider();
        all.AddAuthentication().AddCookie(login =>
        {
            (login.Cookie.Name, login.Cookie.SameSite) = (cookie, SameSiteMode.Strict);
            (login.ExpireTimeSpan, login.SlidingExpiration) = (Lifetime, false);
        });
        return all.AddAntiforgery(forms =>
        {
            (forms.Cookie.Name, forms.Cookie.SecurePolicy) = ($"{cookie}-form", CookieSecurePolicy.SameAsRequest);
            forms.FormFieldName = TokenField;
        }).BuildServiceProvider();
    }
}
