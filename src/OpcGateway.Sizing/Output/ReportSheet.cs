using System.Text.RegularExpressions;
using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Methods;

namespace OpcGateway.Sizing.Output;

/// <summary>A table of plain text. A heading that starts with '>' aligns its column to the right.</summary>
public sealed record SheetTable(string[] Headings, IReadOnlyList<string[]> Rows);

/// <summary>A report's parts in words and in one system of units, for the terminal and the printed page alike.</summary>
public sealed partial class ReportSheet(Method method, Report report, IReadOnlyList<Stated> duty, ShownUnits units)
{
    public string Title => method.Description.TrimEnd('.');

    public Report Report => report;

    public ShownUnits Units => units;

    /// <summary>The duty as the user gave it, with each default that affects the result.</summary>
    public SheetTable Duty => new(["Duty", "Value"], [.. duty.Select(stated => new[] { stated.Label, Text(stated) })]);

    /// <summary>The general notes, followed by the verdict if anything was checked.</summary>
    public IReadOnlyList<string> FinalNotes => report.Verdict is null ? report.Notes :
    [
        .. report.Notes,
        $"Verdict: {report.Verdict}" + (report is { Verdict: Verdict.Unverified, Fits: false } ? ", and past an estimated limit" : ""),
    ];

    public static string? Heading(Part part)
    {
        if (part.Shown is not { Model: { } model } shown)
        {
            return null;
        }

        var role = part.Ranking is null ? null : part.Results.Count > 0 ? "first choice" : "closest";
        var label = string.Join(", ", new[] { part.Name, role }.OfType<string>());
        var cooling = shown.Cooling is { } chosen && model.IsPowder ? $", {CoolingOf(chosen)} cooling" : "";
        return (label == "" ? "" : $"{char.ToUpperInvariant(label[0])}{label[1..]}: ") + $"{model.Name} ({model.Maker}){cooling}";
    }

    /// <summary>Some figures have two keys, and are shown once.</summary>
    public SheetTable Figures(Part part) => new(
        ["Figure", ">Value", "Unit"],
        [
            .. part.Figures.Concat(part.Shown!.Figures).Where(figure => figure.Key != "heat" || part.Shown["heatPeak"] is null)
                .DistinctBy(figure => Words.Label(figure.Key))
                .Select(figure => (figure, unit: units.For(figure.Unit)))
                .Select(each => new[] { Words.Label(each.figure.Key), Words.Number(each.unit.From(each.figure.Value)), each.unit.Symbol }),
        ]);

    public SheetTable Limits(Assessment shown) => new(["Limit", ">Duty", ">Allowed", ">Margin", "Verdict"], [.. shown.Limits.Select(Row)]);

    public IReadOnlyList<string> Notes(Assessment shown) =>
    [
        .. shown.Limits.Where(limit => limit.Note != "").Select(limit => $"{Words.Label(limit.Key)}: {Plain(limit.Note)}"),
        .. shown.Warnings.Select(warning => $"Note: {Plain(warning)}"),
    ];

    public SheetTable Ranking(Part part, int most) => new(
        ["Model", "Maker", ">Rated", "Cooling", ">Gear", ">Margin", "Verdict"],
        [
            .. (part.Ranking?.Fits ?? []).Take(most).Select(fit => new[]
            {
                fit.Model!.Name,
                fit.Model.Maker,
                units.Convert(fit.Model.Get(Property.RatedTorque).Text),
                CoolingOf(fit.Cooling!.Value),
                Words.Number(fit["gearRatio"] ?? 1),
                Percent(fit.LeastMargin),
                fit.Verdict.ToString(),
            }),
        ]);

    public IReadOnlyList<string> Advice(Part part) => [.. (part.Ranking?.Advice ?? []).Select(units.Convert)];

    private static string CoolingOf(Cooling cooling) => Words.Label(Words.Key(cooling)).ToLowerInvariant();

    private static string Percent(double? share) => share is { } known ? $"{known * 100:0.#} %" : "";

    [GeneratedRegex(@"\b(?<key>[a-z]+[A-Z][A-Za-z]+)(\.[a-zA-Z]+)?")]
    private static partial Regex RatingKey();

    private string Plain(string note) => units.Convert(RatingKey().Replace(note, found =>
        Property.All.Any(property => property.Key == found.Groups["key"].Value)
            ? Words.Label(found.Groups["key"].Value).ToLowerInvariant()
            : found.Value));

    private string Text(Stated stated)
    {
        var unit = units.For(stated.Field.Unit);
        var text = stated.Range is not var (min, max) ? stated.Text
            : min == max ? unit.Format(max)
            : $"{Words.Number(unit.From(min))} to {unit.Format(max)}";
        return stated.IsDefault ? $"{text} (default)" : text;
    }

    private string[] Row(Limit limit)
    {
        var unit = units.For(limit.Unit);
        return
        [
            Words.Label(limit.Key),
            limit.Value is { } value ? unit.Format(value) : "",
            limit.Allowed is { } allowed ? $"{(limit.IsMinimum ? '≥' : '≤')} {unit.Format(allowed)}" : limit.Value is null ? "" : "unknown",
            Percent(limit.Margin),
            limit.Verdict.ToString(),
        ];
    }
}
