using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Files;
using OpcGateway.Simulation;
using OpcGateway.Trials;
using OpcGateway.Trials.Lines;
using OpcGateway.Trials.Reports;
using Spectre.Console;

namespace OpcGateway.Simulating;

internal static class SimulateCommand
{
    public static Command Create(Terminal terminal)
    {
        var config = CommonOptions.Config();
        var loop = new Option<string>("--loop") { Description = "The loop to simulate; all of them by default", HelpName = "NAME" };
        var line = new Option<string>("--line") { Description = "Simulate this line, with all its loops on one web", HelpName = "NAME" };
        var follows = new Option<bool>("--follow-max-speed") { Description = "With --line, let the PLC keep under MaxLineSpeed" };
        var speed = CommonOptions.Quantity("--speed", Unit.MetrePerMinute, "Line speed; 100 by default", Bounds.Between(1, 2500));
        var ramp =
            CommonOptions.Quantity("--ramp", Unit.Second, "Time from standstill to that speed; 8 by default", Bounds.Between(0.5, 600));
        var noise = CommonOptions.Quantity(
            "--noise", Unit.Percent, "Standard deviation of the speed signals; 0.25 by default", Bounds.Between(0, 5));
        var mismatch = new MismatchOptions();
        var fault = new Option<string>("--fault") { Description = "Play this fault in place of a whole roll", HelpName = "NAME" };
        var faults = new Option<bool>("--faults") { Description = "Play every fault, and print the peak tension and the time to alarm" };
        var acceleration = new Option<bool>("--acceleration") { Description = "Let the PLC supply LineAcceleration" };
        var output = new Option<string>("--output")
        {
            Description = "The folder for the trace and the plot; the current one by default",
            HelpName = "DIR",
        };
        var json = CommonOptions.Json();
        var live = new LiveOptions();
        var command = new ExampleCommand(
            "simulate",
            "Run a whole roll on a simulated machine, print the worst errors and the heat, and write a CSV trace and an SVG plot.",
            "simulate --config gateway.yaml",
            "simulate --config gateway.yaml --loop Winder1 --speed 120 --ramp 5 --output results",
            "simulate --config gateway.yaml --line Laminator",
            "simulate --config gateway.yaml --faults",
            "simulate --config gateway.yaml --live --port 5020")
        {
            config, loop, line, follows, speed, ramp, noise, acceleration, fault, faults, output, json,
        };
        foreach (var option in live.All.Concat(mismatch.All))
        {
            command.Add(option);
        }

        command.SetAction(async (parse, stop) =>
        {
            var isLive = live.IsChosen(parse, notWith: [loop, line, follows, acceleration, fault, faults, output]);
            var gateway = ConfigReader.Load(parse.GetRequiredValue(config));
            var trial = new Trial(
                new LineProgram(Unit.MetrePerMinute.ToSi(parse.GetValue(speed) ?? 100), parse.GetValue(ramp) ?? 8),
                new Sensors { SpeedNoise = Unit.Percent.ToSi(parse.GetValue(noise) ?? 0.25) })
            {
                Mismatch = mismatch.Read(parse),
                SuppliesAcceleration = parse.GetValue(acceleration),
                ScanPeriod = gateway.ScanPeriod.TotalSeconds,
            };
            if (isLive)
            {
                gateway.Loops.ToList().ForEach(each => NoteMaterial(terminal, each));
                return await live.RunAsync(parse, terminal, gateway, trial, parse.GetValue(json), stop);
            }

            var loops = (parse.GetValue(loop) is { } name ? [gateway.Loop(name)] : gateway.Loops)
                .Select(gateway.WithAdjacentTension).ToList();
            var folder = parse.GetValue(output) is { Length: > 0 } given ? given : ".";
            var playsFaults = parse.GetValue(fault) is not null || parse.GetValue(faults);
            if (parse.GetValue(line) is { } lineName)
            {
                return parse.GetValue(loop) is null && !playsFaults
                    ? SimulateLine(terminal, gateway.Line(lineName), trial, parse.GetValue(follows), folder, parse.GetValue(json))
                    : throw new InputException("--line runs a whole roll on all its loops, so it takes no --loop, --fault or --faults.");
            }

            if (parse.GetValue(follows))
            {
                throw new InputException("--follow-max-speed needs --line.");
            }

            if (playsFaults)
            {
                FaultRuns.Report(
                    terminal, loops, trial, parse.GetValue(faults) ? null : parse.GetValue(fault), folder, parse.GetValue(json));
                return ExitCode.Done;
            }

            var results = Simulate(terminal, loops, trial, folder);
            if (parse.GetValue(json))
            {
                terminal.WriteJson(results);
            }
            else
            {
                ResultTables.Print(terminal, results);
            }

            return results.TrueForAll(result => result.Finished) ? ExitCode.Done : ExitCode.Failed;
        });
        return command;
    }

    private static int SimulateLine(Terminal terminal, LineConfig line, Trial trial, bool followsMaxLineSpeed, string folder, bool asJson)
    {
        CheckLength(line, LineTrial.Of(line, trial).Plc.RunTime);
        line.Loops.ToList().ForEach(loop => NoteMaterial(terminal, loop));
        var result = terminal.ErrorConsole().Progress().AutoClear(true).Start(context =>
        {
            var bar = context.AddTask(Markup.Escape(line.Name), maxValue: 1);
            return LineSimulation.Run(line, trial, followsMaxLineSpeed, folder, progress => bar.Value = progress);
        });
        if (asJson)
        {
            terminal.WriteJson(result);
        }
        else
        {
            ResultTables.Print(terminal, result);
        }

        return result.Finished ? ExitCode.Done : ExitCode.Failed;
    }

    private static void CheckLength(IUnitConfig unit, double time)
    {
        if (time > SimulationRun.LongestRoll)
        {
            throw new InputException($"A roll on {unit.Name} would take {time / 3600:0} h, and at most "
                + $"{SimulationRun.LongestRoll / 3600} h is simulated. Raise --speed.");
        }
    }

    private static void NoteMaterial(Terminal terminal, LoopConfig config)
    {
        if (MachineFactory.GuessesMaterial(config))
        {
            terminal.Note($"{config.Name}: the material is not fully configured. The machine runs 50 µm polyester, 600 mm wide, "
                + "for what is missing. The loop makes up for the roll's inertia only with material.width and material.density.");
        }
    }

    private static List<SimulationResult> Simulate(Terminal terminal, IReadOnlyList<LoopConfig> loops, Trial trial, string folder)
    {
        foreach (var config in loops)
        {
            CheckLength(config, trial.Build(config).Line.Rig.RollTime);
            NoteMaterial(terminal, config);
        }

        Directory.CreateDirectory(folder);
        List<SimulationResult> results = [];
        terminal.ErrorConsole().Progress().AutoClear(true).Start(context =>
        {
            foreach (var config in loops)
            {
                var bar = context.AddTask(Markup.Escape(config.Name), maxValue: 1);
                var stem = Path.Combine(folder, $"{config.Name}-simulation");
                results.Add(SimulationRun.Run(config, trial, stem, progress => bar.Value = progress));
                bar.Value = 1;
            }
        });
        return results;
    }
}
