using System.Diagnostics;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links.Cycling;

/// <summary>A mapped address, with its value and state on one connection.</summary>
internal sealed class Tag(TagMap map, bool isWritten)
{
    /// <summary>In s: how long a tag that was good may go without a sample or a write before it is bad.</summary>
    private const double LongestMiss = 0.5;

    private bool wasServed;
    private double? missedSince;

    public TagMap Map => map;

    public bool IsWritten => isWritten;

    /// <summary>Null while the tag cannot be used.</summary>
    public PlcType? Type { get; set; }

    /// <summary>The value as the PLC holds it, without scaling.</summary>
    public double Raw { get; set; }

    public bool IsDue { get; set; }

    public string? Fault { get; set; }

    /// <summary>The PLC was busy in this cycle. The tag is not bad, but <see cref="Raw"/> is not new.</summary>
    public bool IsMissed => missedSince is not null && Fault is null;

    /// <summary>When it was read, in seconds of a monotonic clock.</summary>
    public double Time { get; set; }

    public static double Now => Stopwatch.GetElapsedTime(0).TotalSeconds;

    /// <summary>Records that the PLC has accepted the request (no fault), or has refused it.</summary>
    public void Answer(string? fault) => (Fault, wasServed, missedSince) = (fault, fault is null, null);

    /// <summary>Records that the PLC was busy. A good tag becomes bad only if that lasts longer than <see cref="LongestMiss"/>.</summary>
    public void Miss(string fault, double now)
    {
        missedSince ??= now;
        Fault = wasServed && now - missedSince <= LongestMiss ? Fault : fault;
    }

    /// <summary>Returns the reason why the value that was read cannot be used, or null if it can.</summary>
    public string? ReadingFault() =>
        Fault ?? (!double.IsFinite(Raw) ? $"it holds {Raw}"
            : Raw < map.Min || Raw > map.Max ? $"{Raw:G7} is beyond its min or max"
            : map.Counter is null ? RangeFault(map.FromPlc(Raw))
            : null);

    public string? RangeFault(double value) => map.Signal.Accepts(value) ? null
        : $"{value:G7} is not a value of {map.Signal.Name}, which takes {map.Signal.Min} to {map.Signal.Max}";
}
