using System.Collections.Concurrent;

namespace OpcGateway.Runtime.Loops;

/// <summary>Commands on their way to the scan thread. Each is answered once a scan shows its effect.</summary>
internal sealed class CommandQueue
{
    public const int Capacity = 4096;

    private readonly ConcurrentQueue<LoopCommand> _waiting = new();
    private readonly List<LoopCommand> _running = [];
    private volatile bool _isClosed;

    public Task<CommandResult> Submit(LoopCommand command)
    {
        if (_waiting.Count >= Capacity)
        {
            return Task.FromResult(new CommandResult(CommandStatus.Unavailable, $"{Capacity} commands are waiting already."));
        }

        _waiting.Enqueue(command);
        if (_isClosed)
        {
            Close();
        }

        return command.Result;
    }

    public void RunWaiting(DateTime now)
    {
        while (_running.Count < Capacity && _waiting.TryDequeue(out var command))
        {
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
        while (_waiting.TryDequeue(out var command))
        {
            command.Complete();
        }
    }
}
