using System.Net.Http.Headers;
using System.Text;
using OpcGateway.Configuration;
using OpcGateway.Live.Demo;
using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;
using OpcGateway.Security;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Web.Localization;
using OpcGateway.Web.Pages;
using StatusCodes = Microsoft.AspNetCore.Http.StatusCodes;

namespace OpcGateway.Web.Access;

/// <summary>
/// Identifies the user of a request. A cookie from the login form lets a user act. Basic authentication (RFC 7617) is for Prometheus and
/// wall displays, and only allows reading, because a browser sends it automatically and cannot log out of it.
/// </summary>
internal sealed class Login(IServiceProvider gateway, PageServer pages, Sessions sessions)
{
    public const string Address = "/login";

    public static readonly Page Form = new(Message.Of("Button.LogIn"), typeof(LoginPage), IsLive: false);

    private readonly WebConfig web = gateway.GetRequiredService<GatewayConfig>().Web;
    private readonly UserFile users = gateway.GetRequiredService<Credentials>().Users;
    private readonly Passwords passwords = ActivatorUtilities.CreateInstance<Passwords>(gateway);
    private readonly bool isDemo = gateway.GetService<DemoPlant>() is not null;

    public async Task HandleAsync(HttpContext http, RequestDelegate next)
    {
        try
        {
            var path = http.Request.Path;
            var isOpen = path == Routes.Health || path.StartsWithSegments("/assets");
            var webUser = (isOpen ? null : await FindAsync(http)) ?? (web.Login ? WebUser.Unauthenticated : WebUser.Reader);
            http.Features.Set(webUser);
            await (webUser.MayRead || isOpen || path == Address ? next(http) : ChallengeAsync(http));
        }
        catch (UaException) when (!http.Response.HasStarted)
        {
            var text = RequestLanguage.TextIn(RequestLanguage.Of(http.Request, web), gateway);
            await http.Response.SendAsync(StatusCodes.Status429TooManyRequests, text[Message.Of("Login.Busy")]);
        }
    }

    public async Task LogInAsync(HttpContext http)
    {
        if (await sessions.ReadVerifiedFormAsync(http) is not { } form)
        {
            await pages.ServeAsync(http,
                Form with { Status = StatusCodes.Status400BadRequest, Notice = Message.Of("Login.OldForm") });
            return;
        }

        var (name, back) = (form["name"].ToString().Trim(), form["back"].ToString());
        if (await CheckPasswordAsync(http, name, form["password"].ToString()) is not { } user)
        {
            await pages.ServeAsync(http, Form with { Status = StatusCodes.Status403Forbidden, Notice = Message.Of("Login.Wrong") });
            return;
        }

        await sessions.BeginAsync(http, user);
        Audit("Login", name, Message.Of("Login.Done", name, AddressOf(http)), succeeded: true);

        // Only to a page of our own.
        var isLocal = back is "/" or ['/', not ('/' or '\\'), ..] && back.All(letter => letter is > ' ' and <= '~');
        (http.Response.StatusCode, http.Response.Headers.Location) = (StatusCodes.Status303SeeOther, isLocal ? back : "/");
    }

    /// <summary>
    /// It needs no token, so that it also works from a page that is older than the login. Another site cannot use it, because the
    /// cookie is SameSite and <see cref="RequestGuard"/> checks the origin.
    /// </summary>
    public async Task LogOutAsync(HttpContext http)
    {
        if (sessions.HasCookie(http))
        {
            await sessions.EndAsync(http);
        }

        if (WebUser.Of(http) is { IsLoggedIn: true } webUser)
        {
            Audit("Logout", webUser.Name, Message.Of("Login.LoggedOut", webUser.Name, AddressOf(http)), succeeded: true);
        }

        (http.Response.StatusCode, http.Response.Headers.Location) = (StatusCodes.Status303SeeOther, web.Login ? Address : "/");
    }

    private static string[] Offered(HttpRequest request) =>
        AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out var header)
        && header.Scheme.Equals("Basic", StringComparison.OrdinalIgnoreCase)
        && System.Buffers.Text.Base64.IsValid(header.Parameter)
            ? Encoding.UTF8.GetString(Convert.FromBase64String(header.Parameter ?? "")).Split(':', 2)
            : [];

    private static string AddressOf(HttpContext http) => $"{http.Connection.RemoteIpAddress}";

    private void Audit(string action, string name, Message message, bool succeeded) =>
        gateway.GetRequiredService<ScanEngine>().Events.Audit(GatewayEvent.GatewaySource, action, name, message, succeeded);

    /// <summary>The form and Basic authentication both come here, so every wrong password is in the audit trail.</summary>
    private async Task<Identity?> CheckPasswordAsync(HttpContext http, string name, string password)
    {
        var user = await passwords.UserAsync(http, name, password);
        if (user is null)
        {
            Audit("Login", name, Message.Of("Login.Refused", name, AddressOf(http)), succeeded: false);
        }

        return user;
    }

    private async Task<WebUser?> FindAsync(HttpContext http)
    {
        if (await sessions.FindAsync(http) is var (user, isOpen) && users.StillHolds(user))
        {
            var rank = Enum.Parse<UserRole>($"{user.Role}");
            return new(user.Name, rank) { IsLoggedIn = true, IsStillValid = () => isOpen() && users.StillHolds(user) };
        }

        var reader = web.Login && Offered(http.Request) is [var name, var password]
            ? await CheckPasswordAsync(http, name, password) : null;
        return isDemo ? new("demo", UserRole.Engineer)
            : reader is null ? null
            : WebUser.Reader with { IsStillValid = () => users.StillHolds(reader) };
    }

    /// <summary>A browser that is given no Basic password shows the body, which is the form.</summary>
    private Task ChallengeAsync(HttpContext http)
    {
        // A user whose login has ended wants the form again, and not to be asked for a password that cannot act.
        if (!HttpMethods.IsPost(http.Request.Method) && !sessions.HasCookie(http))
        {
            http.Response.Headers.WWWAuthenticate = "Basic realm=\"OpcGateway\", charset=\"UTF-8\"";
        }

        var notice = sessions.HasCookie(http) ? Message.Of("Login.Ended") : null;
        return http.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal)
            ? pages.ServeAsync(http, Form with { Status = StatusCodes.Status401Unauthorized, Notice = notice })
            : http.Response.SendAsync(StatusCodes.Status401Unauthorized, "Log in as one of the gateway's users.");
    }
}
