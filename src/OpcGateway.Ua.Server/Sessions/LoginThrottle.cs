using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>
/// Slows down password guessing. Each name at each address gets one attempt at a time. After three failures, each further attempt waits
/// twice as long as the last. A password that has already failed is probably a panel with an old password, so it waits separately and
/// delays no other attempt. No account is locked, so an attacker cannot shut out the real user. Calls block.
/// </summary>
public sealed class LoginThrottle(TimeProvider time)
{
    private const int FreeFailures = 3, MaxRecords = 10_000;
    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(250), LongestDelay = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(1), LongestQueue = TimeSpan.FromSeconds(20);
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>A password check is slow on purpose; all of them together get one core.</summary>
    private static readonly SemaphoreSlim Checking = new(1);
    private readonly byte[] key = RandomNumberGenerator.GetBytes(32);

    // Records for each address, for each name at an address, and for each password that failed for that name.
    private readonly Dictionary<(IPAddress Address, string? Name, string? Password), Record> records = [];

    /// <summary>Returns what the check returns; null is a failure. Throws BadServerTooBusy if the queue is long.</summary>
    /// <param name="isGone">Polled while the attempt waits. If the client has disconnected, the attempt is dropped without a check.</param>
    public Identity? Attempt(IPAddress address, string name, string password, Func<bool> isGone, Func<Identity?> check)
    {
        var repeat = (address, Session.Shorten(name), Convert.ToHexString(HMACSHA256.HashData(key, Encoding.UTF8.GetBytes(password))));
        Record? known;
        lock (records)
        {
            known = records.GetValueOrDefault(repeat);
        }

        var record = known ?? RecordOf((address, repeat.Item2, null));
        return InTurn(record.Turn, isGone, () =>
        {
            record.Failures = time.GetElapsedTime(record.LastFailure) > Memory ? 0 : record.Failures;
            while (DelayAfter(record.Failures) - time.GetElapsedTime(record.LastFailure) is { Ticks: > 0 } wait)
            {
                ThrowIf(isGone);
                Task.Delay(wait < PollInterval ? wait : PollInterval, time).Wait();
            }

            // One check of an address at a time, so that trying many names does not hold up the other addresses.
            var user = InTurn(RecordOf((address, null, null)).Turn, isGone, () => InTurn(Checking, isGone, check));
            if (user is null)
            {
                foreach (var failed in known is null ? [record, RecordOf(repeat)] : new[] { record })
                {
                    (failed.Failures, failed.LastFailure) = (failed.Failures + 1, time.GetTimestamp());
                }
            }

            return user;
        });
    }

    private static TimeSpan DelayAfter(int failures) =>
        failures < FreeFailures ? TimeSpan.Zero : FirstDelay * Math.Min(Math.Pow(2, failures - FreeFailures), LongestDelay / FirstDelay);

    private static void ThrowIf(Func<bool> isGone)
    {
        if (isGone())
        {
            throw new UaException(StatusCode.BadServerTooBusy, "The client left before its password was checked.");
        }
    }

    /// <summary>Only the semaphore's asynchronous wait serves its callers in the order of their arrival.</summary>
    private static Identity? InTurn(SemaphoreSlim turn, Func<bool> isGone, Func<Identity?> act)
    {
        using var leave = new CancellationTokenSource();
        var waiting = turn.WaitAsync(LongestQueue, leave.Token);
        while (Task.WaitAny([waiting], PollInterval) < 0)
        {
            if (isGone())
            {
                leave.Cancel();
            }
        }

        var hasTurn = waiting is { IsCompletedSuccessfully: true, Result: true };
        try
        {
            ThrowIf(isGone);
            return hasTurn ? act() : throw new UaException(StatusCode.BadServerTooBusy, "Too many logins are waiting.");
        }
        finally
        {
            if (hasTurn)
            {
                turn.Release();
            }
        }
    }

    private Record RecordOf((IPAddress, string?, string?) who)
    {
        lock (records)
        {
            if (!records.TryGetValue(who, out var record))
            {
                if (records.Count >= MaxRecords)
                {
                    records.Remove(records.MinBy(entry => entry.Value.LastFailure).Key);
                }

                records.Add(who, record = new());
            }

            return record;
        }
    }

    private sealed class Record
    {
        public SemaphoreSlim Turn { get; } = new(1);

        public int Failures { get; set; }

        public long LastFailure { get; set; }
    }
}
