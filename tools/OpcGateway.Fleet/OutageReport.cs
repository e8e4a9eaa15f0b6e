using OpcGateway.Trials.Fleet;

namespace OpcGateway.Fleet;

/// <summary>Prints what an outage of the gateway does over the drawn machines.</summary>
internal static class OutageReport
{
    public static void Print(FleetOutage[] results, bool listsMisses)
    {
        foreach (var run in results.Where(run => listsMisses && (!run.IsWithinMargin || run.Alarms != 0)))
        {
            Console.WriteLine($"{run.Case}: during {100 * run.During:0.0}, after {100 * run.After:0.0}, held {100 * run.Held:0.0}, "
                + $"diameter {100 * run.DiameterError:0.0}, alarms {run.Alarms:x}");
        }

        Console.WriteLine("Two figures are the median and the 95th percentile.");
        Console.WriteLine();
        Console.WriteLine("| Sensor | Runs | Within 10 points | The same, with held setpoints "
            + "| Worst error at most 10 points larger | Difference in the outage, points | After it | Diameter error at `Valid`, % "
            + "| Error of the missed length, % | Runs with a new alarm |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|");
        foreach (var runs in results.GroupBy(run => $"{run.Case.Drawn.TensionSensor}").Concat(results.GroupBy(_ => "All")))
        {
            string Share(Func<FleetOutage, bool> isMet) => $"{100.0 * runs.Count(isMet) / runs.Count():0.0} %";
            string Spread(Func<FleetOutage, double> figure) => string.Join(" / ", ((double[])[0.5, 0.95])
                .Select(share => $"{100 * FleetResult.Quantile(runs.Select(run => Math.Abs(figure(run))), share):0.0}"));

            Console.WriteLine($"| {runs.Key} | {runs.Count()} | {Share(run => run.IsWithinMargin)} "
                + $"| {Share(run => run.Held <= FleetOutage.Margin)} | {Share(run => run.Worse <= FleetOutage.Margin)} "
                + $"| {Spread(run => run.During)} | {Spread(run => run.After)} "
                + $"| {Spread(run => run.DiameterError)} | {Spread(run => run.LengthError)} | {runs.Count(run => run.Alarms != 0)} |");
        }
    }
}
