using Microsoft.Data.Sqlite;
using OpcGateway.Control.Signals;
using OpcGateway.Control.Totals;

namespace OpcGateway.Storage.Reports;

/// <summary>What a loop did in some span of time, in s, m and kWh.</summary>
internal readonly record struct UtilizationTotals(
    double RunTime, double IdleTime, double FaultTime, double Length, double SlipEnergy, double EnergySaved, long Rolls)
{
    /// <summary>The columns that <see cref="Read"/> expects first in a row.</summary>
    public const string Columns = "run_time, idle_time, fault_time, length, slip_energy, energy_saved, rolls";

    public double Seconds => RunTime + IdleTime + FaultTime;

    public static UtilizationTotals Of(in Utilization totals) => new(
        totals.RunTime,
        totals.IdleTime,
        totals.FaultTime,
        totals.TotalLength,
        totals.SlipEnergy * SignalUnit.KilowattHour.PerSi,
        totals.EnergySaved * SignalUnit.KilowattHour.PerSi,
        totals.RollCount);

    public static UtilizationTotals Read(SqliteDataReader row) =>
        new(row.GetDouble(0), row.GetDouble(1), row.GetDouble(2), row.GetDouble(3), row.GetDouble(4), row.GetDouble(5), row.GetInt64(6));

    /// <summary>Adds a fraction of the other totals. Rolls cannot be divided, so they are added only with a whole-number share.</summary>
    public UtilizationTotals Plus(UtilizationTotals other, double share = 1) => new(
        RunTime + (share * other.RunTime),
        IdleTime + (share * other.IdleTime),
        FaultTime + (share * other.FaultTime),
        Length + (share * other.Length),
        SlipEnergy + (share * other.SlipEnergy),
        EnergySaved + (share * other.EnergySaved),
        Rolls + ((long)share * other.Rolls));
}
