using OpcGateway.Commands;
using OpcGateway.Control;
using OpcGateway.Files;
using OpcGateway.Trials;
using OpcGateway.Trials.Faults;
using OpcGateway.Trials.Reports;

namespace OpcGateway.Simulating;

/// <summary>Plays faults on loops for <c>simulate</c>.</summary>
internal static class FaultRuns
{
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
            ResultTables.Print(terminal, results);
        }
    }

    private static FaultScenario Record(Terminal terminal, Fault fault, LoopConfig config, Trial trial, string folder)
    {
        Directory.CreateDirectory(folder);
        var stem = Path.Combine(folder, $"{config.Name}-{fault.Name}");
        var played = FaultRecording.Run(fault, config, trial, stem);
        terminal.Note($"Wrote {stem}.csv and {stem}.svg.");
        return played;
    }
}
