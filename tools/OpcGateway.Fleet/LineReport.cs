using System.CommandLine;
using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Simulation.Fleet;
using OpcGateway.Trials.Fleet;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Fleet;

/// <summary>The subcommands that run drawn lines and turrets, and print their distributions.</summary>
internal static class LineReport
{
    public static IEnumerable<Command> Commands()
    {
        var seed = new Option<int>("--seed") { Description = "The first machine", DefaultValueFactory = _ => 1 };
        var machines = new Option<int>("--machines") { Description = "How many to draw", DefaultValueFactory = _ => 50 };
        var misses = new Option<bool>("--misses") { Description = "List each run that misses a target" };
        var transfers = new Option<int>("--transfers") { Description = "In a row on each turret", DefaultValueFactory = _ => 20 };
        var lead = new Option<double>("--knife-lags") { Description = "From Cut to an unwinder's knife, in the brake's time constants" };
        var trace = new Option<bool>("--trace") { Description = "Print the first machine's run as CSV" };
        var lines = new Command("lines", "Runs drawn lines, beside each of their stations alone.") { seed, machines, misses };
        var turrets = new Command("turrets", "Runs drawn turrets.") { seed, machines, transfers, lead, misses, trace };
        lines.SetAction(parse => PrintLines(parse.GetValue(seed), parse.GetValue(machines), parse.GetValue(misses)));
        turrets.SetAction(parse =>
        {
            var cases = Enumerable.Range(parse.GetValue(seed), int.MaxValue - parse.GetValue(seed))
                .Select(each => FleetCase.Draw(each, hasData: each % 2 == 1)).Where(FleetTurret.Suits);
            if (parse.GetValue(trace))
            {
                Console.WriteLine("Time,Phase,Tension,Dancer,Current,Diameter,TrueDiameter,Trim,Surface,Slip,Alarms");
                new FleetTurret(cases.First(), parse.GetValue(lead), Trace).Run(parse.GetValue(transfers));
                return;
            }

            PrintTurrets(
                [
                    .. cases.Take(parse.GetValue(machines)).ToArray().AsParallel().AsOrdered()
                        .Select(@case => new FleetTurret(@case, parse.GetValue(lead)).Run(parse.GetValue(transfers))),
                ],
                parse.GetValue(misses));
        });
        return [lines, turrets];
    }

    private static string Spread(IEnumerable<double> values, double tail = 0.9, string format = "0.0") =>
        $"{FleetResult.Quantile(values, 0.5).ToString(format, provider: null)} / "
            + FleetResult.Quantile(values, tail).ToString(format, provider: null);

    private static void PrintLines(int seed, int count, bool listsMisses)
    {
        LineStation[][] lines =
            [.. Enumerable.Range(seed, count).AsParallel().AsOrdered().Select(each => FleetLine.Run(each, each % 2 == 1))];
        foreach (var (index, line) in lines.Index().Where(each => listsMisses && each.Item.Any(station => !station.IsAsGoodAsAlone)))
        {
            Console.WriteLine($"Line {seed + index}");
            Array.ForEach(line, station => Console.WriteLine(
                $"  {station.Case}: steady {100 * station.SteadyError:0.0}/{100 * station.Alone.SteadyError:0.0} "
                + string.Join(' ', LoopAlarms.NamesIn(station.AlarmWord & ~station.Alone.AlarmWord))));
        }

        LineStation[] stations = [.. lines.SelectMany(line => line)];
        const uint FalseAlarms = (1u << (int)Alarm.SensorFault) | (1u << (int)Alarm.WebBreak) | (1u << (int)Alarm.ModelMismatch)
            | (1u << (int)Alarm.DiameterUnknown);
        Console.WriteLine("Each cell is the median and the 90th percentile: in the line, and in brackets alone.");
        Console.WriteLine();
        Console.WriteLine("| Station | Sensor | Runs | Steady error, % | Ramp error, % | With a false alarm |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|");
        foreach (var group in stations.GroupBy(station => (
            Kind: station.Case.Drawn.Machine.Position, HasSensor: station.Case.Drawn.TensionSensor != 0)).OrderBy(group => group.Key))
        {
            Console.WriteLine(
                $"| {group.Key.Kind} | {(group.Key.HasSensor ? "Load cell or dancer" : "None")} | {group.Count()} "
                + $"| {Spread(group.Select(each => 100 * each.SteadyError))} "
                + $"({Spread(group.Select(each => 100 * each.Alone.SteadyError))}) "
                + $"| {Spread(group.Select(each => 100 * each.RampError))} ({Spread(group.Select(each => 100 * each.Alone.RampError))}) "
                + $"| {group.Count(each => (each.AlarmWord & FalseAlarms) != 0)} "
                + $"({group.Count(each => (each.Alone.AlarmWord & FalseAlarms) != 0)}) |");
        }
    }

