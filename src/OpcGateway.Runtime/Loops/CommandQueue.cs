using System.Collections.Immutable;

namespace OpcGateway.Runtime.Loops;

/// <summary>Commands on their way to the scan thread. Each is answered once a scan shows its effect.</summary>
internal sealed class CommandQueue
{
    public const int Capacity = 4096;

    private readonly List<LoopCommand> _running = [];

    // A ConcurrentQueue makes its reader spin for a writer that has lost its core, which a real-time reader never gives back.
    private ImmutableQueue<LoopCommand> _waiting = [];
    private int _count;
    private volatile bool _isClosed;

    public Task<CommandResult> Submit(LoopCommand command)
    {
        if (Volatile.Read(ref _count) >= Capacity)
        {
            return Task.FromResult(new CommandResult(CommandStatus.Unavailable, $"{Capacity} commands are waiting already."));
        }

        Interlocked.Increment(ref _count);
        ImmutableInterlocked.Enqueue(ref _waiting, command);
        if (_isClosed)
        {
            Close();
        }

        return command.Result;
    }

    public void RunWaiting(DateTime now)
    {
        while (_running.Count < Capacity && ImmutableInterlocked.TryDequeue(ref _waiting, out var command))
        {
            Interlocked.Decrement(ref _count);
            command.Run(now);
            _running.Add(command);
        }
    }

    public void CompleteRunning()
    {
        foreach (var command in _running)
        {
            command.Complete();
        }

        _running.Clear();
    }

    public void Close()
    {
        _isClosed = true;
        Interlocked.MemoryBarrier();
        while (ImmutableInterlocked.TryDequeue(ref _waiting, out var command))
        {
            Interlocked.Decrement(ref _count);
            command.Complete();
        }
    }
}
