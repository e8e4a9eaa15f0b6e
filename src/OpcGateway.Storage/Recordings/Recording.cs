using OpcGateway.Messages;
using OpcGateway.Runtime.Recording;

namespace OpcGateway.Storage.Recordings;

/// <summary>Stored as JSON, so its names are permanent.</summary>
/// <param name="Cause">The alarms' names, or who asked.</param>
/// <param name="Channels">The channels of the ring buffer, in its order.</param>
/// <param name="State">The loop's retained state near the first scan, from which a replay starts.</param>
public sealed record RecordingHeader(
    string Cause, DateTime End, long FirstScan, long LastScan, string[] Channels, Dictionary<string, double> State)
{
    /// <summary><see cref="Cause"/> as messages. Null in a recording of an earlier release.</summary>
    public ArgumentList? Causes { get; init; }

    /// <summary>In the order of their scans. Null in a recording of an earlier release.</summary>
    public RecordedStep[]? Steps { get; init; }

    internal static Message Describe(string cause, ArgumentList? causes) => causes is null ? Message.Plain(cause) : Message.List(causes);
}

/// <summary>A command before a scan, or the loop's state after it. Stored as JSON, so its names are permanent.</summary>
/// <param name="Command">The text of a <see cref="RecordedCommand"/>.</param>
/// <param name="Whole">The text of a <see cref="WholeState"/>.</param>
/// <param name="Retained">The part of that state which every release can read. The header has it for the start.</param>
public sealed record RecordedStep(long Scan, string? Command, string? Whole, Dictionary<string, double>? Retained);

/// <summary>A loop's scans around one moment.</summary>
/// <param name="Time">The time of the alarm or the request.</param>
/// <param name="Frames">Blocks of its <see cref="ScanRingBuffer"/>.</param>
public sealed record Recording(string Loop, DateTime Time, RecordingHeader Header, byte[] Frames)
{
    // Limits the work that a damaged header can cause. A recording at the shortest scan period has a fortieth of this number.
    private const int MaxScans = 1_500_000;

    public Message Cause => RecordingHeader.Describe(Header.Cause, Header.Causes);

    public RecordedChannel[] Channels =>
        field ??= [.. Header.Channels.Take(ScanRingBuffer.MaxChannels).Select(name => new RecordedChannel(name))];

    /// <summary>That of the header, unless the ring buffer did not reach back so far.</summary>
    public long FirstScan => Math.Max(Math.Max(Header.FirstScan, Header.LastScan - MaxScans), FirstScanIn(Frames, Channels.Length));

    /// <summary>Every scan, in order. Each gives the same array, with a code for each of <see cref="Channels"/>.</summary>
    public IEnumerable<(DateTime Time, long[] Codes)> Scans()
    {
        var place = Array.IndexOf(Channels, new(RecordedChannel.Elapsed));
        TimeSpan Elapsed(long[] codes) => TimeSpan.FromMicroseconds(Math.Clamp(Channels[place].ValueOf(codes[place]) ?? 0, 0, 3.6e9));
        var time = Header.End - TimeSpan.FromTicks(Codes().Sum(codes => Elapsed(codes).Ticks));
        return Codes().Select(codes => (time += Elapsed(codes), codes));
    }

    internal static long FirstScanIn(byte[] frames, int channels) =>
        new RingBufferReader(frames, channels) is var reader && reader.MoveNext(frames.Length) ? reader.Version : long.MaxValue;

    private IEnumerable<long[]> Codes()
    {
        var (reader, codes) = (new RingBufferReader(Frames, Channels.Length), new long[Channels.Length]);
        var hasFrame = reader.MoveNext(Frames.Length);
        for (var scan = FirstScan; scan <= Header.LastScan; scan++)
        {
            for (; hasFrame && reader.Version <= scan; hasFrame = reader.MoveNext(Frames.Length))
            {
                reader.Codes.CopyTo(codes);
            }

            yield return codes;
        }
    }
}