    private static void PrintTurrets(FleetTurret[] runs, bool listsMisses)
    {
        foreach (var run in runs.Where(run => listsMisses && run.CanFollow))
        {
            var all = run.Transfers;
            if (!all.TrueForAll(transfer => transfer.IsWithinLimits) || run.AlarmWord != 0 || run.TimeToBreak > 1)
            {
                Console.WriteLine(
                    $"{run.Case}: "
                    + $"{string.Join(", ", all.Take(4).Select(t => $"{100 * t.Least:0}-{100 * t.Peak:0} {100 * t.LaterError:0}"))}; "
                    + $"break {run.TimeToBreak:0.00} s {string.Join(' ', LoopAlarms.NamesIn(run.AlarmWord))}");
            }
        }

        Console.WriteLine($"{runs.Count(run => run.CanFollow)} of {runs.Length} machines can follow a transfer.");
        Console.WriteLine("Each cell with two figures is the median and the worst tenth of the transfers.");
        Console.WriteLine();
        Console.WriteLine(
            "| Turret | Sensor | Machines | Least, % | Peak, % | Error after 2 s, % | Transfers within the limits | Machines with no alarm "
            + "| First transfers within the limits | Miss found in 1 s |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var group in runs.GroupBy(Row).OrderByDescending(group => group.Key, StringComparer.Ordinal))
        {
            Transfer[] all = [.. group.SelectMany(run => run.Transfers)];
            Console.WriteLine(
                $"| {group.Key} | {group.Count()} | {Spread(all.Select(each => 100 * each.Least), 0.1, "0")} "
                + $"| {Spread(all.Select(each => 100 * each.Peak), 0.9, "0")} | {Spread(all.Select(each => 100 * each.LaterError))} "
                + $"| {100.0 * all.Count(each => each.IsWithinLimits) / all.Length:0} % | {group.Count(run => run.AlarmWord == 0)} "
                + $"| {50.0 * group.Sum(run => run.FirstTransfers.Count(each => each.IsWithinLimits)) / group.Count():0} % "
                + $"| {group.Count(run => run.TimeToBreak <= 1)} |");
        }

        Console.WriteLine();
        var lengths = runs.Where(run => !run.HasLostWeb).Select(run => 100 * Math.Abs(run.LengthError));
        Console.WriteLine($"A slack web raised WebBreak on {runs.Count(run => run.HasLostWeb)} machines.");
        Console.WriteLine($"On the others the rolls' lengths miss the line's by {Spread(lengths, 1, "0.000")} % (median and worst).");
        foreach (var run in runs.Where(run => !run.HasLostWeb && Math.Abs(run.LengthError) > 0.001))
        {
            var step = run.Case.Drawn.Sensors.Resolution.LineSpeed / run.Case.Drawn.Program.Speed;
            Console.WriteLine($"  {run.Case}: {100 * run.LengthError:0.00} %, with LineSpeed in steps of {100 * step:0.00} %");
        }

        FleetTurret[] ends = [.. runs.AsParallel().Select(run => new FleetTurret(run.Case).RunToEndOfRoll())];
        Console.WriteLine(
            $"At a roll's end, turning the arms moves the diameter by "
            + $"{Spread(ends.Select(run => 100 * run.DiameterShift), 0.9, "0.00")} %, "
            + $"and raises an alarm on {ends.Count(run => run.AlarmWord != 0)} machines.");
        foreach (var run in ends.Where(run => listsMisses && (run.AlarmWord != 0 || run.DiameterShift > 0.01)))
        {
            Console.WriteLine($"{run.Case}: {100 * run.DiameterShift:0.0} % {string.Join(' ', LoopAlarms.NamesIn(run.AlarmWord))}");
        }
    }

    /// <summary>A slow clutch still has part of the cut tension after 2 s, so it gets a row of its own.</summary>
    private static string Row(FleetTurret run) => (run.CanFollow, run.Case.Config.Kind, run.Case.Drawn.TensionSensor) switch
    {
        (false, _, _) => "Cannot follow | Any",
        (_, StationKind.Winder, TensionSensor.LoadCell) when run.Case.Drawn.Size.Lag > 1 => "Winder | LoadCell, lag over 1 s",
        var (_, kind, sensor) => $"{kind} | {sensor}",
    };

    private static void Trace(LineTrial trial)
    {
        var plant = trial.Rig.Turrets[0].Active;
        var outputs = trial.Loop(trial.Rig.Turrets[0].ActiveReel).Outputs;
        Console.WriteLine(
            $"{trial.Rig.Time:0.00},{trial.Line["Turret"].Outputs.Phase},{plant.Tension:0.0},{plant.DancerPosition:0.00},"
            + $"{outputs.SetCurrentPercent:0.000},{1000 * outputs.Diameter:0.0},{1000 * plant.Diameter:0.0},"
            + $"{outputs.Diagnostics.FeedbackTrim:0.000},{plant.SurfaceSpeed:0.000},{plant.Slip:0.00},"
            + string.Join('|', LoopAlarms.NamesIn(trial.Line.Image.Outputs.AlarmWord)));
    }
}
