using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Trials.Reports;

/// <summary>What <c>simulate --line</c> reports on one loop, in the units of <see cref="SimulationResult"/>.</summary>
public sealed record StationResult(
    string Loop, double? SteadyError, double? RampError, double? DiameterError, double? LeastSlip, double PeakHeat, double PeakTemperature,
    double SlipEnergy, string[] Alarms, string Plot);

/// <param name="LeastMaxLineSpeed">The lowest that the line's MaxLineSpeed was while it ran, in m/min.</param>
public sealed record LineResult(
    string Line, bool Finished, double Duration, double Length, double LeastMaxLineSpeed, int Transfers, StationResult[] Loops,
    string Trace);

/// <summary>Runs a whole line on one web, until its first roll is full or empty.</summary>
public static class LineSimulation
{
    private const double TraceInterval = 0.1;

    public static LineResult Run(LineConfig config, Trial conditions, bool followsMaxLineSpeed, string folder, Action<double> report)
    {
        var trial = LineTrial.Of(config, conditions, followsMaxLineSpeed);
        var (rig, images) = (trial.Rig, trial.Line.Units.Select(unit => trial.Line[unit.Name]).ToArray());
        Directory.CreateDirectory(folder);
        string PathOf(IUnitConfig unit, string extension) => Path.Combine(folder, $"{unit.Name}-simulation.{extension}");
        using var file = new StreamWriter(PathOf(config, "csv"));
        string[] leading =
        [
            nameof(Input.LineSpeed),
            .. config.Loops.SelectMany(loop => new[] { $"{loop.Name}.ReelSpeed", $"{loop.Name}.TrueTension", $"{loop.Name}.TrueDiameter" }),
        ];
        var (trace, values) = (new TraceWriter(file, leading, units: trial.Line.Units), new double[leading.Length]);
        trace.WriteHeader();
        SimulationPlot[] plots = [.. config.Loops.Select(loop => new SimulationPlot(loop.Name, trial.Plc.RunTime))];

        // A line that follows MaxLineSpeed may take much longer. One that cannot keep up with its program never ends.
        var longest = Math.Min((followsMaxLineSpeed ? 20 : 1.5) * trial.Plc.RunTime, SimulationRun.LongestRoll);
        var (nextRow, leastLimit) = (0.0, double.MaxValue);
        var scores = trial.Run(longest, () =>
        {
            leastLimit = Math.Min(leastLimit, images[0].Outputs.MaxLineSpeed);
            for (var i = 0; i < plots.Length; i++)
            {
                plots[i].Add(rig.Time, rig.Line.Speed, rig.Plants[i], images[1 + i].Outputs);
                values[1 + (3 * i)] = LoopSignals.Of(Input.ReelSpeed).Get(images[1 + i].Inputs);
                (values[2 + (3 * i)], values[3 + (3 * i)]) = (rig.Plants[i].Tension, SignalUnit.Millimetre.FromSi(rig.Plants[i].Diameter));
            }

            if (rig.Time + 1e-6 >= nextRow)
            {
                (nextRow, values[0]) = (rig.Time + TraceInterval, LoopSignals.Of(Input.LineSpeed).Get(images[0].Inputs));
                trace.WriteRow(rig.Time, values, images);
                report(trial.Plc.Progress);
            }
        });

        var stations = new StationResult[scores.Length];
        foreach (var (i, (loop, score)) in config.Loops.Zip(scores).Index())
        {
            File.WriteAllText(PathOf(loop, "svg"), plots[i].ToSvg());
            stations[i] = new(
                loop.Name, 100 * score.SteadyError, 100 * score.RampError, 100 * score.DiameterError,
                score.LeastSlip * SignalUnit.Rpm.PerSi,
                score.PeakHeat, score.PeakTemperature, SignalUnit.KilowattHour.FromSi(rig.Plants[i].SlipEnergy), score.Alarms,
                PathOf(loop, "svg"));
        }

        return new(
            config.Name, rig.Line.IsFinished, rig.Time, rig.Length, SignalUnit.MetrePerMinute.FromSi(leastLimit),
            trial.Plc.Turrets.Sum(turret => turret.Cuts), stations, PathOf(config, "csv"));
    }
}
