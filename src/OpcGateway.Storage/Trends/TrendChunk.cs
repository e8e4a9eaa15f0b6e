using System.Buffers.Binary;
using OpcGateway.Runtime;

namespace OpcGateway.Storage.Trends;

internal readonly record struct TrendValue(byte Code, SignalQuality Quality, double Value);

/// <summary>
/// Consecutive samples of one loop. A chunk is one row, and fits one page of the database. A row for each sample would write a page for
/// each signal in every commit. The chunk is a sequence of frames with rising times. A frame has, in little-endian order, the milliseconds
/// since the first frame (4 bytes) and a count (1). Each value then has its signal's code (1), its quality (1) and a double (8). Bytes
/// never change once they are added, so the writer can store the beginning while more is added.
/// </summary>
internal sealed class TrendChunk(string loop, DateTime first)
{
    public const int MaxBytes = 3960;

    /// <summary>The longest time that a chunk covers. Queries use it to know how far back a chunk can start.</summary>
    public static readonly TimeSpan MaxSpan = TimeSpan.FromMinutes(10);

    private const int HeaderBytes = 5;
    private const int ValueBytes = 10;

    public string Loop => loop;

    public DateTime First { get; } = first;

    /// <summary>Tells apart chunks that cover the same time because the clock was set back.</summary>
    public int Serial { get; private init; } = Random.Shared.Next();

    public DateTime Last { get; private set; } = first;

    public byte[] Bytes { get; } = new byte[MaxBytes];

    public int Length { get; private set; }

    public int Samples { get; private set; }

    /// <summary>How many of the samples are in the database.</summary>
    public int StoredSamples { get; set; }

    /// <summary>How many of the bytes are in the database.</summary>
    public int StoredLength { get; set; }

    public ReadOnlySpan<byte> Unstored => Bytes.AsSpan(StoredLength..Length);

    /// <exception cref="InvalidDataException">The bytes are not a sequence of complete frames.</exception>
    public static TrendChunk Of(string loop, DateTime first, int serial, DateTime last, ReadOnlySpan<byte> frames)
    {
        Read(frames, code: 0, (_, _, _) => { });
        var chunk = new TrendChunk(loop, first) { Serial = serial, Last = last, Length = frames.Length };
        frames.CopyTo(chunk.Bytes);
        return chunk;
    }

    /// <summary>Translates the signal code of each value.</summary>
    public static void Recode(Span<byte> frames, IReadOnlyDictionary<byte, byte> codes)
    {
        Read(frames, code: 0, (_, _, _) => { });
        for (var at = 0; at < frames.Length;)
        {
            var count = frames[at + HeaderBytes - 1];
            for (at += HeaderBytes; count > 0; count--, at += ValueBytes)
            {
                frames[at] = codes.TryGetValue(frames[at], out var code) ? code : throw new InvalidDataException("A trend has no signal.");
            }
        }
    }

    /// <summary>Calls back with each value of one signal and its milliseconds since the first frame.</summary>
    public static void Read(ReadOnlySpan<byte> frames, byte code, Action<int, SignalQuality, double> found)
    {
        while (!frames.IsEmpty)
        {
            var end = HeaderBytes + (frames.Length < HeaderBytes ? 0 : frames[HeaderBytes - 1] * ValueBytes);
            if (end > frames.Length)
            {
                throw new InvalidDataException("A stored trend is cut short.");
            }

            for (var at = HeaderBytes; at < end; at += ValueBytes)
            {
                if (frames[at] == code)
                {
                    var value = BinaryPrimitives.ReadDoubleLittleEndian(frames[(at + 2)..]);
                    found(BinaryPrimitives.ReadInt32LittleEndian(frames), (SignalQuality)frames[at + 1], value);
                    break;
                }
            }

            frames = frames[end..];
        }
    }

    /// <param name="time">In whole milliseconds.</param>
    public bool TryAdd(DateTime time, ReadOnlySpan<TrendValue> values)
    {
        var size = HeaderBytes + (values.Length * ValueBytes);
        if (Length + size > MaxBytes || (Length > 0 && time <= Last) || time - First > MaxSpan)
        {
            return false;
        }

        var frame = Bytes.AsSpan(Length, size);
        BinaryPrimitives.WriteInt32LittleEndian(frame, (int)((time - First).Ticks / TimeSpan.TicksPerMillisecond));
        frame[HeaderBytes - 1] = (byte)values.Length;
        for (var i = 0; i < values.Length; i++)
        {
            var slot = frame[(HeaderBytes + (i * ValueBytes))..];
            (slot[0], slot[1]) = (values[i].Code, (byte)values[i].Quality);
            BinaryPrimitives.WriteDoubleLittleEndian(slot[2..], values[i].Value);
        }

        (Last, Length, Samples) = (time, Length + size, Samples + values.Length);
        return true;
    }
}
