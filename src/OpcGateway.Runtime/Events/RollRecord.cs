using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Control.Totals;
using OpcGateway.Runtime.Rolls;

namespace OpcGateway.Runtime.Events;

/// <summary>A finished roll, in m, s, mm, N, W, °C and kWh.</summary>
/// <param name="Id">What NewRoll called it, or else what RollNumber or the gateway did. Earlier releases stored empty ids.</param>
/// <param name="Number">The loop's RollCount with this roll.</param>
/// <param name="RunTime">The time for which the web moved under tension, which is what the tension figures cover.</param>
/// <param name="Alarms">The names of those that were active at any time during it.</param>
public record RollRecord(
    string Id,
    uint Number,
    DateTime Start,
    DateTime End,
    double RunTime,
    double Length,
    double StartDiameter,
    double EndDiameter,
    double TensionMin,
    double TensionMax,
    double TensionMean,
    double TensionDeviation,
    double PeakHeat,
    double PeakTemperature,
    double SlipEnergy,
    IReadOnlyList<string> Alarms)
{
    /// <summary>The id of the job in which it took or gave most of its web; null for none.</summary>
    public string? Job { get; init; }

    /// <summary>The part of the length that passed while the gateway was down or had no inputs.</summary>
    public double EstimatedLength { get; init; }

    /// <summary>Null in a record of an earlier release.</summary>
    public TensionSource? TensionSource { get; init; }

    /// <summary>The unwound rolls that a wound roll was made from.</summary>
    public IReadOnlyList<RollSource> Sources { get => field ?? []; init; }

    internal static RollRecord Of(string id, uint number, DateTime start, DateTime end, in RollStatistics roll, RollProfile profile) => new(
        id,
        number,
        start,
        end,
        roll.Duration,
        roll.Length,
        SignalUnit.Millimetre.FromSi(roll.StartDiameter),
        SignalUnit.Millimetre.FromSi(roll.EndDiameter),
        roll.TensionMin,
        roll.TensionMax,
        roll.TensionMean,
        roll.TensionDeviation,
        roll.PeakHeat,
        roll.PeakTemperature,
        SignalUnit.KilowattHour.FromSi(roll.SlipEnergy),
        [.. LoopAlarms.NamesIn(roll.AlarmWord)])
    {
        Job = profile.MainJob.Id,
        EstimatedLength = roll.EstimatedLength,
        TensionSource = profile.TensionSource,
        Sources = profile.Sources,
    };
}
