namespace OpcGateway.Runtime;

/// <summary>Wakes a consumer's own thread after each scan. A consumer that falls behind wakes once, and sees the latest values.</summary>
public sealed class ScanListener : IDisposable
{
    // Left to the finalizer, since the scan thread may still be about to set it.
    private readonly AutoResetEvent _scanned = new(initialState: false);
    private readonly Action<ScanListener> _remove;
    private volatile bool _isClosed;

    internal ScanListener(Action<ScanListener> remove) => _remove = remove;

    /// <summary>Blocks until a scan has ended since the last call. False once the listener is disposed, which any thread may do.</summary>
    public bool Wait() => !_isClosed && _scanned.WaitOne() && !_isClosed;

    public void Dispose()
    {
        _isClosed = true;
        _remove(this);
        _scanned.Set();
    }

    internal void Wake() => _scanned.Set();
}
