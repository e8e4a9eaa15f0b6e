using System.Net;
using OpcGateway.Ua.Security;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server;

public sealed record UaServerOptions
{
    public required IPEndPoint EndPoint { get; init; }

    /// <summary>Also the URI of namespace 1, and the one in our certificate.</summary>
    public required string ApplicationUri { get; init; }

    public required BuildInfo Build { get; init; }

    /// <summary>Without it there is no secure endpoint, and no login.</summary>
    public IPeerTrust? Trust { get; init; }

    public IUserDirectory? Users { get; init; }

    /// <summary>Offers an endpoint with policy None.</summary>
    public bool AllowUnsecured { get; init; }

    /// <summary>Offers endpoints that sign without encrypting.</summary>
    public bool AllowSignOnly { get; init; }

    public Role AnonymousRole { get; init; }

    /// <summary>Refuses a number of another type than the node's, even where it converts without loss.</summary>
    public bool StrictTypes { get; init; }

    /// <summary>The languages of texts that have translations. The first is for a session that asks for none of them.</summary>
    public IReadOnlyList<string> Locales { get; init; } = ["en"];

    /// <summary>Called for logins, refusals and audited calls, from any thread. It must not block.</summary>
    public Action<AuditNotice>? Audit { get; init; }
}

/// <param name="Action">One of the constants here, or the name of the method that was called.</param>
/// <param name="Target">The object of a call, or the variable of a write.</param>
public sealed record AuditNotice(string Action, NodeId Target, string User, bool Succeeded)
{
    public const string Login = "Login", CertificateRefused = "CertificateRefused", Write = "Write";

    /// <summary>The arguments of a method call; null for any other action.</summary>
    public Variant[]? Arguments { get; init; }

    /// <summary>Of a call.</summary>
    public StatusCode Result { get; init; }

    /// <summary>Of the client that logged in or was refused. Null where a session was ended.</summary>
    public IPAddress? Address { get; init; }

    /// <summary>Of a login that succeeded.</summary>
    public (Role Role, string Application) Client { get; init; }

    /// <summary>Why a client was refused or its session ended, in English.</summary>
    public string Cause { get; init; } = "";
}
