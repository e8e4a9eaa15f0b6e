namespace OpcGateway.Runtime;

/// <summary>Wakes a consumer's own thread after each scan. A consumer that falls behind wakes once, and sees the latest values.</summary>
public sealed class ScanListener : IDisposable
{
    // Left to the finalizer, since the scan thread may still be about to set it.
    private readonly AutoResetEvent scanned = new(initialState: false);
    private readonly Action<ScanListener> remove;
    private volatile bool isClosed;

    internal ScanListener(Action<ScanListener> remove) => this.remove = remove;

    /// <summary>The scan thread asks it, so it must take no lock. While it is false, the consumer is left asleep.</summary>
    public Func<bool>? HasWork { get; set; }

    /// <summary>Blocks until a scan has ended since the last call. False once the listener is disposed, which any thread may do.</summary>
    public bool Wait() => !isClosed && scanned.WaitOne() && !isClosed;

    public void Dispose()
    {
        isClosed = true;
        remove(this);
        scanned.Set();
    }

    internal void Wake()
    {
        if (HasWork?.Invoke() != false)
        {
            scanned.Set();
        }
    }
}
