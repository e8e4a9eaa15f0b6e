namespace OpcGateway.Runtime.Recording;

/// <summary>Reads the frames of a <see cref="ScanRingBuffer"/>, or of blocks copied from one. Wrong bytes only give wrong codes.</summary>
public sealed class RingBufferReader(ReadOnlyMemory<byte> ring, int channels)
{
    private readonly long[] codes = new long[channels];

    /// <summary>The scan of the present frame. Its codes hold until the scan of the next.</summary>
    public long Version { get; private set; }

    /// <summary>A bit for each channel that the frame has set.</summary>
    public UInt128 Changed { get; private set; }

    public ReadOnlySpan<long> Codes => codes;

    internal long Position { get; private set; }

    /// <param name="end">How many bytes were written.</param>
    public bool MoveNext(long end)
    {
        var start = ScanRingBuffer.FrameAt(Position);
        if (start >= end)
        {
            return false;
        }

        if (start % ScanRingBuffer.BlockBytes == 0)
        {
            Version = 0;
            Array.Clear(codes);
        }

        var frame = ring.Span[(int)(start % ring.Length)..];
        var length = 0;
        Version += (long)Take(frame, ref length);
        Changed = Take(frame, ref length) & (UInt128.MaxValue >> (ScanRingBuffer.MaxChannels - channels));
        for (var mask = Changed; mask != 0; mask &= mask - 1)
        {
            var change = (ulong)Take(frame, ref length);
            codes[(int)UInt128.TrailingZeroCount(mask)] += (long)(change >> 1) ^ -(long)(change & 1);
        }

        Position = start + Math.Max(length, 1);
        return true;
    }

    internal void Restart(long block) => Position = block;

    internal void SkipTo(long block) => Position = Math.Max(Position, block);

    private static UInt128 Take(ReadOnlySpan<byte> frame, ref int length)
    {
        var number = UInt128.Zero;
        for (var shift = 0; shift < 128 && length < frame.Length; shift += 7)
        {
            number |= (UInt128)(uint)(frame[length] & 0x7F) << shift;
            if (frame[length++] < 0x80)
            {
                break;
            }
        }

        return number;
    }
}
