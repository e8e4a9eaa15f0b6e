using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Access;

/// <summary>Who has sent a request.</summary>
internal sealed record WebUser(string Name, UserRole UserRole)
{
    /// <summary>A user who has not logged in with the form, and may only read.</summary>
    public static readonly WebUser Reader = new("", UserRole.Observer);

    /// <summary>A user who has not logged in, and may not read either.</summary>
    public static readonly WebUser Unauthenticated = Reader with { MayRead = false };

    public bool MayRead { get; private init; } = true;

    public bool IsLoggedIn { get; init; }

    /// <summary>For a long request: false once the user has logged out, or was removed or changed.</summary>
    public Func<bool> IsStillValid { get; init; } = () => true;

    public Writer Writer => Writer.User(Name, UserRole);

    public static WebUser Of(HttpContext http) => http.Features.Get<WebUser>() ?? Unauthenticated;
}
