using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using OpcGateway.Files;
using OpcGateway.Security;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Web.Access;

/// <summary>Checks a password against the gateway's users, and slows down whoever guesses.</summary>
internal sealed class Passwords(Credentials credentials, TimeProvider time, ILogger<Passwords> log)
{
    private const int MaxWaiting = 32, MaxWaitingPerAddress = 4, MaxKnown = 1000;

    private readonly LoginThrottle throttle = new(time);
    private readonly List<IPAddress> waiting = [];

    // Basic authentication sends the password with every request, and checking it is slow on purpose. So a keyed hash of each correct
    // password is cached. The cache is valid for one client address only, because from other addresses it would bypass the throttle.
    private readonly byte[] key = RandomNumberGenerator.GetBytes(32);
    private readonly ConcurrentDictionary<(IPAddress Address, string Name), (byte[] Mark, Identity User)> known = new();

    /// <returns>Null unless it is that of a user who may read.</returns>
    /// <exception cref="UaException">Too many are being checked.</exception>
    public async Task<Identity?> UserAsync(HttpContext http, string name, string password)
    {
        var address = http.Connection.RemoteIpAddress!;
        var user = Recall(address, name, password) ?? await CheckAsync(address, name, password, http.RequestAborted);
        return user is { Role: >= Role.Observer } ? user : null;
    }

    private byte[] Mark(string password) => HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(password));

    private Identity? Recall(IPAddress address, string name, string password)
    {
        if (known.TryGetValue((address, name), out var last) && CryptographicOperations.FixedTimeEquals(last.Mark, Mark(password))
            && credentials.Users.StillHolds(last.User))
        {
            return last.User;
        }

        // One wrong password also removes the cached one for this address.
        known.TryRemove((address, name), out _);
        return null;
    }

    private async Task<Identity?> CheckAsync(IPAddress address, string name, string password, CancellationToken gone)
    {
        lock (waiting)
        {
            if (waiting.Count >= MaxWaiting || waiting.Count(address.Equals) >= MaxWaitingPerAddress)
            {
                throw new UaException(StatusCode.BadServerTooBusy, "Too many logins are waiting.");
            }

            waiting.Add(address);
        }

        try
        {
            // The throttle blocks, so it gets a thread of its own.
            var user = await Task.Factory.StartNew(
                () => throttle.Attempt(
                    address, name, password, () => gone.IsCancellationRequested, () => credentials.Users.ByPassword(name, password)),
                CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
            if (user is null)
            {
                log.LogWarning("The dashboard refused the login of {User} from {Address}", PlainText.Quote(name), address);
                return null;
            }

            if (known.Count >= MaxKnown)
            {
                known.Clear();
            }

            known[(address, name)] = (Mark(password), user);
            return user;
        }
        finally
        {
            lock (waiting)
            {
                waiting.Remove(address);
            }
        }
    }
}
