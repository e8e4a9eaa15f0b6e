using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using OpcGateway.Clutches;
using OpcGateway.Clutches.Catalogue;
using OpcGateway.Clutches.Selection;
using OpcGateway.Sizing.Plots;

namespace OpcGateway.Sizing.Output;

/// <summary>A report as one page of HTML to print and sign. It needs no other file, and has no script.</summary>
public static class ReportPage
{
    private const int RanksShown = 3;

    private const string Style = """
        @page { margin: 10mm }
        body { font: 7.5pt/1.2 sans-serif; color: #111; max-width: 190mm; margin: auto }
        h1 { font-size: 14pt; margin: 0 } h2 { font-size: 9.5pt; margin: 2.5mm 0 1mm } p, ul { margin: 1mm 0 } ul { padding-left: 5mm }
        table { border-collapse: collapse; width: 100%; margin: 1.5mm 0; break-inside: avoid }
        th, td { text-align: left; vertical-align: top; padding: 0.2mm 1.5mm; border-bottom: 0.2mm solid #ccc }
        th { border-color: #111 } .number { text-align: right; white-space: nowrap }
        .pair { display: flex; gap: 5mm; align-items: start } .pair > * { flex: 1; min-width: 0 } .pair > figure { flex: 1.5; margin: 0 }
        svg { width: 100%; height: auto } .verdict { font-size: 11pt; font-weight: bold }
        .signature { margin-top: 9mm } .signature > * { border-top: 0.2mm solid #111 }
        """;

    private static readonly HtmlEncoder Html = HtmlEncoder.Create(UnicodeRanges.All);

    /// <summary>The ratings on which each limit or figure is based.</summary>
    private static readonly Dictionary<string, Property[]> Basis = new()
    {
        ["torqueMax"] = [Property.RatedTorque],
        ["torqueMin"] = [Property.MinTorque, Property.MinTorqueWithFeedback],
        ["speedMax"] = [Property.MaxSpeed],
        ["slipMin"] = [Property.MinSlip],
        ["heat"] = [Property.AllowableDissipation, Property.SurfaceLimit],
        ["temperatureRise"] = [Property.AllowableDissipation, Property.SurfaceLimit, Property.ThermalTimeConstant],
        ["energy"] = [Property.AllowableEnergy],
        ["inertia"] = [Property.Inertia],
        ["totalTime"] =
        [
            Property.TorqueTimeConstant, Property.PullInTime, Property.BuildUpTime, Property.OverExcitedPullInTime,
            Property.OverExcitedBuildUpTime,
        ],
        ["operations"] = [Property.TotalEnergy],
    };

    /// <summary>The assumptions behind each limit or figure.</summary>
    private static readonly (string Key, string Text)[] Assumptions =
    [
        ("torqueMax",
            "Pass is within a published or supplied limit. Unverified rests on an estimate, or on nothing: confirm it with the datasheet."),
        ("gearRatio", "Torque is tension × radius with the friction, and heat is torque × slip, at every diameter, tension and speed. "
            + "Gears lose nothing."),
        ("rollInertia", "Ramps are straight, to and from the highest line speed. The roll is solid, and the unit's own inertia counts "
            + "as part of the reel's."),
        ("slipTime", "The torque is steady while the unit slips, and all inertias and torques are referred to its shaft."),
        ("temperatureRise", "The unit is one heat capacity that cools alike whether it slips or not. A pass holds with each estimate "
            + "out by a factor of two."),
        ("torqueMax", "The ratings are for a unit that is run in, dry and freely ventilated, up to 40 °C and 1,000 m."),
        ("motorLoad", "The motor is loaded to 70 % at most, and an inverter holds its torque down to a twentieth of its rated speed."),
    ];

