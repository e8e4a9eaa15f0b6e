using OpcGateway.Messages;
using OxyPlot;

namespace OpcGateway.Web.Charts;

public enum TraceStyle
{
    Value,
    Second,
    Limit,
    Marker,
}

/// <param name="Name">For the legend; null leaves it out.</param>
public sealed record Trace(Message? Name, TraceStyle Style, IReadOnlyList<DataPoint> Points);

/// <summary>The horizontal axis of a trend, in seconds since the year 1 on a clock that keeps the offset of the trend's end.</summary>
/// <param name="Label">Gives what the plant's clocks showed at such a time.</param>
public sealed record TimeAxis(double From, double Until, double Step, Func<double, string> Label);

/// <summary>One small chart, in metric units. Like all that a Razor component takes as a parameter, it has to be public.</summary>
public sealed record Plot(Message Title, string Unit, IReadOnlyList<Trace> Traces)
{
    /// <summary>The title of the horizontal axis.</summary>
    public Message? XTitle { get; init; }

    public string XUnit { get; init; } = "";

    /// <summary>It is drawn in its own units, whichever the dashboard has.</summary>
    public bool KeepsUnits { get; init; }

    /// <summary>The ends of the horizontal axis, where charts side by side must share them.</summary>
    public (double From, double Until)? Span { get; init; }

    /// <summary>In the units of the drawing, whose height is 180.</summary>
    public int Width { get; init; } = 340;

    public TimeAxis? Time { get; init; }
}
