using System.Diagnostics;
using OpcGateway.Messages;

namespace OpcGateway.Storage.Writing;

/// <summary>
/// The thread that commits. It stores what is due at each tick, and commits at once for a flush. Flushes that wait together share one
/// commit.
/// </summary>
internal sealed class CommitLoop(StoreWriter writer, StoreHealth health) : IDisposable
{
    public static readonly TimeSpan Period = TimeSpan.FromMilliseconds(400);
    public static readonly TimeSpan WriteTimeout = TimeSpan.FromSeconds(3);

    private readonly AutoResetEvent wanted = new(initialState: false);
    private readonly Lock gate = new();
    private TaskCompletionSource<bool>? next;
    private Thread? thread;
    private Timer? watchdog;
    private bool isStopping;

    public void Start()
    {
        watchdog = new Timer(_ => health.Failed(Message.Of("StorageFault.Slow", Quantity.Exact(WriteTimeout.TotalSeconds, "s"))));
        thread = new Thread(Run) { Name = "Storage", IsBackground = true };
        thread.Start();
    }

    public async Task<bool> FlushAsync()
    {
        Task<bool> commit;
        lock (gate)
        {
            if (isStopping || health.IsFailing)
            {
                return false;
            }

            commit = (next ??= new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
            wanted.Set();
        }

        try
        {
            return await commit.WaitAsync(WriteTimeout).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            return false;
        }
    }

    /// <summary>One commit on the calling thread, which must be the only one that commits.</summary>
    public bool Commit(CommitTrigger trigger)
    {
        TaskCompletionSource<bool>? waiting;
        lock (gate)
        {
            (waiting, next) = (next, null);
        }

        watchdog?.Change(WriteTimeout, Timeout.InfiniteTimeSpan);
        var isStored = writer.Commit(trigger);
        watchdog?.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        waiting?.SetResult(isStored);
        return isStored;
    }

    /// <summary>Makes a last commit. It waits only a few seconds for a disk that hangs.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            isStopping = true;
            wanted.Set();
        }

        if (thread?.Join(3 * WriteTimeout) != false)
        {
            writer.Dispose();
            watchdog?.Dispose();
            wanted.Dispose();
        }
    }

    private void Run()
    {
        var sincePeriodic = Stopwatch.StartNew();
        Commit(CommitTrigger.Full);
        for (var isLast = false; !isLast;)
        {
            wanted.WaitOne(Math.Max(0, (int)Math.Ceiling((Period - sincePeriodic.Elapsed).TotalMilliseconds)));
            isLast = Volatile.Read(ref isStopping);
            var isPeriodic = isLast || sincePeriodic.Elapsed >= Period;
            if (isPeriodic)
            {
                sincePeriodic.Restart();
            }

            Commit(isLast ? CommitTrigger.Full : isPeriodic ? CommitTrigger.Periodic : CommitTrigger.Flush);
        }
    }
}
