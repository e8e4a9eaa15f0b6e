using OpcGateway.Files;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Reporting;

/// <summary>The columns of the reports. MES imports are bound to their names and order, so add only at the end.</summary>
public static class ReportColumns
{
    public static ReportTable<RollRow> Rolls(ReportCalendar calendar) => new(
    [
        Text<RollRow>("Loop", row => row.Loop),
        new("Number", "", row => $"{row.Number}"),
        Text<RollRow>("Id", row => row.Id),
        new("Start", null, row => Time(calendar.Local(row.Start)), IsDetail: true),
        new("End", null, row => Time(calendar.Local(row.End))),
        new("RunTime", "s", row => $"{row.RunTime:F0}", IsDetail: true),
        new("Length", "m", row => $"{row.Length:F1}"),
        new("StartDiameter", "mm", row => $"{row.StartDiameter:F1}", IsDetail: true),
        new("EndDiameter", "mm", row => $"{row.EndDiameter:F1}"),
        new("TensionMin", "N", row => $"{row.TensionMin:F2}", IsDetail: true),
        new("TensionMax", "N", row => $"{row.TensionMax:F2}", IsDetail: true),
        new("TensionMean", "N", row => $"{row.TensionMean:F2}"),
        new("TensionDeviation", "N", row => $"{row.TensionDeviation:F2}", IsDetail: true),
        new("PeakHeat", "W", row => $"{row.PeakHeat:F1}"),
        new("PeakTemperature", "°C", row => $"{row.PeakTemperature:F1}", IsDetail: true),
        new("SlipEnergy", "kWh", row => $"{row.SlipEnergy:F5}", IsDetail: true),
        new("Alarms", null, row => string.Join('|', row.Alarms)),
        Text<RollRow>("Job", row => row.Job ?? ""),
        new("EstimatedLength", "m", row => $"{row.EstimatedLength:F1}"),
        new("TensionSource", null, row => $"{row.TensionSource}", IsDetail: true),
        Text<RollRow>("Sources", row => string.Join('|', row.Sources.Select(source => source.Id))) with { IsDetail = true },
    ]);

    public static ReportTable<JobRow> Jobs(ReportCalendar calendar) => new(
    [
        Text<JobRow>("Line", row => row.Line),
        Text<JobRow>("Id", row => row.Id),
        Text<JobRow>("Product", row => row.Product),
        new("Start", null, row => Time(calendar.Local(row.Start)), IsDetail: true),
        new("End", null, row => Time(calendar.Local(row.End!.Value))),
        new("RunTime", "s", row => $"{row.RunTime:F0}"),
        new("IdleTime", "s", row => $"{row.IdleTime:F0}", IsDetail: true),
        new("FaultTime", "s", row => $"{row.FaultTime:F0}", IsDetail: true),
        new("Length", "m", row => $"{row.Length:F1}"),
        new("GoodLength", "m", row => $"{row.GoodLength:F1}"),
        new("RollsIn", "", row => $"{row.RollsIn}"),
        new("RollsOut", "", row => $"{row.RollsOut}"),
        new("Stops", "", row => $"{row.StopCount}"),
        new("StopCauses", null, row =>
            string.Join('|', row.Stops.Where(stop => stop.Cause != "").Select(stop => $"{stop.Loop}.{stop.Cause}").Distinct())),
        new("SlipEnergy", "kWh", row => $"{row.SlipEnergy:F5}", IsDetail: true),
        new("Alarms", null, row => string.Join('|', row.Alarms.Select(alarm => $"{alarm.Loop}.{alarm.Name}")), IsDetail: true),
    ]);

    public static ReportTable<UtilizationRow> Utilization(ReportPeriod period) => new(
    [
        Text<UtilizationRow>("Loop", row => row.Loop),
        new("Start", null, row => Time(row.Start)),
        new("End", null, row => Time(row.End), IsDetail: true),
        Text<UtilizationRow>("Shift", row => row.Shift ?? "") with { IsDetail = period != ReportPeriod.Shift },
        new("Period", "s", row => $"{row.Period}", IsDetail: true),
        new("RunTime", "s", row => $"{row.RunTime}"),
        new("IdleTime", "s", row => $"{row.IdleTime}"),
        new("FaultTime", "s", row => $"{row.FaultTime}"),
        new("DownTime", "s", row => $"{row.DownTime}"),
        new("Ratio", "%", row => $"{row.Ratio:F1}"),
        new("Length", "m", row => $"{row.Length:F1}"),
        new("SlipEnergy", "kWh", row => $"{row.SlipEnergy:F5}", IsDetail: true),
        new("EnergySaved", "kWh", row => $"{row.EnergySaved:F5}", IsDetail: true),
        new("Rolls", "", row => $"{row.Rolls}"),
    ]);

    internal static string Time(DateTimeOffset time) => $"{time:yyyy-MM-dd'T'HH:mm:sszzz}";

    private static ReportColumn<T> Text<T>(string name, Func<T, string> cell) =>
        new(name, null, row => PlainText.Escape(cell(row))) { IsUsersText = true };
}
