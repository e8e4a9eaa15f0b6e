using System.Xml.Linq;
using OpcGateway.Web.Localization;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace OpcGateway.Web.Charts;

/// <summary>Draws a plot as SVG that can stand in a page under its content security policy.</summary>
internal static class PlotSvg
{
    private const int Height = 180;

    // The legend's marks in dashboard.css have the same colours.
    private static readonly OxyColor Ink = OxyColor.Parse("#27496d"), Soft = OxyColor.Parse("#7f9ab5"), Grey = OxyColor.Parse("#59626c");
    private static readonly OxyColor Grid = OxyColor.Parse("#e1e4e8");

    public static string Draw(Plot plot, PageText text)
    {
        var model = new PlotModel
        {
            DefaultFont = null,
            DefaultFontSize = 11,
            TextColor = Grey,
            Padding = new OxyThickness(0),
            PlotMargins = new OxyThickness(42, 8, 18, plot.XTitle is null ? 22 : 40),
            PlotAreaBorderThickness = new OxyThickness(0, 0, 0, 1),
            PlotAreaBorderColor = Grey,
            Axes = { Plain(Horizontal(plot, text), text), Plain(Vertical(plot), text) },
        };
        foreach (var trace in plot.Traces.OrderBy(trace => trace.Style is TraceStyle.Value or TraceStyle.Marker))
        {
            var line = Line(trace.Style);
            line.Points.AddRange(trace.Points);
            model.Series.Add(line);
        }

        return ForPage(SvgExporter.ExportToString(model, plot.Width, Height, isDocument: false), plot.Width);
    }

    private static LinearAxis Horizontal(Plot plot, PageText text) => plot.Time is { } time
        ? new()
        {
            Position = AxisPosition.Bottom,
            Minimum = time.From,
            Maximum = time.Until,
            MajorStep = time.Step,
            MinorStep = time.Step,
            LabelFormatter = time.Label,
        }
        : new()
        {
            Position = AxisPosition.Bottom,
            Minimum = plot.Span?.From ?? double.NaN,
            Maximum = plot.Span?.Until ?? double.NaN,
            Title = plot.XTitle is null ? null : $"{text[plot.XTitle]} ({plot.XUnit})",
            ClipTitle = false,
            AxisTitleDistance = 9,
            IntervalLength = 55,
        };

    // From zero, so that a small ripple looks small.
    private static LinearAxis Vertical(Plot plot)
    {
        double[] values = [0, .. plot.Traces.SelectMany(trace => trace.Points).Select(point => point.Y).Where(double.IsFinite)];
        var (least, most) = (values.Min(), values.Max());
        return new() { Minimum = least * 1.1, Maximum = most > least ? most + (0.12 * (most - least)) : 1, IntervalLength = 32 };
    }

    private static LinearAxis Plain(LinearAxis axis, PageText text)
    {
        axis.LabelFormatter ??= value => text.Formatter.Number(Math.Round(value, 6) + 0.0);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TickStyle) = (LineStyle.Solid, Grid, TickStyle.None);
        return axis;
    }

    private static LineSeries Line(TraceStyle style) => style switch
    {
        TraceStyle.Value => new() { Color = Ink, StrokeThickness = 1.75, LineJoin = LineJoin.Round },
        TraceStyle.Second => new() { Color = Soft, StrokeThickness = 1.25 },
        TraceStyle.Limit => new() { Color = Grey, StrokeThickness = 1.25, Dashes = [4, 3] },
        _ => new() { MarkerType = MarkerType.Circle, MarkerSize = 4.5, MarkerFill = Ink, MarkerStroke = OxyColors.White },
    };

    // The policy forbids style attributes, and the ids of clip paths would clash between the charts of a page. No line leaves its axes
    // by more than a marker's width, so nothing needs clipping.
    private static string ForPage(string text, int width)
    {
        var svg = XElement.Parse(text);
        svg.Descendants().Where(element => element.Name.LocalName == "defs").Remove();
        svg.Descendants().Attributes("clip-path").Remove();
        foreach (var style in svg.Descendants().Attributes("style").ToList())
        {
            foreach (var rule in style.Value.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(rule => rule.Split(':', 2)))
            {
                style.Parent!.SetAttributeValue(rule[0].Trim(), rule[1].Trim());
            }

            style.Remove();
        }

        svg.ReplaceAttributes(new XAttribute("viewBox", $"0 0 {width} {Height}"), new XAttribute("aria-hidden", true));
        return svg.ToString(SaveOptions.DisableFormatting);
    }
}
