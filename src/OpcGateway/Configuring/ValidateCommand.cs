using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Linking;

namespace OpcGateway.Configuring;

internal static class ValidateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommonOptions.Config();
        var connect = new Option<bool>("--connect") { Description = "Also read every address of every link. Nothing is written" };
        var speed = CommonOptions.Quantity(
            "--speed", Unit.MetrePerMinute, "The line's top speed, for the checks of heat and of the fast stop", Bounds.Between(0.1, 3000));
        var command = new ExampleCommand(
            "validate", "Report every error in a configuration.",
            "validate --config gateway.yaml", "validate --config gateway.yaml --connect")
        {
            file,
            connect,
            speed,
        };
        command.SetAction(parse =>
        {
            var path = parse.GetRequiredValue(file);
            var config = ConfigReader.Load(path);
            var loops = config.Loops.Select(config.WithAdjacentTension).ToList();
            loops.SelectMany(SetpointCheck.Warnings).ToList().ForEach(terminal.Note);
            var topSpeed = parse.GetValue(speed) * Unit.MetrePerMinute.ToSi(1);
            loops.SelectMany(loop => SpeedCheck.Warnings(loop, config.OnSameDrive(loop.Name), topSpeed)).ToList().ForEach(terminal.Note);
            foreach (var (subject, estimate) in Estimates.Of(loops))
            {
                terminal.Note($"{subject} uses an estimated {estimate}");
            }

            foreach (var warning in WiringCheck.Warnings(config))
            {
                terminal.Note(warning);
            }

            Storage.State.LoopNames.Check(config.DataDirectory, loops).ForEach(terminal.Note);
            if (parse.GetValue(connect) && LinkCheck.Run(config, terminal) is > 0 and var faults)
            {
                throw new FailureException($"The links have {faults} {(faults == 1 ? "fault" : "faults")}.");
            }

            terminal.Out.WriteLine($"{path} is valid, with {loops.Count} {(loops.Count == 1 ? "loop" : "loops")}.");
            return ExitCode.Done;
        });
        return command;
    }
}
