using OpcGateway.Control;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Loops;

/// <summary>What one scan gave. <paramref name="Version"/> is that of its snapshot.</summary>
public record struct ScanResult(long Version, DateTime Time)
{
    public LoopOutputs Outputs;

    public readonly SignalValue Get(OutputSignal signal) => new(signal.Get(in Outputs), LoopSnapshot.QualityOf(in Outputs, signal), Time);
}

/// <summary>A loop's last results, for a reader that must see every scan although it may be held up for a few. No lock is taken.</summary>
public sealed class RecentScans
{
    public const int Capacity = 32;
    // Pinned, so that no garbage collection spends its pause on moving it.
    private readonly ScanResult[] slots = GC.AllocateArray<ScanResult>(Capacity, pinned: true);
    private long writing;

    /// <summary>For a scan before the latest snapshot. False if it is no longer kept, or never was.</summary>
    public bool TryRead(long version, out ScanResult result)
    {
        result = slots[version % Capacity];
        Volatile.ReadBarrier();
        return result.Version == version && Volatile.Read(ref writing) < version + Capacity;
    }

    internal void Add(in LoopSnapshot snapshot)
    {
        Volatile.Write(ref writing, snapshot.Version);
        Volatile.WriteBarrier();
        ref var slot = ref slots[snapshot.Version % Capacity];
        (slot.Version, slot.Time) = (snapshot.Version, snapshot.Time);
        slot.Outputs = snapshot.Outputs;
    }
}
