using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Control;
using OpcGateway.Files;
using OpcGateway.Files.Traces;
using OpcGateway.Trials.Reports;

namespace OpcGateway.Replaying;

internal static class ReplayCommand
{
    public static Command Create(Terminal terminal)
    {
        var config = CommonOptions.Config();
        var loop = new Option<string>("--loop") { Description = "The loop to run", HelpName = "NAME" };
        var line = new Option<string>("--line") { Description = "The line to run, with all its loops", HelpName = "NAME" };
        var map = new Option<string[]>("--map")
        {
            Description = "The column or tag of an input, or of Time, that is called something else; a unit may follow in brackets",
            HelpName = "INPUT=COLUMN",
        };
        var trace = new Argument<string>("TRACE")
        {
            Description = "A CSV file with a column Time and any of the inputs and settings, or - for standard input",
        };
        var command = new ExampleCommand(
            "replay",
            "Run a recorded trace through the scan of a loop or a line, and print its outputs as CSV.",
            "replay --config gateway.yaml --loop Winder1 trace.csv",
            "replay --config gateway.yaml --line Laminator trace.csv",
            "replay --config gateway.yaml --loop Winder1 --map LineSpeed=v_line --map \"Time=t_stamp [ms]\" -")
        {
            config, loop, line, map, trace,
        };
        command.SetAction(parse =>
        {
            if (parse.GetValue(loop) is null == parse.GetValue(line) is null)
            {
                throw new InputException("Give either --loop NAME or --line NAME.");
            }

            var (gateway, path) = (ConfigReader.Load(parse.GetRequiredValue(config)), parse.GetRequiredValue(trace));
            if (parse.GetValue(loop) is { } name)
            {
                Replay(terminal, gateway.Loop(name), path, TraceColumns.ParseMap(parse.GetValue(map) ?? []));
            }
            else
            {
                LineReplay.Run(terminal, gateway.Line(parse.GetValue(line)!), path, parse.GetValue(map) ?? []);
            }

            return ExitCode.Done;
        });
        return command;
    }

    private static void Replay(Terminal terminal, LoopConfig config, string path, Dictionary<string, string> map)
    {
        // A program that closes the loop through the pipes may wait for our header before it sends its own.
        var isLive = path == "-";
        var writer = new TraceWriter(terminal.Out, leading: [], flushesEachRow: isLive);
        if (isLive)
        {
            writer.WriteHeader();
        }

        using var trace = Trace.Open(path, terminal.Input, TraceColumns.Signals, map, terminal.Note);
        var columns = new TraceColumns(trace, config, terminal.Note);
        foreach (var note in columns.Notes())
        {
            terminal.Note(note);
        }

        if (!isLive)
        {
            writer.WriteHeader();
        }

        var state = LoopState.Start(config);
        var inputs = default(LoopInputs);
        var settings = config.Settings;
        var outputs = default(LoopOutputs);
        var recorded = RecordedColumns.AreIn(trace) ? new RecordedColumns(trace, config, columns, terminal.Note) : null;
        double? lastTime = null;
        while (trace.Read())
        {
            var time = trace.Time;
            if (recorded is null)
            {
                columns.Read(ref inputs, ref settings, outputs);
                TensionLoop.Scan(config, ref state, inputs, settings, time - (lastTime ?? time), out outputs);
            }
            else
            {
                recorded.Scan(ref state, ref inputs, ref settings, ref outputs);
            }

            writer.WriteRow(time, [], outputs);
            lastTime = time;
        }

        if (lastTime is null)
        {
            terminal.Note($"{trace.Source} has no rows below its header.");
        }
    }
}
