using OpcGateway.Control.Alarms;
using OpcGateway.Simulation.Fleet;
using OpcGateway.Trials.Fleet;

namespace OpcGateway.Fleet;

/// <summary>Prints the distribution of the gateway and of the baseline over healthy machines.</summary>
internal static class HealthyReport
{
    public static void Print(FleetResult[] results, bool listsMisses)
    {
        foreach (var result in results.Where(result =>
            listsMisses && (!result.IsWithinMargins || result.HasFalseAlarm || result.HasOwnSpike)))
        {
            var (ours, theirs) = (result.Gateway, result.Baseline);
            Console.WriteLine(
                $"{result.Case}: steady {100 * ours.SteadyError:0.0}/{100 * theirs.SteadyError:0.0}, "
                + $"ramps {100 * ours.RampError:0.0}/{100 * theirs.RampError:0.0}, {ours.TimeToTension:0.0}/{theirs.TimeToTension:0.0} s, "
                + $"peak {100 * ours.Peak:0}/{100 * theirs.Peak:0} {Alarms(ours)}");
        }

        Console.WriteLine("Each cell is the median and the 90th percentile: the gateway's, and in brackets the baseline's.");
        Console.WriteLine();
        Console.WriteLine("| Sensor | Configuration | Runs | Steady error, % | Ramp error, % | Time to tension, s | Within the margins |");
        Console.WriteLine("|---|---|--:|--:|--:|--:|--:|");
        foreach (var group in results.GroupBy(result => (result.Case.Drawn.TensionSensor, result.Case.HasData)).OrderBy(group => group.Key))
        {
            Row(group.Key.TensionSensor.ToString(), group.Key.HasData ? "With data" : "Required keys", [.. group]);
        }

        Row("LoadCell or Dancer", "Both", [.. results.Where(result => result.Case.Drawn.TensionSensor != TensionSensor.None)]);
        Row("All", "Both", results);
        Console.WriteLine();
        Console.WriteLine(
            $"Outside the margins: {results.Count(result => !result.HoldsSteady)} at steady speed, "
            + $"{results.Count(result => !result.HoldsRamps)} in ramps, {results.Count(result => !result.StartsInTime)} in time.");
        Console.WriteLine($"With a false alarm: {results.Count(result => result.HasFalseAlarm)} of {results.Length} runs.");
        Console.WriteLine($"Over 130 % where the baseline stays under 120 %: {results.Count(result => result.HasOwnSpike)} runs.");
        Console.WriteLine(
            $"Over 130 % at all: {results.Count(result => result.Gateway.Peak > 1.3)} runs "
            + $"({results.Count(result => result.Baseline.Peak > 1.3)}).");
    }

    private static string Alarms(FleetRun run) => string.Join(
        ' ',
        LoopAlarms.NamesIn(run.AlarmWord)
            .Except(["RollEnd", "SlipTooLow", "DissipationExceeded", "OverheatPredicted", "TorqueBelowRange"]));

    private static void Row(string sensor, string configuration, FleetResult[] results)
    {
        string Spread(IEnumerable<double> values) => $"{FleetResult.Quantile(values, 0.5):0.0} / {FleetResult.Quantile(values, 0.9):0.0}";
        string Cell(Func<FleetRun, double> figure) =>
            $"{Spread(results.Select(result => figure(result.Gateway)))} ({Spread(results.Select(result => figure(result.Baseline)))})";

        Console.WriteLine(
            $"| {sensor} | {configuration} | {results.Length} | {Cell(run => 100 * run.SteadyError)} | {Cell(run => 100 * run.RampError)} "
            + $"| {Cell(run => run.TimeToTension)} | {100.0 * results.Count(result => result.IsWithinMargins) / results.Length:0.0} % |");
    }
}
