using OpcGateway.Control;
using OpcGateway.Control.Signals;
using OpcGateway.Simulation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace OpcGateway.Trials.Reports;

/// <summary>Tension, speed, diameter and heat over a roll, in four strips.</summary>
internal sealed class SimulationPlot(string title, double duration)
{
    private const int Buckets = 600;
    private const string Font = "Helvetica, Arial, sans-serif";

    private static readonly string[] Strips = ["Tension (N)", "Speed (m/min)", "Diameter (mm)", "Heat (W)"];

    private readonly Envelope plain = new("Tension × radius", 0, OxyColors.DarkGray, duration);
    private readonly Envelope tension = new("OpcGateway", 0, OxyColors.RoyalBlue, duration);
    private readonly Envelope target = new("Target", 0, OxyColors.Black, duration, LineStyle.Dot);
    private readonly Envelope speed = new(null, 1, OxyColors.Black, duration);
    private readonly Envelope diameter = new(null, 2, OxyColors.Black, duration);
    private readonly Envelope heat = new("Slip heat", 3, OxyColors.Chocolate, duration);
    private readonly Envelope allowance = new("Allowance", 3, OxyColors.Chocolate, duration, LineStyle.Dash);

    public void Add(ClosedLoop loop) => Add(loop.Line.Rig.Time, loop.Line.Rig.Line.Speed, loop.Line.Rig.Plant, loop.Outputs);

    public void Add(double time, double lineSpeed, Plant plant, in LoopOutputs outputs)
    {
        tension.Add(time, plant.Tension);
        target.Add(time, outputs.TargetTension);
        speed.Add(time, lineSpeed * SignalUnit.MetrePerMinute.PerSi);
        diameter.Add(time, plant.Diameter * SignalUnit.Millimetre.PerSi);
        heat.Add(time, plant.Heat);
        allowance.Add(time, outputs.AllowableDissipation);
    }

    public void AddPlain(ClosedLoop loop) => plain.Add(loop.Line.Rig.Time, loop.Line.Rig.Plant.Tension);

    public string ToSvg()
    {
        // The exporter measures text as Helvetica, so the gaps leave room for a viewer that has only a wider font.
        var plot = new PlotModel { Title = title, Background = OxyColors.White, DefaultFont = Font, Padding = new OxyThickness(16) };
        plot.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomCenter,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendItemSpacing = 48,
            LegendPadding = 20,
        });
        plot.Axes.Add(new LinearAxis { Position = AxisPosition.Bottom, Title = "Time (s)", Minimum = 0 });
        (double From, double To)[] places = [(0.6, 1), (0.4, 0.57), (0.2, 0.37), (0, 0.17)];
        foreach (var (strip, (from, to)) in Strips.Zip(places))
        {
            plot.Axes.Add(new LinearAxis
            {
                Key = strip,
                Title = strip,
                AxisTitleDistance = 16,
                Minimum = 0,
                MaximumPadding = 0.1,
                StartPosition = from,
                EndPosition = to,
                IntervalLength = 30,
                MajorGridlineStyle = LineStyle.Solid,
                MajorGridlineColor = OxyColors.Gainsboro,
            });
        }

        foreach (var envelope in (Envelope[])[plain, tension, target, speed, diameter, heat, allowance])
        {
            envelope.Series.RenderInLegend = envelope.Series.Points.Count > 0;
            plot.Series.Add(envelope.Series);
        }

        return SvgExporter.ExportToString(plot, 1000, 800, isDocument: true);
    }

    /// <summary>Keeps the lowest and the highest value of each slice of time, so that thinning a long roll hides no peak.</summary>
    private sealed class Envelope(string? title, int strip, OxyColor colour, double duration, LineStyle style = LineStyle.Solid)
    {
        private DataPoint low;
        private DataPoint high;
        private double sliceEnd;

        public LineSeries Series { get; } =
            new() { Title = title, YAxisKey = Strips[strip], Color = colour, LineStyle = style, StrokeThickness = 1.2 };

        public void Add(double time, double value)
        {
            var point = new DataPoint(time, value);
            if (time >= sliceEnd)
            {
                Series.Points.AddRange(sliceEnd == 0 ? [] : low.X < high.X ? [low, high] : [high, low]);
                (low, high, sliceEnd) = (point, point, time + (duration / Buckets));
            }

            low = value < low.Y ? point : low;
            high = value > high.Y ? point : high;
        }
    }
}
