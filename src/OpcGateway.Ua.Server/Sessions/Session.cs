using System.Net;
using System.Security.Cryptography;
using OpcGateway.Ua.Channel;
using OpcGateway.Ua.Security;
using OpcGateway.Ua.Server.Connections;
using OpcGateway.Ua.Server.Subscriptions;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>A description of a session for display. <paramref name="Address"/> is null while its connection is lost.</summary>
public sealed record ClientInfo(
    string Name, string Application, IPAddress? Address, Identity User, string Security, DateTime Since, int Subscriptions);

/// <summary>Part 4, 5.7. It outlives its connection until its timeout.</summary>
internal sealed class Session
{
    private const int MaxNameLength = 200;
    private readonly DateTime created;

    public Session(UaServer server, Connection connection, CreateSessionRequest request)
    {
        (Connection, Security, Mode) = (connection, connection.Channel.Security!, connection.Channel.Mode);
        (created, LastRequest) = (server.Clock.Utc, server.Clock.Now);
        Name = Shorten(request.SessionName);
        Application = Shorten(request.ClientDescription.ApplicationName.Text ?? request.ClientDescription.ApplicationUri);
        ApplicationUri = Shorten(request.ClientDescription.ApplicationUri);
        Timeout = request.RequestedSessionTimeout > 0
            ? Math.Clamp(request.RequestedSessionTimeout, ServerLimits.MinSessionTimeout, ServerLimits.MaxSessionTimeout)
            : ServerLimits.SessionlessTime;
        MaxResponseSize = request.MaxResponseMessageSize is 0 or > int.MaxValue ? int.MaxValue : (int)request.MaxResponseMessageSize;
        Locale = server.Options.Locales[0];
        Publisher = new(server, this);
    }

    public NodeId Id { get; } = new(1, Guid.NewGuid());

    /// <summary>The secret that every request carries.</summary>
    public NodeId Token { get; } = new(1, new Guid(RandomNumberGenerator.GetBytes(16)));

    public string Name { get; }

    public string Application { get; }

    public string ApplicationUri { get; }

    /// <summary>The security of the channel that created the session. Any later channel must have the same.</summary>
    public AsymmetricSecurity Security { get; }

    public MessageSecurityMode Mode { get; }

    public double Timeout { get; }

    public int MaxResponseSize { get; }

    public double LastRequest { get; set; }

    public Connection? Connection { get; set; }

    /// <summary>The server's nonce, which is valid for one activation.</summary>
    public byte[] Nonce { get; set; } = SecurityPolicy.NewNonce();

    public Identity User { get; set; } = new("", Role.None);

    /// <summary>One of <see cref="UaServerOptions.Locales"/>.</summary>
    public string Locale { get; set; }

    public bool IsActive => User.Role != Role.None;

    public Publisher Publisher { get; }

    public ContinuationPoints BrowsePoints { get; } = new();

    public ContinuationPoints HistoryPoints { get; } = new();

    /// <summary>
    /// A session's history reads run one at a time, so that each can wait until the client has received the earlier responses.
    /// </summary>
    public SemaphoreSlim HistoryTurn { get; } = new(1);

    public static string Shorten(string? text) => text?[..Math.Min(text.Length, MaxNameLength)] ?? "";

    /// <summary>Ends a long request whose session has been closed, or has left the connection that would take the answer.</summary>
    public void ThrowIfGone(Connection askedOn)
    {
        if (Connection != askedOn)
        {
            throw new UaException(StatusCode.BadSessionClosed);
        }
    }

    public ClientInfo Describe() => new(Name, Application, Connection?.Remote.Address, User,
        Security.Policy.IsNone ? "None" : $"{Security.Policy.Name}, {Mode}", created, Publisher.Subscriptions.Count);
}
