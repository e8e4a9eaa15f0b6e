using OpcGateway.Clutches;
using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Web.Parts;
using OxyPlot;

namespace OpcGateway.Web.Charts;

/// <summary>A loop's characteristics, each with the point at which it works now.</summary>
internal static class CurvePlots
{
    private const int Steps = 60;

    public static Plot Taper(LoopView view)
    {
        var (config, outputs) = (view.Config, view.Snapshot.Outputs);
        var curve = OverRoll(
            config.Reel.CoreDiameter, config.Reel.MaxDiameter, diameter => RollOutlook.Tension(config, view.Snapshot.Settings, diameter));
        var now = view.IsManual ? [] : Now(view, outputs.Diameter / Si.Millimetre, outputs.TargetTension);
        return new(Message.Of("Chart.Taper"), "N", [new(Message.Of("Label.Tension"), TraceStyle.Value, curve), .. now])
        {
            XTitle = Message.Of("Signal.Diameter"),
            XUnit = "mm",
        };
    }

    public static Plot Torque(LoopView view)
    {
        var (device, outputs) = (view.Config.Device, view.Snapshot.Outputs);
        Trace[] traces =
        [
            new(Message.Of("Chart.Curve"), TraceStyle.Value,
                [.. Between(0, device.RatedCurrent).Select(amps => new DataPoint(amps, device.TorqueAt(amps)))]),
            new(Message.Of("Chart.Rated"), TraceStyle.Limit, [new(0, device.RatedTorque), new(device.RatedCurrent, device.RatedTorque)]),
            .. Now(view, outputs.SetCurrent, outputs.SetTorque),
        ];
        return new(Message.Of("Chart.Torque"), "N·m", traces) { XTitle = Message.Of("Chart.CoilCurrent"), XUnit = "A" };
    }

    public static Plot HeatAhead(LoopView view)
    {
        var (config, outputs) = (view.Config, view.Snapshot.Outputs);
        var end = config.Kind.Growth() > 0 ? config.Reel.MaxDiameter : config.Reel.CoreDiameter;
        (double Heat, double Allowance) At(double diameter) =>
            RollOutlook.Heat(config, view.Snapshot.Settings, view.Snapshot.Inputs, diameter);
        Trace[] traces =
        [
            new(Message.Of("Chart.Heat"), TraceStyle.Value, OverRoll(outputs.Diameter, end, diameter => At(diameter).Heat)),
            new(Message.Of("Chart.Allowance"), TraceStyle.Limit, OverRoll(outputs.Diameter, end, diameter => At(diameter).Allowance)),
            .. Now(view, outputs.Diameter / Si.Millimetre, outputs.HeatDissipation),
        ];
        return new(Message.Of("Chart.RestOfRoll"), "W", traces) { XTitle = Message.Of("Chart.DiameterAtThisSpeed"), XUnit = "mm" };
    }

    private static Trace[] Now(LoopView view, double x, double y) =>
        view.IsWaiting ? [] : [new(Message.Of("Chart.Now"), TraceStyle.Marker, [new(x, y)])];

    private static DataPoint[] OverRoll(double from, double to, Func<double, double> value) =>
        [.. Between(Math.Min(from, to), Math.Max(from, to)).Select(diameter => new DataPoint(diameter / Si.Millimetre, value(diameter)))];

    private static IEnumerable<double> Between(double from, double to) =>
        Enumerable.Range(0, Steps + 1).Select(step => from + ((to - from) * step / Steps));
}
