using System.Diagnostics;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Cycling;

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

    public static double Now => Stopwatch.GetElapsedTime(0).TotalSeconds;

    /// <summary>Why what was read cannot be used; null if it can.</summary>
    public string? ReadingFault() =>
        Fault ?? (!double.IsFinite(Raw) ? $"it holds {Raw}"
            : Raw < map.Min || Raw > map.Max ? $"{Raw:G7} is beyond its min or max"
            : map.Counter is null ? RangeFault(map.FromPlc(Raw))
            : null);

    public string? RangeFault(double value) => map.Signal.Accepts(value) ? null
        : $"{value:G7} is not a value of {map.Signal.Name}, which takes {map.Signal.Min} to {map.Signal.Max}";
}
