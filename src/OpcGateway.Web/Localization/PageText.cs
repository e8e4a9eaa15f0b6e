using OpcGateway.Messages;
using OpcGateway.Web.Charts;

namespace OpcGateway.Web.Localization;

/// <summary>Writes a page's messages and numbers in its reader's language and units. Components inject it as <c>Text</c>.</summary>
internal sealed class PageText(MessageFormatter formatter)
{
    public MessageFormatter Formatter => formatter;

    public Language Language => formatter.Language;

    public string this[MessageArgument message] => formatter.Format(message);

    public string this[string code, params ReadOnlySpan<MessageArgument> arguments] => formatter.Format(Message.Of(code, arguments));

    /// <summary>About three digits, which is as many as the eye can follow in a value that moves.</summary>
    public static int DecimalsOf(double value) => Math.Abs(value) switch { >= 99.95 => 0, >= 9.995 => 1, _ => 2 };

    public string Term(string group, object name) => formatter.Format(Message.Term(group, name));

    public string Number(double value, int? decimals = null)
    {
        var places = decimals ?? DecimalsOf(value);
        return formatter.Number(Math.Round(value, places) + 0.0, $"F{places}").Replace('-', '−');
    }

    /// <summary>The symbol of the unit that is shown in place of this metric one.</summary>
    public string Unit(string metricSymbol) => formatter.Units.For(metricSymbol).Symbol;

    public double Convert(double value, string metricSymbol) => formatter.Units.For(metricSymbol).FromMetric(value);

    public Plot Convert(Plot plot) => formatter.Units == UnitSystem.Metric || plot.KeepsUnits ? plot : plot with
    {
        Unit = Unit(plot.Unit),
        XUnit = Unit(plot.XUnit),
        Traces =
        [
            .. plot.Traces.Select(trace => trace with
            {
                Points = [.. trace.Points.Select(at => new OxyPlot.DataPoint(Convert(at.X, plot.XUnit), Convert(at.Y, plot.Unit)))],
            }),
        ],
    };
}
