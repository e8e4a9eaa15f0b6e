using System.Collections.Immutable;
using OpcGateway.Messages;

namespace OpcGateway.Runtime.Loops;

/// <summary>Commands on their way to the scan thread. Each is answered once a scan shows its effect.</summary>
internal sealed class CommandQueue
{
    public const int Capacity = 4096;

    private readonly List<LoopCommand> running = [];

    // Not a ConcurrentQueue: its reader spins while a writer is preempted, and a real-time reader on the same core would then never let
    // that writer run.
    private ImmutableQueue<LoopCommand> waiting = [];
    private int count;
    private volatile bool isClosed;

    public Task<CommandResult> Submit(LoopCommand command)
    {
        if (Volatile.Read(ref count) >= Capacity)
        {
            return Task.FromResult(new CommandResult(CommandStatus.Unavailable, Message.Of("Refusal.TooManyCommands", Capacity)));
        }

        Interlocked.Increment(ref count);
        ImmutableInterlocked.Enqueue(ref waiting, command);
        if (isClosed)
        {
            Close();
        }

        return command.Result;
    }

    public void RunWaiting(DateTime now)
    {
        while (running.Count < Capacity && ImmutableInterlocked.TryDequeue(ref waiting, out var command))
        {
            Interlocked.Decrement(ref count);
            command.Scanner.BeginChange();
            command.Run(now);
            running.Add(command);
        }
    }

    public void CompleteRunning()
    {
        foreach (var command in running)
        {
            // A unit that a reload has removed was not scanned.
            command.Scanner.EndChange();
            command.Complete();
        }

        running.Clear();
    }

    public void Close()
    {
        isClosed = true;
        Interlocked.MemoryBarrier();
        while (ImmutableInterlocked.TryDequeue(ref waiting, out var command))
        {
            Interlocked.Decrement(ref count);
            command.Complete();
        }
    }
}
