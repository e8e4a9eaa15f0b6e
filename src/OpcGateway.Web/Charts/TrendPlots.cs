using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Web.Parts;

namespace OpcGateway.Web.Charts;

/// <summary>A loop's charts against time.</summary>
internal sealed class TrendPlots(LoopView view, Trend trend, PageContext pageContext)
{
    /// <summary>Those that a download has: what the charts show, and the reel's speed.</summary>
    public static readonly Signal[] Signals =
    [
        .. from path in (string[])
            [
                "Outputs.TargetTension", "Inputs.MeasuredTension", "Inputs.LineSpeed", "Inputs.ReelSpeed", "Outputs.Diameter",
                "Outputs.Slip", "Outputs.SetTorque", "Outputs.SetCurrent", "Outputs.HeatDissipation", "Outputs.AllowableDissipation",
                "Outputs.SurfaceTemperature", "Inputs.DancerPosition", "Diagnostics.FeedbackTrim",
            ]
           select LoopSignals.Find(path)!,
    ];

    private readonly TimeSpan offset = pageContext.Local(trend.End(view.Snapshot)).Offset;

    public Plot Tension => view.Snapshot.Inputs.IsSupplied(Input.MeasuredTension)
        ? Draw(
            Message.Of("Label.Tension"), "N", Line("Outputs.TargetTension", Message.Of("Label.Target")),
            Line("Inputs.MeasuredTension", Message.Of("Label.Measured"), TraceStyle.Second))
        : Single("Outputs.TargetTension");

    public Plot Heat => Draw(
        Message.Of("Chart.Heat"), "W", Line("Outputs.HeatDissipation", name: null),
        Line("Outputs.AllowableDissipation", Message.Of("Chart.Allowance"), TraceStyle.Limit));

    public Plot[] All =>
    [
        Tension,
        Single("Inputs.LineSpeed"),
        Single("Outputs.Diameter"),
        .. view.Config.HasDancer ? [Single("Inputs.DancerPosition")] : (Plot[])[],
        .. view.Config.HasDancer || view.Config.HasFeedback ? [Single("Diagnostics.FeedbackTrim")] : (Plot[])[],
        Single("Outputs.Slip"),
        Single("Outputs.SetTorque"),
        Single("Outputs.SetCurrent"),
        Heat,
        Draw(
            Message.Of("Chart.Temperature"), "°C", Line("Outputs.SurfaceTemperature", Message.Of("Label.Surface")),
            Level(Message.Of("Chart.Limit"), view.Config.Device.SurfaceLimit)),
    ];

    private TimeAxis Axis => trend.Axis(view.Snapshot, offset);

    private Plot Single(string path)
    {
        var signal = LoopSignals.Find(path)!;
        return Draw(signal.Title(), signal.Unit.Symbol, Line(path, name: null));
    }

    private Plot Draw(Message title, string unit, params Trace[] traces) => new(title, unit, traces) { Time = Axis };

    private Trace Line(string path, Message? name, TraceStyle style = TraceStyle.Value) =>
        new(name, style, trend.Points(LoopSignals.Find(path)!, view.Snapshot, offset));

    private Trace Level(Message name, double value) => new(name, TraceStyle.Limit, [new(Axis.From, value), new(Axis.Until, value)]);
}
