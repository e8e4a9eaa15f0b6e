using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Commands;

namespace OpcGateway.Sizing.Output;

internal static class ReportTable
{
    private const int RanksShown = 10;

    public static void Write(Terminal terminal, Report report)
    {
        foreach (var part in report.Parts)
        {
            if (part.Shown is { } shown)
            {
                WriteAssessment(terminal, part, shown);
            }

            if (part.Ranking is { Fits.Count: > 0 } ranking)
            {
                WriteRanking(terminal, ranking.Fits);
            }

            WriteLines(terminal, part.Ranking?.Advice ?? []);
            if (part != report.Parts[^1])
            {
                terminal.Out.WriteLine();
            }
        }

        var verdict =
            $"Verdict: {report.Verdict}" + (report is { Verdict: Verdict.Unverified, Fits: false } ? ", and past an estimated limit" : "");
        WriteLines(terminal, report.Verdict is null ? report.Notes : [.. report.Notes, verdict]);
    }

    private static void WriteAssessment(Terminal terminal, Part part, Assessment assessment)
    {
        if (assessment.Model is { } model)
        {
            var role = part.Ranking is null ? null : part.Results.Count > 0 ? "first choice" : "closest";
            var label = string.Join(", ", new[] { part.Name, role }.OfType<string>());
            var cooling = assessment.Cooling is { } chosen && model.IsPowder ? $", {Words.Key(chosen)} cooling" : "";
            terminal.Out.WriteLine(
                (label == "" ? "" : $"{char.ToUpperInvariant(label[0])}{label[1..]}: ") + $"{model.Name} ({model.Maker}){cooling}");
            terminal.Out.WriteLine();
        }

        terminal.WriteTable(
            ["Figure", ">Value", "Unit"],
            part.Figures.Concat(assessment.Figures)
                .Select(figure => new[] { figure.Key, Words.Number(figure.Value / figure.Unit.InSi), figure.Unit.Symbol }));
        if (assessment.Limits.Count > 0)
        {
            terminal.Out.WriteLine();
            terminal.WriteTable(["Limit", ">Duty", ">Allowed", ">Margin", "Verdict"], assessment.Limits.Select(Row));
        }

        var notes = assessment.Limits.Where(limit => limit.Note != "").Select(limit => $"{limit.Key}: {limit.Note}");
        WriteLines(terminal, [.. notes, .. assessment.Warnings.Select(warning => $"Note: {warning}")]);
    }

    private static string[] Row(Limit limit) =>
    [
        limit.Key,
        limit.Value is { } value ? limit.Unit.Format(value) : "",
        limit.Allowed is { } allowed ? $"{(limit.IsMinimum ? '≥' : '≤')} {limit.Unit.Format(allowed)}"
            : limit.Value is null ? "" : "unknown",
        Percent(limit.Margin),
        limit.Verdict.ToString(),
    ];

    private static void WriteRanking(Terminal terminal, IReadOnlyList<Assessment> fits)
    {
        terminal.Out.WriteLine();
        terminal.WriteTable(
            ["Model", "Maker", ">Rated", "Cooling", ">Gear", ">Margin", "Verdict"],
            fits.Take(RanksShown).Select(fit => new[]
            {
                fit.Model!.Name,
                fit.Model.Maker,
                fit.Model.Get(Property.RatedTorque).Text,
                Words.Key(fit.Cooling!.Value),
                Words.Number(fit["gearRatio"] ?? 1),
                Percent(fit.LeastMargin),
                fit.Verdict.ToString(),
            }));
        WriteLines(terminal, fits.Count > RanksShown ? [$"{fits.Count - RanksShown} more fit; --json lists them all."] : []);
    }

    private static string Percent(double? share) => share is { } known ? $"{known * 100:0.#} %" : "";

    private static void WriteLines(Terminal terminal, IReadOnlyList<string> lines)
    {
        foreach (var line in lines.Count > 0 ? lines.Prepend("") : [])
        {
            terminal.Out.WriteLine(line);
        }
    }
}
