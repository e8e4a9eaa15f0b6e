namespace OpcGateway.Ua;

/// <summary>
/// Slices work that keeps what it allocates. A collection stops every thread, a PLC's too, for as long as its survivors take to move:
/// about 5 ms a megabyte. So the thread that makes survivors collects them while they are few, and then stands back.
/// </summary>
public static class GcThrottle
{
    private const int SliceBytes = 96 << 10, MostTries = 100;

    [ThreadStatic]
    private static long kept, passed;

    private static long Allocated => GC.GetAllocatedBytesForCurrentThread() - passed;

    /// <summary>What this thread allocates until the scope ends will live on. Scopes may nest.</summary>
    public static Scope Keeping() => new(kept - Allocated, keeps: true);

    /// <summary>What this thread allocates until the scope ends is garbage soon, even within a scope that keeps.</summary>
    public static Scope Passing() => new(Allocated, keeps: false);

    /// <summary>Call it between two operations of a request, outside any scope and with no lock held.</summary>
    public static void Step()
    {
        if (kept > SliceBytes)
        {
            Rest();
        }
    }

    /// <summary>Moves all that lives to the oldest generation, while no client can be kept waiting by it.</summary>
    public static void Settle()
    {
        GC.Collect(1);
        GC.Collect(1);
    }

    private static void Rest()
    {
        kept = 0;

        // If the oldest generation is due as well, that is done in the background. Until it is done, the runtime ignores this request.
        for (var (before, tries) = (GC.CollectionCount(1), 0); GC.CollectionCount(1) == before && tries < MostTries; tries++)
        {
            GC.Collect(1, GCCollectionMode.Forced, blocking: false);

            // Without this the next collection would begin before the threads that this one stopped have had a processor.
            Thread.Sleep(1);
        }
    }

    public readonly ref struct Scope(long start, bool keeps)
    {
        public void Dispose() => (kept, passed) = keeps ? (Allocated + start, passed) : (kept, passed + Allocated - start);
    }
}
