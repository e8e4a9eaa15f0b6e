using OpcGateway.Control;
using OpcGateway.Control.Signals;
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
                "Outputs.SurfaceTemperature", "Inputs.DancerPosition",
            ]
           select LoopSignals.Find(path)!,
    ];

    private readonly TimeSpan offset = pageContext.Local(trend.End(view.Snapshot)).Offset;

    public Plot Tension => view.Snapshot.Inputs.IsSupplied(Input.MeasuredTension)
        ? Draw("Tension", "N", Line("Outputs.TargetTension", "Target"), Line("Inputs.MeasuredTension", "Measured", TraceStyle.Second))
        : Single("Target tension", "Outputs.TargetTension");

    public Plot Heat =>
        Draw("Heat", "W", Line("Outputs.HeatDissipation", name: null), Line("Outputs.AllowableDissipation", "Allowance", TraceStyle.Limit));

    public Plot[] All =>
    [
        Tension,
        Single("Line speed", "Inputs.LineSpeed"),
        Single("Diameter", "Outputs.Diameter"),
        .. view.Config.HasDancer ? [Single("Dancer", "Inputs.DancerPosition")] : (Plot[])[],
        Single("Slip", "Outputs.Slip"),
        Single("Set torque", "Outputs.SetTorque"),
        Single("Set current", "Outputs.SetCurrent"),
        Heat,
        Draw("Temperature", "°C", Line("Outputs.SurfaceTemperature", "Surface"), Level("Limit", view.Config.Device.SurfaceLimit)),
    ];

    private TimeAxis Axis => trend.Axis(view.Snapshot, offset);

    private Plot Single(string title, string path) => Draw(title, LoopSignals.Find(path)!.Unit.Symbol, Line(path, name: null));

    private Plot Draw(string title, string unit, params Trace[] traces) => pageContext.Units.Show(new(title, unit, traces) { Time = Axis });

    private Trace Line(string path, string? name, TraceStyle style = TraceStyle.Value) =>
        new(name, style, trend.Points(LoopSignals.Find(path)!, view.Snapshot, offset));

    private Trace Level(string name, double value) => new(name, TraceStyle.Limit, [new(Axis.From, value), new(Axis.Until, value)]);
}
