using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Security;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>Ends the sessions whose certificate is no longer trusted or whose user was removed or changed, within a second.</summary>
internal sealed class AccessRecheck : IDisposable
{
    private static readonly TimeSpan Period = TimeSpan.FromSeconds(1);
    private readonly UaServer server;
    private readonly ITimer timer;
    private readonly Lock reviewing = new();
    private (int?, int?) reviewed;
    private HashSet<Session> seen = [];
    private bool checkAgain;

    public AccessRecheck(UaServer server)
    {
        this.server = server;
        timer = server.Clock.Provider.CreateTimer(_ => Run(), null, Period, Period);
    }

    public void Dispose() => timer.Dispose();

    private void Run()
    {
        lock (reviewing)
        {
            try
            {
                // All sessions are checked twice after each change, to include a login that was in progress during the first check.
                var revision = (server.Options.Trust?.Revision, server.Options.Users?.Revision);
                var checksAll = revision != reviewed || checkAgain;
                (checkAgain, reviewed) = (revision != reviewed, revision);
                Check(checksAll);
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                server.Log.LogWarning("The certificates and users could not be read: {Cause}", error.Message);
            }
        }
    }

    /// <summary>
    /// A new session is always checked. If a certificate was trusted and removed between two checks, the revision is unchanged.
    /// </summary>
    private void Check(bool all)
    {
        HashSet<Session> sessions;
        lock (server.Gate)
        {
            sessions = [.. server.Sessions.All];
        }

        foreach (var session in sessions.Where(session => all || !seen.Contains(session)))
        {
            if (ReasonToClose(session) is { } cause)
            {
                var name = session.User.Name;
                server.Audit(new(AuditNotice.Login, default, name, Succeeded: false) { Cause = cause });
                lock (server.Gate)
                {
                    var connection = session.Connection;
                    server.Sessions.Close(session, deleteSubscriptions: true);
                    connection?.Close(null);
                }
            }
        }

        seen = sessions;
    }

    private string? ReasonToClose(Session session)
    {
        try
        {
            if (session.Security.PeerChain is { } chain)
            {
                server.Options.Trust!.Validate(chain, PeerRole.Client).Dispose();
            }
        }
        catch (UaException refusal)
        {
            return refusal.Message;
        }

        var user = session.User;
        var holds = user.Credential == "" || server.Options.Users!.StillHolds(user);
        return holds ? null : "The user was removed or changed, or its certificate is no longer valid.";
    }
}
