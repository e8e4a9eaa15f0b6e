using System.CommandLine;
using System.CommandLine.Parsing;
using OpcGateway.Commands;
using OpcGateway.Files;
using OpcGateway.Sizing.Catalogs;
using OpcGateway.Sizing.Input;
using OpcGateway.Sizing.Methods;
using OpcGateway.Sizing.Output;
using OpcGateway.Sizing.Plots;

namespace OpcGateway.Sizing;

/// <summary>Turns a method into a subcommand, and runs it.</summary>
internal static class MethodCommand
{
    public const string DutyFlag = "--duty";

    private const string PlotFlag = "--plot", ReportFlag = "--report", UnitsFlag = "--units";

    public static Option<string> Duty() =>
        new(DutyFlag) { Description = "A YAML file with the duty; a flag wins over its key", HelpName = "FILE" };

    public static Option<string> Plot() => new(PlotFlag) { Description = "Draw torque and heat against diameter", HelpName = "FILE.svg" };

    public static Option<string> Page() =>
        new(ReportFlag) { Description = "Write one page to print: duty, plot, limits, sources and assumptions", HelpName = "FILE.html" };

    public static Option<string> Units() =>
        new Option<string>(UnitsFlag) { Description = "Of the result; a bare number in the duty stays metric" }
            .AcceptOnlyFromAmong("metric", "imperial");

    public static Command Create(Terminal terminal, string group, Method method, bool takesDuty)
    {
        var command = new ExampleCommand(method.Name, method.Description, $"{group} {method.Name} {method.Example}");
        Option?[] common =
        [
            takesDuty ? Duty() : null, method.Plots ? Plot() : null, takesDuty ? Page() : null, Units(), CommonOptions.Catalog(),
            CommonOptions.Json(),
        ];
        foreach (var option in Arguments.Declared(read => method.Read(read)).Select(OptionFor).Concat(common.OfType<Option>()))
        {
            command.Add(option);
        }

        command.SetAction(parse =>
        {
            if (parse.CommandResult.Parent is CommandResult parent
                && parent.Children.OfType<OptionResult>().FirstOrDefault(given => !given.Implicit) is { } early)
            {
                throw new InputException($"{early.Option.Name}: put it after '{method.Name}'.");
            }

            var file = Given(parse, DutyFlag) is { } path ? YamlFile.Load(path) : null;

            // The subcommand wins over the file's own application, so that one file can be tried in several ways.
            _ = file?.Root["application"].Text();
            return Run(terminal, method, parse, file);
        });
        return command;
    }

    public static int Run(Terminal terminal, Method method, ParseResult parse, YamlFile? file)
    {
        var arguments = new Arguments(field => Given(parse, field.Flag), file);
        var calculate = method.Read(arguments);
        var report = arguments.Run(() => calculate(CatalogFile.LoadOrBuiltIn(Given(parse, CatalogFile.Flag))));
        var sheet = new ReportSheet(method, report, arguments.Stated, new(Given(parse, UnitsFlag) == "imperial"));
        WriteFile(parse, PlotFlag, [".svg"], () => RollPlot.Of(report, sheet.Units, isDocument: true)
            ?? throw new InputException($"{PlotFlag}: this needs one model at one gear ratio, on a reel with a range of diameters."));
        WriteFile(parse, ReportFlag, [".html", ".htm"],
            () => ReportPage.Write(sheet, DateOnly.FromDateTime(DateTime.Now)));
        if (parse.GetValue<bool>("--json"))
        {
            ReportJson.Write(terminal, report, sheet.Units);
        }
        else
        {
            ReportTable.Write(terminal, sheet);
        }

        return report.Fits ? ExitCode.Done : ExitCode.Failed;
    }

    /// <summary>The text of an option of the command that was typed; null if it has no such option, or it was left out.</summary>
    public static string? Given(ParseResult parse, string flag) =>
        parse.CommandResult.Command.Options.FirstOrDefault(option => option.Name == flag) is { } option
            && parse.GetResult(option) is { Implicit: false } result
            ? result.Tokens is [.., var last] ? last.Value : "true"
            : null;

    public static Option OptionFor(Field field) => field.Hint is null
        ? new Option<bool>(field.Flag) { Description = field.Description }
        : new Option<string>(field.Flag) { Description = field.Description, HelpName = field.Hint };

    private static void WriteFile(ParseResult parse, string flag, string[] extensions, Func<string> content)
    {
        if (Given(parse, flag) is not { } path)
        {
            return;
        }

        // Checking the extension also prevents a typing error from overwriting the duty file.
        if (!extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
        {
            throw new InputException($"{flag}: the file's name must end in {extensions[0]}.");
        }

        var text = content();
        try
        {
            File.WriteAllText(path, text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException($"{flag}: {error.Message}");
        }
    }
}
