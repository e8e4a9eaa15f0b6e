using System.Text.Json;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Reports;

/// <summary>
/// Packs a loop's totals that are not yet in the utilization table, so that they can be stored in the loop's own row. Each slot has its
/// Unix time and its columns.
/// </summary>
internal static class RecentSlots
{
    public static string Pack(Dictionary<DateTime, UtilizationTotals> slots) => JsonSerializer.Serialize(
        [.. slots.Select(slot => Numbers((slot.Key - DateTime.UnixEpoch).TotalSeconds, slot.Value))], StoredJson.Default.DoubleArrayArray);

    public static Dictionary<DateTime, UtilizationTotals> Unpack(string? json) =>
        (JsonSerializer.Deserialize(json ?? "[]", StoredJson.Default.DoubleArrayArray) ?? [])
        .Select(slot => slot is [var start, var run, var idle, var fault, var length, var slip, var saved, var rolls]
            ? (DateTime.UnixEpoch.AddSeconds(start), new UtilizationTotals(run, idle, fault, length, slip, saved, (long)rolls))
            : throw new InvalidDataException("A loop's recent totals are cut short."))
        .ToDictionary();

    private static double[] Numbers(double start, UtilizationTotals part) =>
        [start, part.RunTime, part.IdleTime, part.FaultTime, part.Length, part.SlipEnergy, part.EnergySaved, part.Rolls];
}
