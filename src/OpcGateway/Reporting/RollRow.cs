using OpcGateway.Runtime.Events;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

/// <summary>A <see cref="RollRecord"/> with its loop, in the plant's local time.</summary>
internal sealed record RollRow(
    string Loop,
    uint Number,
    string Id,
    DateTimeOffset Start,
    DateTimeOffset End,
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
    public static RollRow Of(StoredEvent stored, ReportCalendar calendar)
    {
        var roll = ((RollEvent)stored.Event).Roll;
        return new RollRow(
            stored.Event.Source,
            roll.Number,
            roll.Id,
            calendar.Local(roll.Start),
            calendar.Local(roll.End),
            roll.RunTime,
            roll.Length,
            roll.StartDiameter,
            roll.EndDiameter,
            roll.TensionMin,
            roll.TensionMax,
            roll.TensionMean,
            roll.TensionDeviation,
            roll.PeakHeat,
            roll.PeakTemperature,
            roll.SlipEnergy,
            roll.Alarms);
    }
}
