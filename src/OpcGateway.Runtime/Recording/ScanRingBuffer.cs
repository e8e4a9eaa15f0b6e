using OpcGateway.Control;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Timing;

namespace OpcGateway.Runtime.Recording;

/// <summary>
/// A loop's last scans, in a ring of blocks. The scan thread writes it with no lock and no allocation, and any thread reads it.
/// A scan that changed something has a frame of LEB128 numbers: the scans since the last frame, a mask of the channels that
/// changed, and each one's change, zigzagged. A block's first frame counts from zero in all of these, and a block ends where the
/// longest frame would not fit. Recordings store such blocks, so this format is permanent.
/// </summary>
public sealed class ScanRingBuffer
{
    /// <summary>For all the loops together.</summary>
    public const int BudgetBytes = 96 << 20;

    /// <summary>The bits of a frame's mask.</summary>
    public const int MaxChannels = 128;

    /// <summary>Stored recordings are laid out by these two sizes, so they never change.</summary>
    internal const int BlockBytes = 4096, LongestFrame = 340;

    private const int BytesPerScan = 80, SecondsKept = 40, LeastBlocks = 4;

    // The count of scans and the mask take 30 bytes at most.
    private static readonly RecordedChannel[] Channels = 30 + RecordedChannel.All.Sum(channel => channel.LongestChange) <= LongestFrame
        ? RecordedChannel.All
        : throw new InvalidOperationException($"A frame has room for {LongestFrame} bytes.");

    private readonly Memory<byte> ring;
    private readonly long[] codes = new long[Channels.Length];
    private LoopSettings? settings;
    private long postedVersion = -1, frameVersion, written;
    private uint signsOfLife;

    private ScanRingBuffer(Memory<byte> ring) => this.ring = ring;

    internal IEnumerable<Used> WorkingSet => [new(this, 64), new(codes, codes.Length * sizeof(long))];

    /// <summary>The bytes so far. Frames before this place are whole.</summary>
    private long Written => Volatile.Read(ref written);

    /// <summary>The first block that neither this frame nor the next can touch.</summary>
    private long Oldest => Math.Max(0, ((Written + (2 * LongestFrame)) / BlockBytes * BlockBytes) + BlockBytes - ring.Length);

    public RingBufferReader NewReader() => new(ring, Channels.Length);

    /// <summary>Moves one of its readers to the next frame. A reader that was left behind goes on with the oldest that is kept.</summary>
    public bool Advance(RingBufferReader reader)
    {
        while (true)
        {
            reader.SkipTo(Oldest);
            var (start, moved) = (reader.Position, reader.MoveNext(Written));
            Volatile.ReadBarrier();
            if (start >= Oldest)
            {
                return moved;
            }

            reader.Restart(Oldest);
        }
    }

    /// <summary>The blocks that hold the scans from this one on, as far as they are kept.</summary>
    public byte[] CopyFrom(long version)
    {
        var (end, reader) = (Written, NewReader());
        var start = Math.Max(0, end - 1) / BlockBytes * BlockBytes;
        for (; start > Oldest; start -= BlockBytes)
        {
            reader.Restart(start);
            if (reader.MoveNext(end) && reader.Version <= version)
            {
                break;
            }
        }

        var copy = new byte[end - start];
        for (var at = 0; at < copy.Length; at += BlockBytes)
        {
            ring.Slice((int)((start + at) % ring.Length), Math.Min(BlockBytes, copy.Length - at)).CopyTo(copy.AsMemory(at));
        }

        Volatile.ReadBarrier();
        return Oldest - start is > 0 and var overwritten ? copy[(int)Math.Min(overwritten, copy.Length)..] : copy;
    }

    /// <summary>From one untouched array, so that a loop which has no inputs costs no memory.</summary>
    /// <param name="sharing">How many loops share the budget.</param>
    internal static ScanRingBuffer[] Create(int count, int sharing, TimeSpan period)
    {
        var wanted = Math.Min(BytesPerScan * SecondsKept / period.TotalSeconds, (double)BudgetBytes / Math.Max(sharing, 1));
        var size = Math.Max(LeastBlocks, (int)(wanted / BlockBytes)) * BlockBytes;
        var all = GC.AllocateUninitializedArray<byte>(count * size, pinned: true);
        return [.. Enumerable.Range(0, count).Select(i => new ScanRingBuffer(all.AsMemory(i * size, size)))];
    }

    /// <summary>Where the frame goes that would follow this place.</summary>
    internal static long FrameAt(long place) =>
        BlockBytes - (place % BlockBytes) is var room && room < LongestFrame ? place + room : place;

    /// <param name="posted">Changes whenever the inputs or the settings may have.</param>
    internal void Add(in LoopSnapshot scan, double seconds, long posted)
    {
        var frame = new FrameEncoder(codes, stackalloc long[codes.Length]);
        frame.SetOutputs(in scan.Outputs, seconds);
        frame.SetIndirect(IndirectInputs.Of(in scan.Inputs));
        if (posted != postedVersion)
        {
            frame.SetInputs(in scan.Inputs, showsLife: scan.Inputs.SignsOfLife != signsOfLife);
            (postedVersion, signsOfLife) = (posted, scan.Inputs.SignsOfLife);
            if (settings != scan.Settings)
            {
                settings = scan.Settings;
                frame.SetSettings(in scan.Settings);
            }
        }

        if (!frame.HasChanges)
        {
            return;
        }

        var start = FrameAt(written);
        if (start % BlockBytes == 0)
        {
            frameVersion = 0;
            frame.IncludeAll();
        }

        var length = frame.Write(ring.Span[(int)(start % ring.Length)..], scan.Version - frameVersion);
        frameVersion = scan.Version;
        Volatile.Write(ref written, start + length);
    }
}
