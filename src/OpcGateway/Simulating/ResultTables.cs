using OpcGateway.Commands;
using OpcGateway.Trials.Reports;

namespace OpcGateway.Simulating;

/// <summary>What <c>simulate</c> prints without <c>--json</c>.</summary>
internal static class ResultTables
{
    public static void Print(Terminal terminal, IEnumerable<SimulationResult> results)
    {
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

    public static void Print(Terminal terminal, LineResult result)
    {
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

    public static void Print(Terminal terminal, IEnumerable<FaultResult> results)
    {
        foreach (var loop in results.GroupBy(result => result.Loop))
        {
            terminal.WriteTable(
                [loop.Key, ">Peak tension", ">Least", ">Slack", ">Time to alarm", "Alarms"],
                [
                    .. loop.Select(result => (string[])
                    [
                        result.Fault,
                        $"{result.PeakTension:0} %",
                        result.LeastTension is { } least ? $"{least:0} %" : "-",
                        $"{result.Slack:0} mm",
                        result.TimeToAlarm is { } time ? $"{time:0.0} s" : "-",
                        string.Join(", ", result.Alarms),
                    ]),
                ]);
            terminal.Out.WriteLine();
        }
    }

    private static string Figure(double? value, string format, string unit = "") =>
        value is { } known ? $"{known.ToString(format, provider: null)} {unit}".TrimEnd() : "-";
}
