using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace OpcGateway.Runtime.Timing;

/// <summary>An object that every scan uses, and about how many of its bytes.</summary>
internal sealed record Used(object Target, int Bytes);

/// <summary>
/// Has the processor fetch the objects of the next loop while the present one is scanned. A thousand loops do not stay in the caches
/// between two scans, and waiting for their objects one after the other would take longer than the control itself.
/// </summary>
internal sealed class Prefetcher
{
    private const int CacheLine = 64;

    /// <summary>The processor drops requests that come too many at once. This many bytes of each object are about half of them.</summary>
    private const int FirstPart = 2560;

    private readonly (object Target, int Bytes)[] objects;
    private readonly int[] starts;

    public Prefetcher(IReadOnlyList<Used[]> workingSets)
    {
        objects = Array.ConvertAll([.. workingSets.SelectMany(set => set)], used => (used.Target, used.Bytes));
        starts = new int[workingSets.Count + 1];
        for (var i = 0; i < workingSets.Count; i++)
        {
            starts[i + 1] = starts[i] + workingSets[i].Length;
        }
    }

    public void FetchFirstPart(int loop) => Fetch(loop, 0, FirstPart);

    public void FetchRest(int loop) => Fetch(loop, FirstPart, int.MaxValue);

    /// <summary>It is only a hint to the processor, so it does no harm if an object has moved or is shorter.</summary>
    private unsafe void Fetch(int loop, int from, int to)
    {
        if (Sse.IsSupported && loop + 1 < starts.Length)
        {
            foreach (ref var each in objects.AsSpan(starts[loop]..starts[loop + 1]))
            {
                var start = Unsafe.As<object, nint>(ref each.Target);
                for (var (line, end) = ((start + from) & -CacheLine, start + Math.Min(each.Bytes, to)); line < end; line += CacheLine)
                {
                    Sse.Prefetch0((void*)line);
                }
            }
        }
    }
}
