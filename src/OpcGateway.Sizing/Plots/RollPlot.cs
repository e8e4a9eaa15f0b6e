using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Clutches.Tension;
using OpcGateway.Sizing.Output;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace OpcGateway.Sizing.Plots;

/// <summary>Torque and heat against diameter, with a model's limits.</summary>
public static class RollPlot
{
    public const int Width = 800, Height = 640;
    private const string Torque = "torque";
    private const string Heat = "heat";

    private static readonly OxyColor TorqueColour = OxyColor.FromRgb(0x1f, 0x5f, 0xa8);
    private static readonly OxyColor HeatColour = OxyColor.FromRgb(0xc4, 0x5a, 0x11);
    private static readonly OxyColor LimitColour = OxyColor.FromRgb(0x44, 0x44, 0x44);
    private static readonly double[] Dashed = [5, 3];

    /// <summary>As SVG; null unless the report is of one model at one gear ratio, on a reel with a range of diameters.</summary>
    /// <param name="isDocument">False leaves out the XML prologue, for a plot inside a page.</param>
    public static string? Of(Report report, ShownUnits units, bool isDocument) =>
        report is { Roll: { } duty, Parts: [{ Shown: { Model: { } model } shown }] } && duty.DiameterMin < duty.DiameterMax
            ? Svg(duty with { GearRatio = shown["gearRatio"] ?? 1 }, model, shown.Cooling, units, isDocument)
            : null;

    private static string Svg(TensionDuty duty, DeviceModel model, Cooling? cooling, ShownUnits units, bool isDocument)
    {
        var (length, torque) = (units.For(Measure.Millimetre), units.For(Measure.NewtonMetre));
        var check = TensionCheck.Run(duty, model, cooling).Assessment;
        var roll = TensionCheck.Profile(duty, model, cooling);
        var plot = new PlotModel
        {
            Title = $"{model.Name}, {Words.Label(Words.Key(check.Cooling!.Value)).ToLowerInvariant()} cooling, gear ratio "
                + $"{Words.Number(duty.GearRatio)}"
                + (duty.Count > 1 ? $", each of {duty.Count} units with 20 % added" : "") + $": {check.Verdict}",
            TitleFontSize = 14,
            Background = OxyColors.White,
            DefaultFont = "sans-serif",
            Padding = new OxyThickness(16),
            Axes =
            {
                Grid(new LinearAxis { Position =
                    AxisPosition.Bottom, Title = $"Diameter ({length.Symbol})", MinimumPadding = 0, MaximumPadding = 0 }),
                Grid(new LinearAxis { Key =
                    Torque, Title = $"Torque ({torque.Symbol})", Minimum = 0, MaximumPadding = 0.1, StartPosition = 0.53 }),
                Grid(new LinearAxis { Key = Heat, Title = "Heat (W)", Minimum = 0, MaximumPadding = 0.1, EndPosition = 0.47 }),
            },
            Legends =
            {
                new Legend
                {
                    LegendPlacement = LegendPlacement.Outside,
                    LegendPosition = LegendPosition.BottomCenter,
                    LegendOrientation = LegendOrientation.Horizontal,
                    LegendPadding = 16,
                },
            },
        };

        void Draw(string axis, string? title, OxyColor colour, double[]? dashes, Func<RollPoint, double?> value)
        {
            if (value(roll[0]) is not null)
            {
                var line = new LineSeries { Title = title, YAxisKey = axis, Color = colour, Dashes = dashes };
                var unit = axis == Torque ? torque : Measure.Watt;
                line.Points.AddRange(roll.Select(point => new DataPoint(length.From(point.Diameter), unit.From(value(point)!.Value))));
                plot.Series.Add(line);
            }
        }

        var (most, least, heat) = (Limit(check, "torqueMax"), Limit(check, "torqueMin"), Limit(check, "heat"));
        Draw(Torque, "Torque", TorqueColour, null, point => point.TorqueMax);
        Draw(Torque, duty.Application is Application.Unwinder or Application.ReverseUnwinder ? "In a stop" : "In a ramp", TorqueColour,
            [4, 2, 1, 2], point => point.RampTorque);
        Draw(Torque, "Least torque", TorqueColour, [1, 2], point => duty.TensionMin < duty.TensionMax ? point.TorqueMin : null);
        Draw(Torque, Label("Control range", most), LimitColour, Dashed, _ => most.Allowed);
        Draw(Torque, title: null, LimitColour, Dashed, _ => least.Allowed);
        Draw(Heat, "Heat", HeatColour, null, point => point.Heat);
        Draw(Heat, Label("Allowance", heat), HeatColour, Dashed, point => point.HeatAllowed);
        return SvgExporter.ExportToString(plot, Width, Height, isDocument, new WideTextMeasurer());
    }

    private static Limit Limit(Assessment check, string key) => check.Limits.Single(limit => limit.Key == key);

    private static string Label(string name, Limit limit) => limit.Verdict == Verdict.Unverified ? $"{name} (estimated)" : name;

    private static LinearAxis Grid(LinearAxis axis)
    {
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.AxisTitleDistance) = (LineStyle.Solid, OxyColors.Gainsboro, 12);
        return axis;
    }

    /// <summary>OxyPlot lays text out in Helvetica, and clips it where the viewer's font is wider.</summary>
    private sealed class WideTextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * 1.35, fontWeight);
    }
}
