using OpcGateway.Commands;
using OpcGateway.Control;
using OpcGateway.Files;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Simulating;

/// <summary>Plays faults on loops for <c>simulate</c>.</summary>
internal static class FaultRuns
{
    /// <summary>About how long a fault is played for, in s, apart from its ramps.</summary>
    private const double UsualTime = 60;

    /// <param name="terminal">For the results.</param>
    /// <param name="loops">Each is tried.</param>
    /// <param name="trial">The conditions.</param>
    /// <param name="name">The one fault to play, with a trace and a plot; null for all.</param>
    /// <param name="folder">For those two files.</param>
    /// <param name="asJson">Whether to print JSON.</param>
    public static void Report(Terminal terminal, IReadOnlyList<LoopConfig> loops, Trial trial, string? name, string folder, bool asJson)
    {
        var faults = name is null ? FaultCatalog.All : [.. FaultCatalog.All.Where(fault => fault.Name == name)];
        if (faults.Count == 0)
        {
            throw new InputException(
                $"--fault: there is no fault {PlainText.Quote(name!)}. The faults are "
                    + $"{string.Join(", ", FaultCatalog.All.Select(fault => fault.Name))}.");
        }

        List<FaultResult> results =
        [
            .. from config in loops
               from fault in faults
               where fault.Suits(config)
               select FaultResult.Of(fault, name is null ? fault.Run(config, trial) : Record(terminal, fault, config, trial, folder)),
        ];
        if (results.Count == 0)
        {
            throw new InputException(
                $"--fault: {name} cannot happen to {string.Join(" or ", loops.Select(loop => loop.Name))}. {faults[0].Description}.");
        }

        if (asJson)
        {
            terminal.WriteJson(results);
        }
        else
        {
            FaultResult.Print(terminal, results);
        }
    }

    private static FaultScenario Record(Terminal terminal, Fault fault, LoopConfig config, Trial trial, string folder)
    {
        Directory.CreateDirectory(folder);
        var stem = Path.Combine(folder, $"{config.Name}-{fault.Name}");
        var plot = new SimulationPlot($"{config.Name}: {fault.Description}", UsualTime + (4 * trial.Program.RampTime));
        SimulationTrace? trace = null;
        try
        {
            var played = fault.Run(config, trial, scenario =>
            {
                trace = new SimulationTrace($"{stem}.csv", scenario.Loop, interval: 0);
                scenario.AfterScan = () =>
                {
                    plot.Add(scenario.Loop);
                    trace.Add();
                };
            });
            File.WriteAllText($"{stem}.svg", plot.ToSvg());
            terminal.Note($"Wrote {stem}.csv and {stem}.svg.");
            return played;
        }
        finally
        {
            trace?.Dispose();
        }
    }
}
