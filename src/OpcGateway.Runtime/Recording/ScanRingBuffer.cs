using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;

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

    private static readonly RecordedChannel[] Channels = RecordedChannel.All;
    private static readonly (int Place, InputSignal Signal)[] Inputs = PlacesOf<InputSignal>();
    private static readonly (int Place, SettingSignal Signal)[] Settings = PlacesOf<SettingSignal>();
    private static readonly (int Place, OutputSignal Signal)[] Outputs = PlacesOf<OutputSignal>();
    private static readonly int LifePlace = Array.IndexOf(Channels, new(RecordedChannel.Life));
    private static readonly int ElapsedPlace = Array.IndexOf(Channels, new(RecordedChannel.Elapsed));

    private readonly Memory<byte> ring;
    private readonly long[] codes = new long[Channels.Length];
    private LoopSettings? settings;
    private long postedVersion = -1, frameVersion, written;
    private uint signsOfLife;

    private ScanRingBuffer(Memory<byte> ring) => this.ring = ring;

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
        Span<long> now = stackalloc long[codes.Length];
        codes.CopyTo(now);
        now[ElapsedPlace] = RecordedChannel.First + (long)Math.Round(Math.Min(seconds, 3600) * 1e6);
        if (posted != postedVersion)
        {
            postedVersion = posted;
            NotePosted(in scan, now);
        }

        var isWaiting = scan.Outputs.Quality == SetpointQuality.Waiting;
        foreach (var (place, signal) in Outputs)
        {
            now[place] = isWaiting && signal.IsSetpoint ? RecordedChannel.None : Channels[place].CodeOf(signal.Get(in scan.Outputs));
        }

        if (!now.SequenceEqual(codes))
        {
            Write(scan.Version, now);
        }
    }

    private static (int, T)[] PlacesOf<T>()
        where T : Signal => 30 + Channels.Sum(channel => channel.LongestChange) <= LongestFrame
        ? [.. Channels.Index().Where(each => each.Item.Signal is T).Select(each => (each.Index, (T)each.Item.Signal!))]
        : throw new InvalidOperationException($"A frame has room for {LongestFrame} bytes.");

    private static void Put(Span<byte> frame, ref int length, UInt128 number)
    {
        for (; number >= 0x80; number >>= 7)
        {
            frame[length++] = (byte)(number | 0x80);
        }

        frame[length++] = (byte)number;
    }

    private void NotePosted(in LoopSnapshot scan, Span<long> now)
    {
        ref readonly var inputs = ref scan.Inputs;
        if (inputs.SignsOfLife != signsOfLife && !inputs.IsBad(Input.LineSpeed) && !inputs.IsBad(Input.Run))
        {
            now[LifePlace] = (now[LifePlace] + 1) & uint.MaxValue;
        }

        signsOfLife = inputs.SignsOfLife;
        foreach (var (place, signal) in Inputs)
        {
            now[place] = inputs.IsGood(signal.Id) ? Channels[place].CodeOf(signal.Get(in inputs))
                : inputs.IsBad(signal.Id) ? RecordedChannel.Bad
                : RecordedChannel.None;
        }

        if (settings != scan.Settings)
        {
            settings = scan.Settings;
            foreach (var (place, signal) in Settings)
            {
                now[place] = Channels[place].CodeOf(signal.Get(in scan.Settings));
            }
        }
    }

    private void Write(long version, ReadOnlySpan<long> now)
    {
        var start = FrameAt(written);
        if (start % BlockBytes == 0)
        {
            frameVersion = 0;
            Array.Clear(codes);
        }

        var (mask, length) = (UInt128.Zero, 0);
        for (var i = 0; i < now.Length; i++)
        {
            if (now[i] != codes[i])
            {
                mask |= UInt128.One << i;
            }
        }

        var frame = ring.Span[(int)(start % ring.Length)..];
        Put(frame, ref length, (ulong)(version - frameVersion));
        Put(frame, ref length, mask);
        for (; mask != 0; mask &= mask - 1)
        {
            var place = (int)UInt128.TrailingZeroCount(mask);
            var change = now[place] - codes[place];
            Put(frame, ref length, (ulong)((change << 1) ^ (change >> 63)));
            codes[place] = now[place];
        }

        frameVersion = version;
        Volatile.Write(ref written, start + length);
    }
}
