using System.Buffers;
using OpcGateway.Ua.Channel;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>
/// Sends the responses that other threads produce. It has its own thread, which starts with the first response. A slow client is not
/// disconnected. Instead, the producers wait until it has received the earlier responses.
/// </summary>
internal sealed class SendQueue(Connection connection, ByteBudget budget)
{
    /// <summary>A response up to this size is never refused: it may be the result of a write.</summary>
    private const int SmallBytes = 4 << 10;
    private readonly Queue<Entry> entries = new();
    private Thread? sender;
    private TaskCompletionSource? drained;
    private int bytes, largeBytes;
    private bool stopped;

    public bool IsEmpty => Volatile.Read(ref bytes) == 0;

    /// <summary>Large responses do not count, so that a download of history does not starve the client's subscriptions.</summary>
    public bool TakesNotifications => Volatile.Read(ref bytes) - Volatile.Read(ref largeBytes) < ServerLimits.PublishBytes;

    /// <summary>Queues a fault, or a Publish response while <see cref="TakesNotifications"/>. It never waits.</summary>
    public void Add(uint requestId, ReadOnlySpan<byte> body) => Add(requestId, body, borrowed: 0);

    /// <summary>Queues a response of any size, unless the unsent responses of all clients have used up the server's budget.</summary>
    public bool TryAddLarge(uint requestId, ReadOnlySpan<byte> body)
    {
        var borrowed = Volatile.Read(ref bytes) + body.Length > ServerLimits.OwnResponseBytes && body.Length > SmallBytes ? body.Length : 0;
        var isGranted = budget.TryTake(borrowed);
        if (isGranted)
        {
            Add(requestId, body, borrowed);
        }

        return isGranted;
    }

    /// <summary>Completes when no large response is left unsent.</summary>
    public Task Drained()
    {
        lock (entries)
        {
            return largeBytes == 0 ? Task.CompletedTask : (drained ??= new(TaskCreationOptions.RunContinuationsAsynchronously)).Task;
        }
    }

    /// <summary>Blocks the connection's thread while the queue is full, so that it reads no further request.</summary>
    public void WaitWhileFull()
    {
        if (Volatile.Read(ref bytes) > ServerLimits.QueuedBytesPerConnection)
        {
            lock (entries)
            {
                while (bytes > ServerLimits.QueuedBytesPerConnection && !stopped)
                {
                    Monitor.Wait(entries);
                }
            }
        }
    }

    public void Stop()
    {
        lock (entries)
        {
            stopped = true;
            while (entries.TryDequeue(out var entry))
            {
                Release(entry);
            }

            Monitor.PulseAll(entries);
        }
    }

    private void Add(uint requestId, ReadOnlySpan<byte> body, int borrowed)
    {
        var copy = ArrayPool<byte>.Shared.Rent(body.Length);
        body.CopyTo(copy);
        var entry = new Entry(requestId, copy, body.Length, borrowed);
        lock (entries)
        {
            (bytes, largeBytes) = (bytes + body.Length, largeBytes + borrowed);
            if (stopped)
            {
                Release(entry);
                return;
            }

            entries.Enqueue(entry);
            if (sender is null)
            {
                sender = new(Run, maxStackSize: 256 << 10) { Name = "OPC UA sender", IsBackground = true };
                sender.Start();
            }

            Monitor.PulseAll(entries);
        }
    }

    private void Run()
    {
        while (Next() is { } entry)
        {
            try
            {
                connection.Channel.Send(MessageType.Message, entry.RequestId, entry.Body.AsSpan(0, entry.Length));
            }
            catch (Exception error) when (error is IOException or ObjectDisposedException)
            {
                connection.CloseAfter(error);
            }

            lock (entries)
            {
                Release(entry);
            }
        }
    }

    private Entry? Next()
    {
        lock (entries)
        {
            while (entries.Count == 0 && !stopped)
            {
                Monitor.Wait(entries);
            }

            return stopped ? null : entries.Dequeue();
        }
    }

    private void Release(Entry entry)
    {
        (bytes, largeBytes) = (bytes - entry.Length, largeBytes - entry.Borrowed);
        budget.Return(entry.Borrowed);
        ArrayPool<byte>.Shared.Return(entry.Body);
        Monitor.PulseAll(entries);
        if (largeBytes == 0)
        {
            drained?.SetResult();
            drained = null;
        }
    }

    private readonly record struct Entry(uint RequestId, byte[] Body, int Length, int Borrowed);
}
