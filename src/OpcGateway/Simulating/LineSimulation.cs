using OpcGateway.Commands;
using OpcGateway.Control;
using OpcGateway.Control.Lines;
using OpcGateway.Control.Signals;
using OpcGateway.Files;
using OpcGateway.Replaying;
using OpcGateway.Trials;
using OpcGateway.Trials.Lines;

namespace OpcGateway.Simulating;

/// <summary>What <c>simulate --line</c> reports on one loop, in the units of <see cref="SimulationResult"/>.</summary>
internal sealed record StationResult(
    string Loop, double? SteadyError, double? RampError, double? DiameterError, double? LeastSlip, double PeakHeat, double PeakTemperature,
    double SlipEnergy, string[] Alarms, string Plot);

/// <param name="LeastMaxLineSpeed">The lowest that the line's MaxLineSpeed was while it ran, in m/min.</param>
internal sealed record LineResult(
    string Line, bool Finished, double Duration, double Length, double LeastMaxLineSpeed, int Transfers, StationResult[] Loops,
    string Trace);

/// <summary>Runs a whole line on one web, until its first roll is full or empty.</summary>
internal static class LineSimulation
{
    private const double TraceInterval = 0.1;

    public static LineResult Run(LineConfig config, Trial conditions, bool followsMaxLineSpeed, string folder, Action<double> report)
    {
        var trial = LineTrial.Of(config, conditions, followsMaxLineSpeed);
        var (rig, images) = (trial.Rig, trial.Line.Units.Select(unit => trial.Line[unit.Name]).ToArray());
        if (trial.Plc.RunTime is > SimulateCommand.LongestRoll and var time)
        {
            throw new InputException($"A roll on {config.Name} would take {time / 3600:0} h, and at most "
                + $"{SimulateCommand.LongestRoll / 3600} h is simulated. Raise --speed.");
        }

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
        var longest = Math.Min((followsMaxLineSpeed ? 20 : 1.5) * trial.Plc.RunTime, SimulateCommand.LongestRoll);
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

    public static void Print(Terminal terminal, LineResult result)
    {
        static string Figure(double? value, string format) => value?.ToString(format, provider: null) ?? "-";

        terminal.WriteTable(
            [result.Line, ">Steady error, %", ">Ramp error, %", ">Diameter error, %", ">Least slip, r/min",
            ">Peak heat, W", ">Peak °C", "Alarms"],
            result.Loops.Select(loop => new[]
            {
                loop.Loop, Figure(loop.SteadyError, "0.0"), Figure(loop.RampError, "0.0"), Figure(loop.DiameterError, "0.00"),
                Figure(loop.LeastSlip, "0.0"), Figure(loop.PeakHeat, "0"), Figure(loop.PeakTemperature, "0"),
                loop.Alarms is [] ? "none" : string.Join(", ", loop.Alarms),
            }));
        terminal.Out.WriteLine($"{result.Length:0} m in {result.Duration / 60:0.0} min"
            + (result.Transfers > 0 ? $", with {result.Transfers} roll changes at speed." : ".")
            + $" MaxLineSpeed was {result.LeastMaxLineSpeed:0} m/min at its lowest.");
        if (!result.Finished)
        {
            terminal.Out.WriteLine("The roll did not finish: a reel could not keep up with the line, or MaxLineSpeed held the line back.");
        }

        terminal.Out.WriteLine($"Wrote {result.Trace}, and a plot for each loop, such as {result.Loops[0].Plot}.");
    }
}
