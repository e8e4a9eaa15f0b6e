using System.Globalization;

namespace OpcGateway.Reporting;

/// <summary>The address of a roll or a job. Ids can repeat, so it names the unit and the millisecond at which the record ended.</summary>
public static class RecordAddress
{
    private const string Stamp = "yyyyMMdd'T'HHmmss.fff'Z'";

    public static string Of(string list, string unit, DateTime end) =>
        $"/{list}/{Uri.EscapeDataString(unit)}/{end.ToString(Stamp, CultureInfo.InvariantCulture)}";

    /// <returns>Null if the text is not the last part of such an address.</returns>
    public static ReportRange? RangeOf(string stamp) =>
        DateTime.TryParseExact(stamp, Stamp, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out var end) && end.Year < 9000
            ? new(end, end.AddMilliseconds(1))
            : null;
}
