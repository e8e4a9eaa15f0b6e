using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Storage.Recordings;

/// <summary>
/// A loop's state at some of its last scans, from which a recording can start. To save memory, each is kept as the words in which
/// it differs from the next one, after a mask of those words. The newest is compared with zero.
/// </summary>
internal sealed class RecentStates
{
    private static readonly int Words = Unsafe.SizeOf<WholeState>() / sizeof(ulong), MaskWords = (Words + 63) / 64;

    private readonly List<(long Scan, ulong[] Difference)> kept = [];

    /// <summary>The oldest first.</summary>
    public IEnumerable<long> Scans => kept.Select(state => state.Scan);

    /// <param name="needed">States before this scan are dropped, except for the last of them.</param>
    public void Add(long scan, WholeState state, long needed)
    {
        var words = WordsOf(ref state);
        var newest = Pack(words);
        if (kept is [.., var last])
        {
            Toggle(words, last.Difference);
            kept[^1] = (last.Scan, Pack(words));
        }

        kept.Add((scan, newest));
        kept.RemoveRange(0, Math.Max(0, kept.FindLastIndex(each => each.Scan <= needed)));
    }

    public WholeState At(long scan)
    {
        var state = default(WholeState);
        for (var i = kept.Count - 1; i >= 0 && kept[i].Scan >= scan; i--)
        {
            Toggle(WordsOf(ref state), kept[i].Difference);
        }

        return state;
    }

    private static Span<ulong> WordsOf(ref WholeState state) => MemoryMarshal.Cast<WholeState, ulong>(new Span<WholeState>(ref state));

    private static ulong[] Pack(ReadOnlySpan<ulong> words)
    {
        var (packed, length) = (new ulong[MaskWords + words.Length - words.Count(0UL)], MaskWords);
        for (var i = 0; i < words.Length; i++)
        {
            if (words[i] != 0)
            {
                packed[i / 64] |= 1UL << i;
                packed[length++] = words[i];
            }
        }

        return packed;
    }

    private static void Toggle(Span<ulong> words, ulong[] packed)
    {
        for (var (i, next) = (0, MaskWords); i < MaskWords; i++)
        {
            for (var mask = packed[i]; mask != 0; mask &= mask - 1)
            {
                words[(64 * i) + BitOperations.TrailingZeroCount(mask)] ^= packed[next++];
            }
        }
    }
}
