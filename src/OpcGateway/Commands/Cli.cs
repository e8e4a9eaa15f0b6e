using System.CommandLine;
using System.CommandLine.Help;
using OpcGateway.Calibrating;
using OpcGateway.Configuring;
using OpcGateway.Demo;
using OpcGateway.Files;
using OpcGateway.Hosting;
using OpcGateway.Replaying;
using OpcGateway.Reporting;
using OpcGateway.Simulating;
using OpcGateway.Storage;

namespace OpcGateway.Commands;

/// <summary>The <c>opcgateway</c> command line: its commands, and how their failures become messages and exit codes.</summary>
internal static class Cli
{
    public const string ProgramName = "opcgateway";

    private static IEnumerable<Command> Commands(Terminal terminal) =>
    [
        DemoCommand.Create(terminal),
        RunCommand.Create(terminal),
        Reloading.ReloadCommand.Create(terminal),
        InitCommand.Create(terminal),
        ValidateCommand.Create(terminal),
        Linking.BrowseCommand.Create(terminal),
        ReplayCommand.Create(terminal),
        SimulateCommand.Create(terminal),
        CalibrateCommand.Create(terminal),
        ReportCommand.Create(terminal),
        BackupCommand.Create(terminal),
        RestoreCommand.Create(terminal),
        Sizing.SizeCommand.Create(terminal),
        Sizing.Catalogs.CatalogCommand.Create(terminal),
        Sizing.CalcCommand.Create(terminal),
        Security.CertCommand.Create(terminal),
        Security.UserCommand.Create(terminal),
    ];

    /// <param name="isRun">Leaves the other commands out, so that a gateway starts sooner.</param>
    public static Command Build(Terminal terminal, bool isRun = false)
    {
        var help = new HelpOption();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        var root = new ExampleCommand(
            ProgramName, "Web-tension gateway for magnetic powder clutches and brakes.", "demo", "run --config gateway.yaml")
        {
            help,
            new VersionOption(),
        };
        foreach (var command in isRun ? [RunCommand.Create(terminal)] : Commands(terminal))
        {
            root.Add(command);
        }

        return root;
    }

    public static async Task<int> RunAsync(string[] args, Terminal terminal, CancellationToken cancellation = default)
    {
        try
        {
            var exitCode = await InvokeAsync(args is [] ? ["--help"] : args, terminal, cancellation);
            await terminal.Out.FlushAsync(CancellationToken.None);
            return exitCode;
        }
        catch (InputException error)
        {
            return Report(terminal, error.Causes, ExitCode.BadInput);
        }
        catch (Exception error) when (error is FailureException or StorageException or IOException or UnauthorizedAccessException)
        {
            return Report(terminal, [error.Message], ExitCode.Failed);
        }
        catch (System.Security.Cryptography.CryptographicException error)
        {
            return Report(terminal, [$"This system's cryptography fails: {error.Message}"], ExitCode.Failed);
        }
    }

    private static Task<int> InvokeAsync(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        // Without response files, a value may start with '@'.
        var parsed = Build(terminal, isRun: args is ["run", ..]).Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors.Count > 0)
        {
            throw new InputException(UsageErrors(parsed));
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
            // The commands that run until stopped handle the signals themselves.
            ProcessTerminationTimeout = null,
        };
        return parsed.InvokeAsync(configuration, cancellation);
    }

    private static IEnumerable<string> UsageErrors(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        var names = command.Subcommands.Select(sub => sub.Name).Concat(command.Options.Select(option => option.Name)).ToArray();
        var suggestion = parsed.UnmatchedTokens.Select(token => Spelling.Suggest(token, names)).FirstOrDefault(text => text != "");
        var path = command.Name;
        for (var parent = command.Parents.FirstOrDefault(); parent is not null; parent = parent.Parents.FirstOrDefault())
        {
            path = $"{parent.Name} {path}";
        }

        return parsed.Errors.Select(error => error.Message).Distinct().Append($"{suggestion} See '{path} --help'.".TrimStart());
    }

    private static int Report(Terminal terminal, IEnumerable<string> causes, int exitCode)
    {
        try
        {
            terminal.Out.Flush();
        }
        catch (IOException)
        {
            // The failure may be that standard output cannot be written.
        }

        foreach (var cause in causes)
        {
            terminal.Note(cause);
        }

        return exitCode;
    }
}
