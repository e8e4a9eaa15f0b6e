using System.Runtime.CompilerServices;

namespace OpcGateway.Runtime;

/// <summary>
/// A value that one writer at a time publishes and any thread copies consistently, with no lock and no allocation. It is a sequence lock
/// over two slots. The writer fills the slot that is not current, so a preempted writer blocks no reader. A reader repeats its copy only if
/// the writer has begun to fill that slot again.
/// </summary>
internal sealed class SequenceLock<T>
    where T : struct
{
    // Twice the version, plus one while the next is being written.
    private long sequence;
    private InlineArray2<T> slots;

    public SequenceLock(T initial) => slots[0] = slots[1] = initial;

    public long Version => Volatile.Read(ref sequence) >> 1;

    public void Write(in T value)
    {
        BeginWrite() = value;
        EndWrite();
    }

    /// <summary>For filling a large value in place. The slot holds an older value.</summary>
    public ref T BeginWrite()
    {
        Volatile.Write(ref sequence, sequence + 1);
        Volatile.WriteBarrier();
        return ref slots[(int)((sequence >> 1) + 1) & 1];
    }

    public void EndWrite() => Volatile.Write(ref sequence, sequence + 1);

    /// <summary>Copies the current value, unless the writer overtakes the copy.</summary>
    public bool TryRead(out T value, out long version)
    {
        value = Peek(out version);
        return IsConsistent(version);
    }

    /// <summary>For copying a part of a large value. The copy counts only if <see cref="IsConsistent"/> says so afterwards.</summary>
    public ref readonly T Peek(out long version) => ref slots[(int)(version = Version) & 1];

    public bool IsConsistent(long version)
    {
        Volatile.ReadBarrier();
        return Volatile.Read(ref sequence) <= (version + 1) << 1;
    }

    public void Read(out T value)
    {
        while (!TryRead(out value, out _))
        {
            Thread.SpinWait(1);
        }
    }
}
