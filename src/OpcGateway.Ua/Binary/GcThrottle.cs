namespace OpcGateway.Ua;

/// <summary>
/// Divides work that creates long-lived objects into slices. A garbage collection stops every thread, including those that serve PLCs, for
/// about 5 ms per megabyte of surviving objects. So the thread that creates such objects starts a collection while they are still few, and
/// then pauses.
/// </summary>
public static class GcThrottle
{
    private const int SliceBytes = 512 << 10, MostTries = 100;

    [ThreadStatic]
    private static long longLivedBytes, shortLivedBytes;

    private static long Allocated => GC.GetAllocatedBytesForCurrentThread() - shortLivedBytes;

    /// <summary>Counts what this thread allocates within the scope as long-lived. Scopes may nest.</summary>
    public static Scope LongLived() => new(longLivedBytes - Allocated, isLongLived: true);

    /// <summary>Counts what this thread allocates within the scope as short-lived, even inside a long-lived scope.</summary>
    public static Scope ShortLived() => new(Allocated, isLongLived: false);

    /// <summary>Call it between two operations of a request, outside any scope and with no lock held.</summary>
    public static void Step()
    {
        if (longLivedBytes > SliceBytes)
        {
            CollectAndPause();
        }
    }

    /// <summary>Moves all live objects to the oldest generation. Call it while no client can be delayed by the pause.</summary>
    public static void PromoteSurvivors()
    {
        GC.Collect(1);
        GC.Collect(1);
    }

    private static void CollectAndPause()
    {
        longLivedBytes = 0;

        // If the oldest generation is due as well, that is done in the background. Until it is done, the runtime ignores this request.
        for (var (before, tries) = (GC.CollectionCount(1), 0); GC.CollectionCount(1) == before && tries < MostTries; tries++)
        {
            GC.Collect(1, GCCollectionMode.Forced, blocking: false);

            // The pause lets the threads that this collection stopped run before the next collection begins.
            Thread.Sleep(1);
        }
    }

    public readonly ref struct Scope(long start, bool isLongLived)
    {
        public void Dispose() => (longLivedBytes, shortLivedBytes) = isLongLived
            ? (Allocated + start, shortLivedBytes)
            : (longLivedBytes, shortLivedBytes + Allocated - start);
    }
}
