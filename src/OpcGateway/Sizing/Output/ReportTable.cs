using OpcGateway.Commands;

namespace OpcGateway.Sizing.Output;

/// <summary>Prints a report's tables and notes, with an empty line between them.</summary>
internal static class ReportTable
{
    private const int RanksShown = 10;

    public static void Write(Terminal terminal, ReportSheet sheet)
    {
        var isFirst = true;
        void Part(int count, Action write)
        {
            if (count > 0)
            {
                terminal.Out.Write(isFirst ? "" : terminal.Out.NewLine);
                isFirst = false;
                write();
            }
        }

        void Table(SheetTable table) => Part(table.Rows.Count, () => terminal.WriteTable(table.Headings, table.Rows));
        void Lines(params IReadOnlyList<string> lines) => Part(lines.Count, () => lines.ToList().ForEach(terminal.Out.WriteLine));

        Lines(sheet.Title);
        Table(sheet.Duty);
        foreach (var part in sheet.Report.Parts)
        {
            Lines(ReportSheet.Heading(part) is { } heading ? [heading] : []);
            if (part.Shown is { } shown)
            {
                Table(sheet.Figures(part));
                Table(sheet.Limits(shown));
                Lines(sheet.Notes(shown));
            }

            Table(sheet.Ranking(part, RanksShown));
            Lines(part.Results.Count > RanksShown ? [$"{part.Results.Count - RanksShown} more fit; --json lists them all."] : []);
            Lines(sheet.Advice(part));
        }

        Lines(sheet.FinalNotes);
    }
}
