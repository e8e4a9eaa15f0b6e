using OpcGateway.Commands;
using OpcGateway.Trials.Faults;

namespace OpcGateway.Simulating;

/// <summary>What <c>simulate --faults</c> reports of one fault on one loop.</summary>
/// <param name="Loop">Its name.</param>
/// <param name="Fault">Its name.</param>
/// <param name="Description">What went wrong.</param>
/// <param name="PeakTension">In % of the target.</param>
/// <param name="LeastTension">In % of the target, while the line ran.</param>
/// <param name="Slack">The most loose web, in mm.</param>
/// <param name="TimeToAlarm">From the fault to the first alarm, in s.</param>
/// <param name="Alarms">In the order in which they came.</param>
internal sealed record FaultResult(
    string Loop, string Fault, string Description, double PeakTension, double? LeastTension, double Slack, double? TimeToAlarm,
        string[] Alarms)
{
    public static FaultResult Of(Fault fault, FaultScenario scenario) => new(
        scenario.Loop.Config.Name,
        fault.Name,
        fault.Description,
        100 * scenario.Peak,
        100 * scenario.Least,
        1000 * scenario.Slack,
        scenario.Raised.Count > 0 ? scenario.Raised.Values.Min() : null,
        [.. scenario.Raised.OrderBy(pair => pair.Value).Select(pair => pair.Key.ToString())]);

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
}
