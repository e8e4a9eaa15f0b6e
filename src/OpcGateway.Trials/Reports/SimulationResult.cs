using OpcGateway.Control.Signals;

namespace OpcGateway.Trials.Reports;

/// <summary>
/// What <c>simulate</c> reports on one loop, in users' units. Errors are in %, and null where the roll was too short to have any.
/// </summary>
public sealed record SimulationResult(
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
}
