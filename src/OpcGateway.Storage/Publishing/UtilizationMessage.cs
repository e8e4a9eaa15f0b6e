using System.Text.Json;
using OpcGateway.Storage.Database;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Storage.Publishing;

/// <summary>A loop's finished five-minute slot, as it is published: in s, m and kWh, under names that are permanent.</summary>
internal sealed record UtilizationMessage(
    string Type,
    Guid Id,
    string Source,
    DateTime Start,
    DateTime End,
    double RunTime,
    double IdleTime,
    double FaultTime,
    double Length,
    double SlipEnergy,
    double EnergySaved,
    long Rolls)
{
    public static UtilizationMessage Of(string loop, DateTime start, UtilizationTotals totals) => new(
        "utilization",
        Guid.NewGuid(),
        loop,
        start,
        start + ReportCalendar.Slot,
        Math.Round(totals.RunTime, 3),
        Math.Round(totals.IdleTime, 3),
        Math.Round(totals.FaultTime, 3),
        totals.Length,
        totals.SlipEnergy,
        totals.EnergySaved,
        totals.Rolls);

    public string ToJson() => JsonSerializer.Serialize(this, StoredJson.Default.UtilizationMessage);
}
