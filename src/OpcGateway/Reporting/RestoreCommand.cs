using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Storage.Restoring;

namespace OpcGateway.Reporting;

internal static class RestoreCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var source = new Argument<string>("BACKUP") { Description = "A copy that backup has made" };
        var history = new Option<bool>("--history")
        {
            Description = "Add its trends, events, rolls and utilization; keep the present settings, diameters and recipes",
        };
        var all = new Option<bool>("--all") { Description = "Replace the database, and so take back settings, diameters and recipes too" };
        var command = new ExampleCommand(
            "restore",
            "Show how a backup differs from the present state, and bring back its history or all of it.",
            "restore --config gateway.yaml monday.db",
            "restore --config gateway.yaml monday.db --history")
        {
            file, source, history, all,
        };
        command.SetAction(parse =>
        {
            var config = ConfigReader.Load(parse.GetRequiredValue(file));
            var path = Path.GetFullPath(Path.Combine(".", parse.GetRequiredValue(source)));
            var (takesHistory, takesAll) = (parse.GetValue(history), parse.GetValue(all));
            if (!File.Exists(path) || (takesHistory && takesAll))
            {
                throw new InputException(File.Exists(path) ? "Give --history or --all, not both." : $"There is no file {path}.");
            }

            var backup = new Backup(path, config.DataDirectory);
            Compare(terminal, backup, config);
            terminal.Out.WriteLine(
                takesAll ? Replaced(backup.RestoreAll(DateTime.UtcNow))
                : takesHistory ? Added(backup.RestoreHistory(config.Loops, DateTime.UtcNow))
                : "Nothing was changed. Stop the gateway, and add --history to keep the present values, or --all to take the backup's.");
            return ExitCode.Done;
        });
        return command;
    }

    private static void Compare(Terminal terminal, Backup backup, GatewayConfig config)
    {
        var differences = backup.Differences(config.Loops);
        if (differences.Count == 0)
        {
            terminal.Out.WriteLine("The backup has the present settings, diameters and recipes.");
        }
        else
        {
            terminal.WriteTable(["What", "Now", "In the backup"], differences.Select(row => new[] { row.Subject, row.Now, row.InBackup }));
        }
    }

    private static string Replaced(string? aside) =>
        "The backup's values are now in force. Check each diameter against its roll before the line runs."
        + (aside is null ? "" : $" The old database is kept as {aside}.");

    private static string Added(RestoredHistory added) =>
        $"Added {added.TrendBlocks} blocks of trend samples, {added.Events} events, {added.Rolls} rolls "
        + $"and {added.Slots} five-minute totals. The present values stay in force.";
}
