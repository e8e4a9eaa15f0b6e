using OpcGateway.Runtime;

namespace OpcGateway.Model.Loops;

/// <summary>When each of a unit's values last changed. A source timestamp must change only when its value does.</summary>
internal sealed class ChangeTimes(int signals)
{
    // A sequence is odd while its value is being set.
    private readonly (int Sequence, SignalValue Value)[] seen = new (int, SignalValue)[signals];
    private volatile Tuple<string, DateTime>? rollId;

    /// <summary>It never waits. If another thread is updating the same signal, the value keeps its own timestamp.</summary>
    public SignalValue Since(int signal, in SignalValue value)
    {
        ref var last = ref seen[signal];
        var (sequence, known) = (Volatile.Read(ref last.Sequence), last.Value);
        Volatile.ReadBarrier();
        if (sequence % 2 != 0 || sequence != last.Sequence)
        {
            return value;
        }

        if (known.Time != default && known.Quality == value.Quality && known.Value.Equals(value.Value))
        {
            return known;
        }

        if (Interlocked.CompareExchange(ref last.Sequence, sequence + 1, sequence) == sequence)
        {
            last.Value = value;
            Volatile.Write(ref last.Sequence, sequence + 2);
        }

        return value;
    }

    public DateTime RollIdSince(string id, DateTime time) => (rollId is { } last && last.Item1 == id ? last : rollId = new(id, time)).Item2;
}
