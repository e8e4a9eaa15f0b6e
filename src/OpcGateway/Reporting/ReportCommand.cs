using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage.History;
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
        var jobs = new Option<bool>("--jobs") { Description = "List the finished jobs in place of the utilization" };
        var id = new Option<string>("--id") { Description = "Only the rolls or jobs whose id contains this text", HelpName = "TEXT" };
        var job = new Option<string>("--job") { Description = "Only the rolls of the job with this id", HelpName = "ID" };
        var from = new Option<string>("--from")
        {
            Description = "The first day, or a time [default: today; for days, rolls and jobs, the last 7 days; with an id, all]",
            HelpName = "DATE",
        };
        var to = new Option<string>("--to") { Description = "The last day, or the time to end at [default: now]", HelpName = "DATE" };
        var loop = new Option<string>("--loop") { Description = "Only this loop, or this line's jobs or utilization", HelpName = "NAME" };
        var csv = new Option<bool>("--csv") { Description = "Print CSV in place of the table" };
        var json = CommonOptions.Json();
        var command = new ExampleCommand(
            "report",
            "Print utilization by hour, shift or day, or the list of rolls or jobs, also while the gateway runs.",
            "report --config gateway.yaml --by hour",
            "report --config gateway.yaml --rolls --from 2025-03-01 --to 2025-03-31 --csv",
            "report --config gateway.yaml --rolls --id A-1041")
        {
            file, by, rolls, jobs, id, job, from, to, loop, csv, json,
        };
        command.SetAction(parse =>
        {
            RefuseBoth(parse, csv, json);
            RefuseBoth(parse, by, rolls);
            RefuseBoth(parse, by, jobs);
            RefuseBoth(parse, rolls, jobs);
            var (ofRolls, ofJobs, text, jobId) = (parse.GetValue(rolls), parse.GetValue(jobs), parse.GetValue(id), parse.GetValue(job));
            if ((text is not null && !ofRolls && !ofJobs) || (jobId is not null && !ofRolls))
            {
                throw new InputException(jobId is null ? "--id needs --rolls or --jobs." : "--job needs --rolls.");
            }

            if (text?.Length > RunningLoop.MaxRollIdLength)
            {
                throw new InputException($"--id: an id has at most {RunningLoop.MaxRollIdLength} characters.");
            }

            var config = ConfigReader.Load(parse.GetRequiredValue(file));
            var period = ReportRange.ReadPeriod(parse.GetValue(by), config.Calendar);
            var now = DateTime.UtcNow;
            var range = (text ?? jobId) is null
                ? ReportRange.Read(parse.GetValue(from), parse.GetValue(to), period == ReportPeriod.Day ? 7 : 1, config.Calendar, now)
                : ReportRange.ReadOpen(parse.GetValue(from), parse.GetValue(to), config.Calendar);
            var only = parse.GetValue(loop) is { } name ? UnitNamed(name, config, takesLoop: !ofJobs, takesLine: !ofRolls) : null;
            var filter = new RecordFilter(only, text, jobId);
            var format = parse.GetValue(csv) ? Format.Csv : parse.GetValue(json) ? Format.Json : Format.Table;
            var limit = format == Format.Table ? MaxTableRows : MaxRows;
            if (ofRolls)
            {
                Print(terminal, format, ReportColumns.Rolls(config.Calendar), ReportRows.Rolls(config, filter, range, limit));
            }
            else if (ofJobs)
            {
                Print(terminal, format, ReportColumns.Jobs(config.Calendar), ReportRows.Jobs(config, filter, range, limit));
            }
            else
            {
                var rows = ReportRows.Utilization(config, only, period, range, limit, now);
                Print(terminal, format, ReportColumns.Utilization(period), rows, ReportRows.Totals(rows ?? []));
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static string UnitNamed(string name, GatewayConfig config, bool takesLoop, bool takesLine) =>
        config.Lines.FirstOrDefault(line => takesLine && line.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Name
        ?? (takesLoop ? config.Loop(name).Name : throw new ReportInputException(Message.Of("Report.NoLine", PlainText.Quote(name))));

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

    /// <param name="rows">Null if there are too many.</param>
    /// <param name="totals">Only a table has them, because a program that adds up a column would count them twice.</param>
    private static void Print<T>(Terminal terminal, Format format, ReportTable<T> table, List<T>? rows, IEnumerable<T>? totals = null)
    {
        _ = rows ?? throw TooManyRows();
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
                    rows.Select(row => shown.Select(column => column.Cell(row)))
                        .Concat((totals ?? []).Select(row => shown.Select(column => column.Name == "Start" ? "Total" : column.Cell(row)))));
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
