using OpcGateway.Control;

namespace OpcGateway.Trials.Reports;

/// <summary>One loop's roll, run once with the engine and once with plain torque = tension × radius.</summary>
public static class SimulationRun
{
    /// <summary>In s.</summary>
    public const double LongestRoll = 48 * 3600;

    private const double TraceInterval = 0.1;

    /// <param name="config">The loop.</param>
    /// <param name="trial">The conditions.</param>
    /// <param name="stem">The path of the two files, without an extension.</param>
    /// <param name="report">Is told the progress, from 0 to 1.</param>
    public static SimulationResult Run(LoopConfig config, Trial trial, string stem, Action<double> report)
    {
        var loop = trial.Build(config);
        var plain = trial.Build(config, isPlain: true);
        var rig = loop.Line.Rig;
        var plot = new SimulationPlot(config.Name, rig.RollTime);
        using var trace = new SimulationTrace($"{stem}.csv", loop, TraceInterval);
        var score = RollScore.Run(loop, () =>
        {
            plot.Add(loop);
            if (trace.Add())
            {
                report(0.6 * rig.Progress);
            }
        });

        var scans = 0;
        var plainScore = RollScore.Run(plain, () =>
        {
            plot.AddPlain(plain);
            if (++scans % 1000 == 0)
            {
                report(0.6 + (0.4 * plain.Line.Rig.Progress));
            }
        });
        File.WriteAllText($"{stem}.svg", plot.ToSvg());
        return SimulationResult.Of(loop, score, plainScore, stem);
    }
}
