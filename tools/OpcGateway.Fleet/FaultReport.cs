using OpcGateway.Trials.Fleet;

namespace OpcGateway.Fleet;

/// <summary>Prints what each fault does over the drawn machines.</summary>
internal static class FaultReport
{
    public static void Print(FleetFault[] results, bool listsRuns)
    {
        foreach (var result in results.Where(_ => listsRuns))
        {
            var played = result.Played;
            var alarms = result.Alarms.Select(alarm => $"{alarm} {played.Raised[alarm]:0.0}");
            Console.WriteLine(
                $"{result.Fault} {result.Case}: peak {100 * played.Peak:0}/{100 * result.SoundPeak:0}, least {100 * played.Least:0}, "
                + $"settled {100 * played.SettledError:0.0} {string.Join(' ', alarms)}");
        }

        Console.WriteLine("Figures are the median and the 90th percentile, in % of the target.");
        Console.WriteLine("An alarm has its share of the runs and its median time.");
        Console.WriteLine();
        Console.WriteLine("| Fault | Runs | Peak | Over the limit | Least | Error after 10 s | Alarms |");
        Console.WriteLine("|---|--:|--:|--:|--:|--:|---|");
        foreach (var runs in results.GroupBy(result => result.Fault))
        {
            string Spread(Func<FleetFault, double> figure, double tail) =>
                $"{100 * FleetResult.Quantile(runs.Select(figure), 0.5):0} / {100 * FleetResult.Quantile(runs.Select(figure), tail):0}";

            var alarms = from run in runs
                         from alarm in run.Alarms
                         group run.Played.Raised[alarm] by alarm into times
                         orderby times.Count() descending
                         select $"{times.Key} {100 * times.Count() / runs.Count()} % ({FleetResult.Quantile(times, 0.5):0.#} s)";
            Console.WriteLine(
                $"| {runs.Key} | {runs.Count()} | {Spread(run => run.Played.Peak, 0.9)} | {runs.Count(run => run.PassesLimit)} "
                + $"| {Spread(run => run.Played.Least ?? 1, 0.1)} | {Spread(run => run.Played.SettledError, 0.9)} "
                + $"| {string.Join(", ", alarms)} |");
        }
    }
}
