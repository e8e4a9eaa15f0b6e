using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Storage.Database;

namespace OpcGateway.Reporting;

internal static class BackupCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var destination = new Argument<string>("DESTINATION") { Description = "The copy to make; it must not exist yet" };
        var command = new ExampleCommand(
            "backup", "Make a consistent copy of the database, also while the gateway runs.", "backup --config gateway.yaml monday.db")
        {
            file,
            destination,
        };
        command.SetAction(parse =>
        {
            var database = new DatabaseFile(ConfigReader.Load(parse.GetRequiredValue(file)).DataDirectory);
            var path = Path.GetFullPath(Path.Combine(".", parse.GetRequiredValue(destination)));
            if (Path.Exists(path))
            {
                throw new InputException($"{path} exists already, and was left as it is. Name a new file.");
            }

            if (!Directory.Exists(Path.GetDirectoryName(path)))
            {
                throw new InputException($"There is no folder {Path.GetDirectoryName(path)}.");
            }

            database.CopyTo(path);
            terminal.Out.WriteLine($"Copied {database.Path} to {path} ({new FileInfo(path).Length / 1e6:F1} MB).");
            return ExitCode.Done;
        });
        return command;
    }
}
