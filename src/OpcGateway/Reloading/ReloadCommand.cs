using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Web;

namespace OpcGateway.Reloading;

internal static class ReloadCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var command = new ExampleCommand(
            "reload", "Make the running gateway take the loops and links of its edited file.", "reload --config gateway.yaml")
        {
            file,
        };
        command.SetAction(async (parse, cancel) =>
        {
            var directory = DataDirectoryNote.Find(ConfigReader.Load(parse.GetRequiredValue(file)));
            var result = await new ReloadRequests(directory).AskAsync(cancel);
            foreach (var line in result.Lines)
            {
                (result.Outcome == ReloadOutcome.Done ? terminal.Out : terminal.Error).WriteLine(PlainText.Escape(line));
            }

            return result.Outcome switch
            {
                ReloadOutcome.Done => ExitCode.Done,
                ReloadOutcome.BadFile => ExitCode.BadInput,
                _ => ExitCode.Failed,
            };
        });
        return command;
    }
}
