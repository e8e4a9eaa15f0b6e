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
        Volatile.Write(ref sequence, sequence + 1);
        Volatile.WriteBarrier();
        slots[(int)((sequence >> 1) + 1) & 1] = value;
        Volatile.Write(ref sequence, sequence + 1);
    }

    /// <summary>Copies the current value, unless the writer overtakes the copy.</summary>
    public bool TryRead(out T value, out long version)
    {
        value = slots[(int)(version = Version) & 1];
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
