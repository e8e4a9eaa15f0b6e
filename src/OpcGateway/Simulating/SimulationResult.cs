using OpcGateway.Commands;
using OpcGateway.Control.Signals;
using OpcGateway.Trials;

namespace OpcGateway.Simulating;

/// <summary>
/// What <c>simulate</c> reports on one loop, in users' units. Errors are in %, and null where the roll was too short to have any.
/// </summary>
internal sealed record SimulationResult(
    string Loop,
    bool Finished,
    double Duration,
    double Length,
    double? SteadyError,
    double? RampError,
    double? PlainSteadyError,
    double? PlainRampError,
    double? DiameterError,
    double? LeastSlip,
    double PeakHeat,
    double PeakTemperature,
    double SlipEnergy,
    double EnergySaved,
    string[] Alarms,
    string Trace,
    string Plot)
{
    public static SimulationResult Of(ClosedLoop loop, RollScore score, RollScore plain, string stem) => new(
        loop.Config.Name,
        loop.Line.RollFinished,
        loop.Line.Rig.Time,
        loop.Outputs.Length,
        100 * score.SteadyError,
        100 * score.RampError,
        100 * plain.SteadyError,
        100 * plain.RampError,
        100 * score.DiameterError,
        score.LeastSlip * SignalUnit.Rpm.PerSi,
        score.PeakHeat,
        score.PeakTemperature,
        SignalUnit.KilowattHour.FromSi(loop.Line.Rig.Plant.SlipEnergy),
        SignalUnit.KilowattHour.FromSi(loop.Outputs.Utilization.EnergySaved),
        score.Alarms,
        $"{stem}.csv",
        $"{stem}.svg");

    public static void Print(Terminal terminal, IEnumerable<SimulationResult> results)
    {
        static string Figure(double? value, string format, string unit) =>
            value is { } known ? $"{known.ToString(format, provider: null)} {unit}" : "-";

        foreach (var result in results)
        {
            terminal.WriteTable(
                [result.Loop, ">OpcGateway", ">Tension × radius"],
                [
                    ["Worst tension error, steady", Figure(result.SteadyError, "0.0", "%"), Figure(result.PlainSteadyError, "0.0", "%")],
                    ["Worst tension error, ramps", Figure(result.RampError, "0.0", "%"), Figure(result.PlainRampError, "0.0", "%")],
                    ["Worst diameter error", Figure(result.DiameterError, "0.00", "%"), ""],
                    ["Least slip", Figure(result.LeastSlip, "0.0", "r/min"), ""],
                    ["Peak heat", Figure(result.PeakHeat, "0", "W"), ""],
                    ["Peak surface temperature", Figure(result.PeakTemperature, "0", "°C"), ""],
                    ["Slip energy", Figure(result.SlipEnergy, "0.000", "kWh"), ""],
                    ["Saved against a fixed input speed", Figure(result.EnergySaved, "0.000", "kWh"), ""],
                ]);
            terminal.Out.WriteLine($"{result.Length:0} m in {result.Duration / 60:0.0} min. "
                + $"Alarms: {(result.Alarms is [] ? "none" : string.Join(", ", result.Alarms))}.");
            if (!result.Finished)
            {
                terminal.Out.WriteLine("The roll did not finish: the reel could not keep up with the line.");
            }

            terminal.Out.WriteLine($"Wrote {result.Trace} and {result.Plot}.");
            terminal.Out.WriteLine();
        }
    }
}
