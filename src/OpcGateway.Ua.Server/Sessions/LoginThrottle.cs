using System.Net;

namespace OpcGateway.Ua.Server.Sessions;

/// <summary>
/// Slows down guessing. An address gets one attempt at a time, and after three failures each next one waits, twice as long
/// each time. Nobody is locked out, so a guesser cannot shut out the real user. Calls block.
/// </summary>
public sealed class LoginThrottle(TimeProvider time)
{
    private const int FreeFailures = 3, MaxAddresses = 10_000;
    private static readonly TimeSpan FirstDelay = TimeSpan.FromMilliseconds(250), LongestDelay = TimeSpan.FromSeconds(4);
    private static readonly TimeSpan Memory = TimeSpan.FromMinutes(1), LongestQueue = TimeSpan.FromSeconds(20);

    /// <summary>A password check is slow on purpose; all of them together get one core.</summary>
    private static readonly SemaphoreSlim Checking = new(1);
    private readonly Dictionary<IPAddress, Record> records = [];

    /// <summary>Returns what the check returns; null is a failure. Throws BadServerTooBusy if the address has a long queue.</summary>
    public Identity? Attempt(IPAddress address, Func<Identity?> check)
    {
        var record = RecordOf(address);
        if (!record.Turn.TryEnter(LongestQueue))
        {
            throw new UaException(StatusCode.BadServerTooBusy, "Too many logins from this address are waiting.");
        }

        try
        {
            var since = time.GetElapsedTime(record.LastFailure);
            record.Failures = since > Memory ? 0 : record.Failures;
            if (DelayAfter(record.Failures) - since is { Ticks: > 0 } wait)
            {
                Task.Delay(wait, time).Wait();
            }

            var user = Check(check);
            if (user is null)
            {
                (record.Failures, record.LastFailure) = (record.Failures + 1, time.GetTimestamp());
            }

            return user;
        }
        finally
        {
            record.Turn.Exit();
        }
    }

    private static TimeSpan DelayAfter(int failures) =>
        failures < FreeFailures ? TimeSpan.Zero : FirstDelay * Math.Min(Math.Pow(2, failures - FreeFailures), LongestDelay / FirstDelay);

    private static Identity? Check(Func<Identity?> check)
    {
        Checking.Wait();
        try
        {
            return check();
        }
        finally
        {
            Checking.Release();
        }
    }

    private Record RecordOf(IPAddress address)
    {
        lock (records)
        {
            if (!records.TryGetValue(address, out var record))
            {
                if (records.Count >= MaxAddresses)
                {
                    records.Remove(records.MinBy(entry => entry.Value.LastFailure).Key);
                }

                records.Add(address, record = new());
            }

            return record;
        }
    }

    private sealed class Record
    {
        public Lock Turn { get; } = new();

        public int Failures { get; set; }

        public long LastFailure { get; set; }
    }
}
