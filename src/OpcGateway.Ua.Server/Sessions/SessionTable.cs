using System.Collections.Concurrent;
using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Server.Connections;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>The sessions, their quotas and their timeouts. Guarded by the server's lock, but for <see cref="Admit"/>.</summary>
internal sealed class SessionTable(UaServer server)
{
    private readonly ConcurrentDictionary<NodeId, Session> byToken = [];

    public HashSet<Session> All { get; } = [];

    public Session Get(NodeId token) =>
        byToken.TryGetValue(token, out var session) ? session : throw new UaException(StatusCode.BadSessionIdInvalid);

    /// <summary>The active session that a request on this connection may use.</summary>
    public Session Admit(NodeId token, Connection connection)
    {
        var session = Get(token);
        if (session.Connection != connection)
        {
            throw new UaException(StatusCode.BadSecureChannelIdInvalid);
        }

        if (!session.IsActive)
        {
            lock (server.Gate)
            {
                server.Counters.SessionAbortCount++;
                Close(session, deleteSubscriptions: true);
            }

            throw new UaException(StatusCode.BadSessionNotActivated);
        }

        session.LastRequest = server.Clock.Now;
        return session;
    }

    /// <summary>
    /// Sessions that are not yet activated have their own quota, so that unauthenticated clients cannot use up the others.
    /// </summary>
    public void Add(Session session)
    {
        var own = All.Where(other => other.Connection == session.Connection).ToList();
        var waiting = All.Where(other => !other.IsActive).ToList();
        if (own.Count >= ServerLimits.SessionsPerConnection || waiting.Count >= ServerLimits.Sessions)
        {
            var candidates = own.Count >= ServerLimits.SessionsPerConnection
                ? own.Where(other => !other.IsActive)
                : waiting.GroupBy(other => other.Connection?.Remote.Address).MaxBy(Enumerable.Count)!;
            Evict(candidates);
        }

        byToken[session.Token] = session;
        All.Add(session);
        server.Counters.CumulatedSessionCount++;
    }

    public void Activate(Session session, Connection connection, Identity user)
    {
        if (!session.IsActive && All.Count(other => other.IsActive) >= Quota(ServerLimits.Sessions, user.Role))
        {
            // A PLC that restarts leaves its old sessions behind; they must not lock it out.
            Evict(All.Where(other => other.IsActive && other.Connection is null && other.User.Role <= user.Role));
        }

        server.Backlog.Work();
        if (session.Connection != connection || !session.IsActive)
        {
            Detach(session);
            connection.ActiveSessions++;
            connection.Channel.ReceiveLimit = EncodingLimits.MaxMessageSize;
        }

        (session.Connection, session.User, session.LastRequest) = (connection, user, server.Clock.Now);
        session.Publisher.Subscriptions.ForEach(subscription => subscription.TakeOwner(session));
    }

    /// <summary>How much of a server-wide limit a role may use.</summary>
    public static int Quota(int limit, Role role) => role >= Role.Controller ? limit : (int)(limit * (1 - ServerLimits.ControllerReserve));

    public void Close(Session session, bool deleteSubscriptions)
    {
        byToken.TryRemove(session.Token, out _);
        All.Remove(session);
        session.Publisher.Close(deleteSubscriptions);
        Detach(session);
    }

    public void Detach(Connection connection)
    {
        foreach (var session in All.Where(session => session.Connection == connection).ToList())
        {
            Detach(session);
            if (!session.IsActive)
            {
                // Only the channel that created it could have activated it.
                Close(session, deleteSubscriptions: true);
            }
        }
    }

    public void Expire(double now)
    {
        foreach (var session in All)
        {
            session.Publisher.ExpireRequests(now);
            if (now - session.LastRequest > (session.IsActive ? session.Timeout : Math.Min(session.Timeout, ServerLimits.SessionlessTime)))
            {
                server.Counters.SessionTimeoutCount++;
                server.Log.LogInformation("The session of {Application} ({User}) timed out.", session.Application, session.User.Name);
                Close(session, deleteSubscriptions: false);
            }
        }
    }

    private void Evict(IEnumerable<Session> candidates)
    {
        var oldest = candidates.MinBy(session => session.LastRequest) ?? throw new UaException(StatusCode.BadTooManySessions);
        Close(oldest, deleteSubscriptions: true);
        server.Counters.SessionAbortCount++;
    }

    private static void Detach(Session session)
    {
        if (session is { IsActive: true, Connection: { } connection })
        {
            connection.ActiveSessions--;
        }

        session.Connection = null;
        session.Publisher.DropRequests();
    }
}
