using System.Buffers;
using OpcGateway.Ua.Channel;

namespace OpcGateway.Ua.Server.Connections;

/// <summary>
/// Sends the responses that are made away from the connection's thread, on a thread of its own that starts with the first.
/// When it is full the client has stopped reading, and its connection is closed; its subscriptions keep what it missed.
/// </summary>
internal sealed class SendQueue(Connection connection, ByteBudget budget)
{
    private readonly Queue<Entry> entries = new();
    private Thread? sender;
    private int bytes;
    private bool stopped;

    public bool IsEmpty => Volatile.Read(ref bytes) == 0;

    public void Add(uint requestId, ReadOnlySpan<byte> body)
    {
        lock (entries)
        {
            if (stopped)
            {
                return;
            }

            var borrowed = bytes + body.Length > ServerLimits.OwnResponseBytes ? body.Length : 0;
            if (bytes + body.Length <= ServerLimits.QueuedBytesPerConnection && budget.TryTake(borrowed))
            {
                var copy = ArrayPool<byte>.Shared.Rent(body.Length);
                body.CopyTo(copy);
                entries.Enqueue(new(requestId, copy, body.Length, borrowed));
                bytes += body.Length;
                if (sender is null)
                {
                    sender = new(Run, maxStackSize: 256 << 10) { Name = "OPC UA sender", IsBackground = true };
                    sender.Start();
                }

                Monitor.Pulse(entries);
                return;
            }
        }

        connection.Close("it does not read its responses");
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

            Monitor.Pulse(entries);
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
                connection.Close(null);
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
        bytes -= entry.Length;
        budget.Return(entry.Borrowed);
        ArrayPool<byte>.Shared.Return(entry.Body);
    }

    private readonly record struct Entry(uint RequestId, byte[] Body, int Length, int Borrowed);
}
