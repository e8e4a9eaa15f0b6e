using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

internal static class ReportCommand
{
    public const int MaxRows = 1_000_000;
    private const int MaxTableRows = 10_000;

    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var by = new Option<string>("--by")
        {
            Description = "The period of a row of utilization [default: day]",
            HelpName = "hour|shift|day",
        };
        var rolls = new Option<bool>("--rolls") { Description = "List the finished rolls in place of the utilization" };
        var from = new Option<string>("--from")
        {
            Description = "The first day, or a time [default: today; for days and rolls, the last 7 days]",
            HelpName = "DATE",
        };
        var to = new Option<string>("--to") { Description = "The last day, or the time to end at [default: now]", HelpName = "DATE" };
        var loop = new Option<string>("--loop") { Description = "Only this loop, or the utilization of this line", HelpName = "NAME" };
        var csv = new Option<bool>("--csv") { Description = "Print CSV in place of the table" };
        var json = CommonOptions.Json();
        var command = new ExampleCommand(
            "report",
            "Print utilization by hour, shift or day, or the list of rolls, also while the gateway runs.",
            "report --config gateway.yaml --by hour",
            "report --config gateway.yaml --rolls --from 2025-03-01 --to 2025-03-31 --csv")
        {
            file, by, rolls, from, to, loop, csv, json,
        };
        command.SetAction(parse =>
        {
            RefuseBoth(parse, csv, json);
            RefuseBoth(parse, by, rolls);
            var config = ConfigReader.Load(parse.GetRequiredValue(file));
            var period = ReportRange.ReadPeriod(parse.GetValue(by), config.Calendar);
            var now = DateTime.UtcNow;
            var range = ReportRange.Read(
                parse.GetValue(from), parse.GetValue(to), period == ReportPeriod.Day ? 7 : 1, config.Calendar, now);
            var only = parse.GetValue(loop) is not { } name ? null
                : config.Lines.FirstOrDefault(line =>
                    !parse.GetValue(rolls) && line.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Name
                    ?? config.Loop(name).Name;
            var format = parse.GetValue(csv) ? Format.Csv : parse.GetValue(json) ? Format.Json : Format.Table;
            var limit = format == Format.Table ? MaxTableRows : MaxRows;
            if (parse.GetValue(rolls))
            {
                var rows = ReportRows.Rolls(config, only, range, limit);
                Print(terminal, format, ReportColumns.Rolls(config.Calendar), rows ?? throw TooManyRows());
            }
            else
            {
                var rows = ReportRows.Utilization(config, only, period, range, limit, now);
                Print(terminal, format, ReportColumns.Utilization(period), rows ?? throw TooManyRows());
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void RefuseBoth(ParseResult parse, Option one, Option other)
    {
        if (parse.GetResult(one) is { Implicit: false } && parse.GetResult(other) is { Implicit: false })
        {
            throw new InputException($"Give {one.Name} or {other.Name}, not both.");
        }
    }

    private static InputException TooManyRows() => new(
        $"The report would pass the limit of {MaxTableRows} rows for a table, or {MaxRows} for CSV and JSON. "
        + "Narrow it with --from, --to or --loop.");

    private static void Print<T>(Terminal terminal, Format format, ReportTable<T> table, List<T> rows)
    {
        switch (format)
        {
            case Format.Json:
                terminal.WriteJson(rows);
                break;
            case Format.Csv:
                table.WriteCsv(terminal.Out, rows);
                break;
            default:
                var shown = table.Columns.Where(column => !column.IsDetail).ToArray();
                terminal.WriteTable(
                    shown.Select(column => (column.Unit is null ? "" : ">") + column.Heading),
                    rows.Select(row => shown.Select(column => column.Cell(row))));
                break;
        }
    }

    private enum Format
    {
        Table,
        Csv,
        Json,
    }
}
