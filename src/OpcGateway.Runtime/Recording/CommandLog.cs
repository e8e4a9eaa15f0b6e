using System.Collections.Immutable;
using System.Runtime.CompilerServices;

namespace OpcGateway.Runtime.Recording;

/// <param name="Scan">The first scan that showed its effect.</param>
/// <param name="Command">Null where only the state is kept.</param>
/// <param name="State">The loop after that scan, if a replay cannot work it out.</param>
public sealed record LoggedCommand(long Scan, RecordedCommand? Command, StrongBox<WholeState>? State = null);

/// <summary>A loop's last commands. The scan thread adds to it without waiting, and any thread reads it.</summary>
public sealed class CommandLog
{
    public const int Capacity = 1000;

    private ImmutableQueue<LoggedCommand> entries = [];
    private int count;

    /// <summary>The oldest first.</summary>
    public IEnumerable<LoggedCommand> Entries => Volatile.Read(ref entries);

    /// <summary>No command of a later scan than this one was dropped for lack of room.</summary>
    public long CompleteAfter { get => Volatile.Read(ref field); private set => Volatile.Write(ref field, value); }

    public void ForgetBefore(long scan)
    {
        for (var all = Volatile.Read(ref entries); !all.IsEmpty && all.Peek().Scan < scan; all = Volatile.Read(ref entries))
        {
            if (Interlocked.CompareExchange(ref entries, all.Dequeue(), all) == all)
            {
                Interlocked.Decrement(ref count);
            }
        }
    }

    internal void Add(LoggedCommand entry)
    {
        ImmutableInterlocked.Enqueue(ref entries, entry);
        if (Interlocked.Increment(ref count) > Capacity && ImmutableInterlocked.TryDequeue(ref entries, out var dropped))
        {
            Interlocked.Decrement(ref count);
            CompleteAfter = dropped.Scan;
        }
    }
}
