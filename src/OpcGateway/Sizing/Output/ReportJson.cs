using OpcGateway.Clutches;
using OpcGateway.Clutches.Selection;
using OpcGateway.Commands;

namespace OpcGateway.Sizing.Output;

/// <summary>
/// The JSON has the same structure for every method. A check has one result, and a ranking has several. For a feed roll or a gear split,
/// each result names its part.
/// </summary>
internal static class ReportJson
{
    public static void Write(Terminal terminal, Report report, ShownUnits units) => terminal.WriteJson(new
    {
        Verdict = report.Verdict?.ToString(),
        Results = report.Parts.SelectMany(part => part.Results.Select(result => Result(part, result, units))),
        Advice = report.Parts.SelectMany(part => part.Ranking?.Advice ?? []).Concat(report.Notes).Select(units.Convert),
        Verified =
            report.Parts.Where(part => part.Ranking?.Verified is not null).Select(part => Result(part, part.Ranking!.Verified!, units)),
    });

    /// <summary>Twelve digits keep the value and drop the noise of converting units.</summary>
    public static double? InUnit(double? si, Measure unit) =>
        si is null ? null : double.Parse($"{unit.From(si.Value):G12}", provider: null);

    private static object Result(Part part, Assessment result, ShownUnits units) => new
    {
        Part = part.Name,
        Model = result.Model?.Name,
        result.Cooling,
        Verdict = result.Limits.Count > 0 ? result.Verdict.ToString() : null,
        Figures = part.Figures.Concat(result.Figures)
            .Select(figure => figure with { Unit = units.For(figure.Unit) })
            .ToDictionary(figure => figure.Key, figure => new { Value = InUnit(figure.Value, figure.Unit), Unit = figure.Unit.Symbol }),
        Limits = result.Limits.Select(limit => limit with { Unit = units.For(limit.Unit) }).Select(limit => new
        {
            Name = limit.Key,
            Verdict = limit.Verdict.ToString(),
            Value = InUnit(limit.Value, limit.Unit),
            Allowed = InUnit(limit.Allowed, limit.Unit),
            Unit = limit.Unit.Symbol,
            MarginPercent = InUnit(limit.Margin, Measure.Percent),
            Note = units.Convert(limit.Note),
        }),
        Warnings = result.Warnings.Select(units.Convert),
    };
}
