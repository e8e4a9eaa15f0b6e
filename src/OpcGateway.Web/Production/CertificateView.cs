using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Web.Charts;
using OxyPlot;

namespace OpcGateway.Web.Production;

/// <summary>What the page of a roll derives from its certificate.</summary>
internal sealed class CertificateView(RollCertificate certificate)
{
    /// <summary>So many sources, and so many rows of sources and marks together, fit on one A4 sheet.</summary>
    public const int PrintedSources = 6, PrintedRows = 22;

    private const int PlotWidth = 760;

    /// <summary>The marks for the sheet. Each kind gets its turn, and the stretches farthest from their target come first.</summary>
    public IReadOnlySet<CertificateMark> Printed { get; } = certificate.Marks.GroupBy(mark => mark.Kind)
        .SelectMany(kind => kind.OrderByDescending(mark => Math.Abs((mark.Tension - mark.Target) ?? 0)).Index())
        .OrderBy(each => each.Index).Select(each => each.Item)
        .Take(PrintedRows - Math.Min(certificate.Roll.Sources.Count, PrintedSources)).ToHashSet();

    public int Unprinted => certificate.Marks.Count - Printed.Count + Math.Max(certificate.Roll.Sources.Count - PrintedSources, 0);

    /// <summary>The shortest trend that shows the whole roll, or else its last day.</summary>
    public string TrendAddress
    {
        get
        {
            var roll = certificate.Roll;
            var period = Array.Find(TrendPeriod.All, each => each.Length >= roll.End - roll.Start) ?? TrendPeriod.All[^1];
            var until = roll.End + TimeSpan.FromTicks(Math.Max((period.Length - (roll.End - roll.Start)).Ticks / 2, 0));
            return $"/loops/{Uri.EscapeDataString(roll.Loop)}?period={period.Key}&until={until:yyyy-MM-ddTHH:mm:ss}Z#trends";
        }
    }

    public static Message Describe(CertificateMark mark) => mark.Kind switch
    {
        MarkKind.TensionLow => Message.Of("Mark.TensionLow", new Quantity(mark.Tension ?? 0, "N"), new Quantity(mark.Target ?? 0, "N")),
        MarkKind.TensionHigh => Message.Of("Mark.TensionHigh", new Quantity(mark.Tension ?? 0, "N"), new Quantity(mark.Target ?? 0, "N")),
        MarkKind.Splice => Message.Of("Mark.Splice", mark.Name),
        MarkKind.Alarm => Message.Of("Mark.Alarm", Message.Term("Alarm", mark.Name)),
        _ => Message.Term("Mark", mark.Kind),
    };

    /// <param name="length">The roll's, in the unit that is shown.</param>
    public Plot Plot(double length) => new(
        Message.Of("Label.Tension"), "N",
        [
            new(Message.Of("Certificate.Mean"), TraceStyle.Value, Points(step => step.Mean)),
            new(Message.Of("Certificate.Extremes"), TraceStyle.Second, Points(step => step.Min)),
            new(Name: null, TraceStyle.Second, Points(step => step.Max)),
            new(Message.Of("Label.Target"), TraceStyle.Limit, Points(step => step.Target)),
        ])
    {
        XTitle = Message.Of("Certificate.FromCore"),
        XUnit = "m",
        Span = (0, length),
        Width = PlotWidth,
    };

    /// <summary>A fast web skips some of the shortest steps, so only a gap of several metres breaks the line.</summary>
    private List<DataPoint> Points(Func<CertificateStep, double> value)
    {
        const double ShortestGap = 2;
        List<DataPoint> points = [];
        foreach (var step in certificate.Steps)
        {
            if (points is [.., var last] && step.StartFromCore - last.X >= ShortestGap)
            {
                points.Add(DataPoint.Undefined);
            }

            points.AddRange([new(step.StartFromCore, value(step)), new(step.EndFromCore, value(step))]);
        }

        return points;
    }
}
