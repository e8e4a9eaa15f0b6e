using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Charts;

/// <summary>A loop's or a line's charts against time.</summary>
internal sealed class TrendPlots(UnitView view, Trend trend, PageContext pageContext)
{
    /// <summary>What the charts of a loop show, and the reel's speed.</summary>
    private static readonly string[] OfLoopDownload =
    [
        "Outputs.TargetTension", "Inputs.MeasuredTension", "Inputs.LineSpeed", "Inputs.ReelSpeed", "Outputs.Diameter",
        "Outputs.Slip", "Outputs.SetTorque", "Outputs.SetCurrent", "Outputs.HeatDissipation", "Outputs.AllowableDissipation",
        "Outputs.SurfaceTemperature", "Inputs.DancerPosition", "Diagnostics.FeedbackTrim",
    ];

    private static readonly string[] OfLine = ["Inputs.LineSpeed", "Outputs.MaxLineSpeed"];

    private readonly TimeSpan offset = pageContext.Local(trend.End(view.Snapshot)).Offset;

    /// <summary>With the load cell's reading if there is one now, or was one in the period.</summary>
    public Plot Tension => Line("Inputs.MeasuredTension", Message.Of("Label.Measured"), TraceStyle.Second) is var measured
        && (view.Snapshot.Inputs.IsSupplied(Input.MeasuredTension) || measured.Points.Any(point => double.IsFinite(point.Y)))
            ? Draw(Message.Of("Label.Tension"), "N", Line("Outputs.TargetTension", Message.Of("Label.Target")), measured)
            : Single("Outputs.TargetTension");

    public Plot Heat => Draw(
        Message.Of("Chart.Heat"), "W", Line("Outputs.HeatDissipation", name: null),
        Line("Outputs.AllowableDissipation", Message.Of("Chart.Allowance"), TraceStyle.Limit));

    public Plot[] All => view is LoopView loop ? OfLoop(loop.Config) : [.. OfLine.Select(Single)];

    /// <summary>Near a clock change, each label also has its offset from UTC.</summary>
    private TimeAxis Axis
    {
        get
        {
            var (end, length) = (trend.End(view.Snapshot), trend.Period.Length);
            var hasOffsets = pageContext.Local(end - length).Offset != offset
                || pageContext.IsRepeated(end) || pageContext.IsRepeated(end - length);
            string Label(double seconds) => pageContext.Local(DateTime.MinValue.AddSeconds(Math.Round(seconds)) - offset) is var time
                && hasOffsets ? $"{time:HH:mm} {$"{time:zzz}".Replace(":00", "")}" : $"{time:HH:mm}";
            return new(Trend.Seconds(end + offset - length), Trend.Seconds(end + offset), trend.Period.Step.TotalSeconds, Label);
        }
    }

    /// <summary>The signals that a download has.</summary>
    public static Signal[] SignalsOf(SignalSet signals) =>
        [.. (signals == SignalSet.Loop ? OfLoopDownload : OfLine).Select(path => signals.Find(path)!)];

    private Plot[] OfLoop(LoopConfig config) =>
    [
        Tension,
        Single("Inputs.LineSpeed"),
        Single("Outputs.Diameter"),
        .. config.HasDancer ? [Single("Inputs.DancerPosition")] : (Plot[])[],
        .. config.HasDancer || config.HasFeedback ? [Single("Diagnostics.FeedbackTrim")] : (Plot[])[],
        Single("Outputs.Slip"),
        Single("Outputs.SetTorque"),
        Single("Outputs.SetCurrent"),
        Heat,
        Draw(
            Message.Of("Chart.Temperature"), "°C", Line("Outputs.SurfaceTemperature", Message.Of("Label.Surface")),
            Level(Message.Of("Chart.Limit"), config.Device.SurfaceLimit)),
    ];

    private Plot Single(string path)
    {
        var signal = view.Unit.Signals.Find(path)!;
        return Draw(signal.Title(), signal.Unit.Symbol, Line(path, name: null));
    }

    private Plot Draw(Message title, string unit, params Trace[] traces) => new(title, unit, traces) { Time = Axis };

    private Trace Line(string path, Message? name, TraceStyle style = TraceStyle.Value) =>
        new(name, style, trend.Points(view.Unit.Signals.Find(path)!, view.Snapshot, offset));

    private Trace Level(Message name, double value) => new(name, TraceStyle.Limit, [new(Axis.From, value), new(Axis.Until, value)]);
}
