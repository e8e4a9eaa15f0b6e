using System.CommandLine;
using OpcGateway.Commands;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Replaying;

namespace OpcGateway.Calibrating;

internal static class CalibrateCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string?>("FILE")
        {
            Description =
                "CSV with the columns Current (A) and Torque (N·m) in the order measured; with --loop, a trace. - is standard input",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var config = CommonOptions.Config();
        config.Required = false;
        var loop = new Option<string>("--loop")
        {
            Description = "Print what this loop has identified, or what a trace of it teaches",
            HelpName = "NAME",
        };
        var map = new Option<string[]>("--map") { Description = "For a trace, as in replay", HelpName = "INPUT=COLUMN" };
        var ratedCurrent = CommonOptions.Quantity(
            "--rated-current", Unit.Ampere, "What the hysteresis is a share of; the highest current in the file by default",
            Bounds.Between(0.001, 100));
        var command = new ExampleCommand(
            "calibrate",
            "Turn measured currents and torques, rising and falling, into the torqueCurve and hysteresis of a loop's device, "
            + "or print what a loop has identified.",
            "calibrate --rated-current 2.15 bench.csv",
            "calibrate --config gateway.yaml --loop Winder1",
            "calibrate --config gateway.yaml --loop Winder1 trace.csv")
        {
            file, ratedCurrent, config, loop, map,
        };
        command.SetAction(parse =>
        {
            var (path, configPath, name) = (parse.GetValue(file), parse.GetValue(config), parse.GetValue(loop));
            if (configPath is not null && name is not null)
            {
                var gateway = ConfigReader.Load(configPath);
                if (path is null)
                {
                    LearntReport.FromStore(terminal, gateway, gateway.Loop(name));
                }
                else
                {
                    LearntReport.FromTrace(terminal, gateway.Loop(name), path, TraceColumns.ParseMap(parse.GetValue(map) ?? []));
                }

                return ExitCode.Done;
            }

            if (path is null || configPath is not null || name is not null)
            {
                throw new InputException("Give a FILE of bench measurements, or both --config and --loop.");
            }

            var points = BenchFile.Read(path, terminal.Input, parse.GetValue(ratedCurrent), terminal.Note);
            var fit = Calibration.Fit(points);
            Print(terminal, fit, parse.GetValue(ratedCurrent), points.Max(point => point.Current));
            terminal.Note(DescribeFit(fit, points));
            return ExitCode.Done;
        });
        return command;
    }

    private static string DescribeFit(Calibration fit, BenchPoint[] points)
    {
        var rms = Math.Sqrt(points.Average(point => Math.Pow(fit.Residual(point), 2)));
        var worst = points.MaxBy(point => Math.Abs(fit.Residual(point)));
        return $"The curve fits {points.Length} points within {rms:0.###} N·m RMS, {100 * rms / fit.Curve[^1].Y:0.#} % of its highest "
            + $"torque. The worst is {Math.Abs(fit.Residual(worst)):0.###} N·m, in line {worst.Line}.";
    }

    private static void Print(Terminal terminal, Calibration fit, double? ratedCurrent, double highestCurrent)
    {
        if (fit.Gap > 0.5 * (ratedCurrent ?? highestCurrent))
        {
            throw new InputException(
                $"The branches lie {fit.Gap:G3} A apart, over half the rated current. Check the units and the order of the rows.");
        }

        terminal.Out.WriteLine($"torqueCurve: [{string.Join(", ", fit.Curve.Select(point => $"[{point.X:0.#####}, {point.Y:0.#####}]"))}]");
        if (fit.Gap is not { } gap)
        {
            terminal.Note(
                "The file has no rising and falling points that overlap, so the hysteresis is unknown. Measure up and then down again.");
            return;
        }

        terminal.Out.WriteLine($"hysteresis: {100 * Math.Max(gap, 0) / (ratedCurrent ?? highestCurrent):0.##} %");
        if (gap < -0.002 * highestCurrent)
        {
            terminal.Note("The falling torques are below the rising ones, which hysteresis does not explain. Did the unit "
                + "heat up, or is it not run in?");
        }

        if (ratedCurrent is null)
        {
            terminal.Note($"The hysteresis is a share of {highestCurrent:G4} A, the highest current in the file. If the "
                + "rated current differs, give --rated-current.");
        }
    }
}
