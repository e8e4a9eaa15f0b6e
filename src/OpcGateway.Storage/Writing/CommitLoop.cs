using System.Diagnostics;

namespace OpcGateway.Storage.Writing;

/// <summary>The thread that commits: periodically, and at once when somebody waits. Those who wait together share a commit.</summary>
internal sealed class CommitLoop(StoreWriter writer, StoreHealth health) : IDisposable
{
    public static readonly TimeSpan Period = TimeSpan.FromMilliseconds(400);
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    private readonly AutoResetEvent _wanted = new(initialState: false);
    private readonly Lock _gate = new();
    private TaskCompletionSource<bool>? _next;
    private Thread? _thread;
    private Timer? _watchdog;
    private bool _isStopping;

    public void Start()
    {
        _watchdog = new Timer(_ => health.Failed($"The disk has taken over {Patience.TotalSeconds} s for one write."));
        _thread = new Thread(Run) { Name = "Storage", IsBackground = true };
        _thread.Start();
    }

    public async Task<bool> FlushAsync()
    {
        Task<bool> commit;
        lock (_gate)
        {
            if (_isStopping || health.IsFailing)
            {
                return false;
            }

            commit = (_next ??= new TaskCompletionSource<bool>(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
            _wanted.Set();
        }

        try
        {
            return await commit.WaitAsync(Patience).ConfigureAwait(false);
        }
        catch (TimeoutException)
        {
            return false;
        }
    }

    /// <summary>One commit on the calling thread, which must be the only one that commits.</summary>
    public bool Commit(bool isPeriodic)
    {
        TaskCompletionSource<bool>? waiting;
        lock (_gate)
        {
            (waiting, _next) = (_next, null);
        }

        _watchdog?.Change(Patience, Timeout.InfiniteTimeSpan);
        var isStored = writer.Commit(isPeriodic);
        _watchdog?.Change(Timeout.InfiniteTimeSpan, Timeout.InfiniteTimeSpan);
        waiting?.SetResult(isStored);
        return isStored;
    }

    /// <summary>Commits once more. A disk that hangs is not waited for beyond a few seconds.</summary>
    public void Dispose()
    {
        lock (_gate)
        {
            _isStopping = true;
            _wanted.Set();
        }

        if (_thread?.Join(3 * Patience) != false)
        {
            writer.Dispose();
            _watchdog?.Dispose();
            _wanted.Dispose();
        }
    }

    private void Run()
    {
        var sincePeriodic = Stopwatch.StartNew();
        Commit(isPeriodic: true);
        for (var isLast = false; !isLast;)
        {
            _wanted.WaitOne(Math.Max(0, (int)Math.Ceiling((Period - sincePeriodic.Elapsed).TotalMilliseconds)));
            isLast = Volatile.Read(ref _isStopping);
            var isPeriodic = isLast || sincePeriodic.Elapsed >= Period;
            if (isPeriodic)
            {
                sincePeriodic.Restart();
            }

            Commit(isPeriodic);
        }
    }
}
