using OpcGateway.Control;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Trials.Reports;

/// <summary>Plays one fault, and writes a trace of every scan and a plot.</summary>
public static class FaultRecording
{
    /// <summary>About how long a fault is played for, in s, apart from its ramps.</summary>
    private const double UsualTime = 60;

    /// <param name="stem">The path of the two files, without an extension.</param>
    public static FaultScenario Run(Fault fault, LoopConfig config, Trial trial, string stem)
    {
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
            return played;
        }
        finally
        {
            trace?.Dispose();
        }
    }
}
