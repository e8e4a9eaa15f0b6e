using System.CommandLine;
using OpcGateway.Commands;

namespace OpcGateway.Configuration;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var command = new ExampleCommand("validate", "Report every error in a configuration.", "validate --config gateway.yaml") { file };
        command.SetAction(parse =>
        {
            var path = parse.GetRequiredValue(file);
            var loops = ConfigReader.Load(path).Loops;
            foreach (var (subject, estimate) in Estimates.Of(loops))
            {
                terminal.Note($"{subject} uses an estimated {estimate}");
            }

            terminal.Out.WriteLine($"{path} is valid, with {loops.Count} {(loops.Count == 1 ? "loop" : "loops")}.");
            return ExitCode.Done;
        });
        return command;
    }
}