    public static string Write(ReportSheet sheet, DateOnly date)
    {
        var (page, parts) = (new StringBuilder(), sheet.Report.Parts);
        void Add(string tag, string text, string more = "") => page.Append('<').Append(tag).Append(more).Append('>')
            .Append(Html.Encode(text)).Append("</").Append(tag).Append(">\n");
        void List(IEnumerable<string> lines) =>
            page.Append("<ul>\n").AppendJoin("", lines.Select(line => $"<li>{Html.Encode(line)}</li>\n")).Append("</ul>\n");

        page.Append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n");
        Add("title", $"Sizing: {sheet.Title}");
        page.Append("<style>\n").Append(Style).Append("\n</style>\n");
        Add("h1", $"Sizing: {sheet.Title}");
        Add("p", $"OpcGateway {typeof(ReportPage).Assembly.GetName().Version?.ToString(3)}, {date:yyyy-MM-dd}");
        sheet.FinalNotes.ToList().ForEach(line => Add("p", line, " class=\"verdict\""));
        page.Append("<div class=\"pair\"><div>\n").Append(Table(sheet.Duty));
        page.Append(parts is [{ Shown: not null } only] ? Table(sheet.Figures(only)) : "").Append("</div>\n");
        if (RollPlot.Of(sheet.Report, sheet.Units, isDocument: false) is { } plot)
        {
            // With a view box it shrinks to its column.
            page.Append("<figure>").Append(plot.Replace("<svg ", $"<svg viewBox=\"0 0 {RollPlot.Width} {RollPlot.Height}\" "))
                .Append("</figure>\n");
        }

        page.Append("</div>\n");
        foreach (var part in parts)
        {
            Add("h2", ReportSheet.Heading(part) ?? "Result");
            if (part.Shown is { } shown)
            {
                page.Append("<div class=\"pair\">\n").Append(parts.Length > 1 ? Table(sheet.Figures(part)) : "");
                page.Append(Table(sheet.Limits(shown))).Append("</div>\n");
            }

            List([.. part.Shown is null ? [] : sheet.Notes(part.Shown), .. sheet.Advice(part)]);
            page.Append(Table(sheet.Ranking(part, parts.Length > 1 ? 0 : RanksShown)));
        }

        var results = parts.Select(part => part.Shown).OfType<Assessment>().ToList();
        Add("h2", "Sources");
        List(results.SelectMany(Sources).Select(sheet.Units.Convert));
        Add("p", "The methods are those of Mitsubishi Electric's Technical Document, Sinfonia's E75-120 and Miki Pulley's catalogue.");
        Add("h2", "Assumptions");
        List(Assumptions.Where(each => results.SelectMany(KeysOf).Contains(each.Key)).Select(each => sheet.Units.Convert(each.Text)));
        return page.Append("<div class=\"pair signature\"><div>Checked by</div><div>Date</div></div>\n</html>\n").ToString();
    }

    private static IEnumerable<string> KeysOf(Assessment result) =>
        result.Limits.Select(limit => limit.Key).Concat(result.Figures.Select(figure => figure.Key));

    private static IEnumerable<string> Sources(Assessment result) =>
        from property in KeysOf(result).SelectMany(key => Basis.GetValueOrDefault(key, [])).Distinct()
        where result.Model is not null && property.AppliesTo(result.Model)
        let rating = result.Model!.Get(property, result.Cooling)
        where !rating.IsAbsent
        group $"{Words.Label(property.Key).ToLowerInvariant()} {rating.Text}" by $"{rating.Provenance}: {rating.Source}" into source
        select $"{result.Model!.Name}, {string.Join("; ", source)}. {source.Key}.";

    private static string Table(SheetTable table)
    {
        string Row(string tag, IEnumerable<string> cells) => "<tr>" + string.Concat(cells.Zip(table.Headings, (cell, heading) =>
            $"<{tag}{(heading.StartsWith('>') ? " class=\"number\"" : "")}>{Html.Encode(cell)}</{tag}>")) + "</tr>\n";
        return table.Rows.Count == 0 ? "" : "<table>\n" + Row("th", table.Headings.Select(heading => heading.TrimStart('>')))
            + string.Concat(table.Rows.Select(row => Row("td", row))) + "</table>\n";
    }
}
