using System.Net.Sockets;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua;

namespace OpcGateway.Links.Cycling;

/// <summary>
/// One connection to a PLC. Calls block. What is wrong with one tag goes into its <see cref="Tag.Fault"/>; what ends the
/// connection is thrown.
/// </summary>
internal interface IPlc : IDisposable
{
    /// <summary>Before each cycle, with all the link's tags: gives a type to each that has none, or says why it cannot.</summary>
    void Prepare(Tag[] tags);

    /// <summary>Reads the tags that have a type.</summary>
    void Read(Tag[] tags);

    /// <summary>Writes the tags that are due.</summary>
    void Write(Tag[] tags);

    static bool IsLoss(Exception error) =>
        error is IOException or SocketException or UaException or OperationCanceledException or UnauthorizedAccessException;
}

/// <summary>A mapped address, and what has become of it on one connection.</summary>
internal sealed class Tag(TagMap map, bool isWritten)
{
    public TagMap Map => map;

    public bool IsWritten => isWritten;

    /// <summary>Null while the tag cannot be used.</summary>
    public PlcType? Type { get; set; }

    /// <summary>In the PLC's numbers.</summary>
    public double Raw { get; set; }

    public bool IsDue { get; set; }

    public string? Fault { get; set; }

    /// <summary>When it was read, in seconds of a monotonic clock.</summary>
    public double Time { get; set; }

    public static double Now => System.Diagnostics.Stopwatch.GetElapsedTime(0).TotalSeconds;

    /// <summary>Why what was read cannot be used; null if it can.</summary>
    public string? ReadingFault() =>
        Fault ?? (!double.IsFinite(Raw) ? $"it holds {Raw}"
            : Raw < map.Min || Raw > map.Max ? $"{Raw:G7} is beyond its min or max"
            : map.Counter is null ? RangeFault(map.FromPlc(Raw))
            : null);

    public string? RangeFault(double value) => map.Signal.Accepts(value) ? null
        : $"{value:G7} is not a value of {map.Signal.Name}, which takes {map.Signal.Min} to {map.Signal.Max} {map.Signal.Unit.Symbol}".TrimEnd();
}
