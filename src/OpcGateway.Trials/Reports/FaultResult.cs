using OpcGateway.Trials.Faults;

namespace OpcGateway.Trials.Reports;

/// <summary>What <c>simulate --faults</c> reports of one fault on one loop.</summary>
/// <param name="Loop">Its name.</param>
/// <param name="Fault">Its name.</param>
/// <param name="Description">What went wrong.</param>
/// <param name="PeakTension">In % of the target.</param>
/// <param name="LeastTension">In % of the target, while the line ran.</param>
/// <param name="Slack">The most loose web, in mm.</param>
/// <param name="TimeToAlarm">From the fault to the first alarm, in s.</param>
/// <param name="Alarms">In the order in which they came.</param>
public sealed record FaultResult(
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
}
