using System.Globalization;
using System.Text.RegularExpressions;
using OpcGateway.Clutches;
using OpcGateway.Files;
using OpcGateway.Messages;

namespace OpcGateway.Sizing.Output;

/// <summary>The units in which results are shown.</summary>
public sealed partial record ShownUnits(bool IsImperial)
{
    public Measure For(Measure metric) => UnitSystem.Of(IsImperial).For(metric.Symbol) is var shown && shown.Symbol != metric.Symbol
        ? new(shown.Symbol, shown.Size * metric.InSi) { Zero = shown.Zero }
        : metric;

    public Measure For(Unit metric) => For(new Measure(metric.Symbol, metric.ToSi(1)));

    /// <summary>A note with each of its quantities in this system.</summary>
    public string Convert(string note) => !IsImperial ? note : NumberWithUnit().Replace(note, found =>
    {
        var imperial = UnitSystem.Imperial.For(found.Groups["unit"].Value);
        var numbers = found.Groups["number"].Captures
            .Select(number => Words.Number(imperial.FromMetric(double.Parse(number.Value, CultureInfo.InvariantCulture))));
        return $"{string.Join(" to ", numbers)} {imperial.Symbol}";
    });

    [GeneratedRegex(
        @"(?<![\w.,-])((?<number>-?[0-9][0-9,]*(\.[0-9]+)?) to )?(?<number>-?[0-9][0-9,]*(\.[0-9]+)?) "
        + @"(?<unit>N·m|N|J|mm|m/min|m|kg·m²|kg/m³|kg|kW|°C|K)(?![\w/·])",
        RegexOptions.ExplicitCapture)]
    private static partial Regex NumberWithUnit();
}
