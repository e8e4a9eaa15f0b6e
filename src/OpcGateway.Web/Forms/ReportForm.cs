using OpcGateway.Configuration;
using OpcGateway.Reporting;
using OpcGateway.Storage;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Forms;

/// <summary>What a report's address asks for. Its keys are the flags of the <c>report</c> command.</summary>
internal sealed record ReportForm(string? Loop, ReportPeriod Period, ReportRange Range)
{
    /// <exception cref="InputException">A value is bad.</exception>
    public static ReportForm Read(IQueryCollection query, GatewayConfig config, DateTime now)
    {
        var period = ReportRange.ReadPeriod(PageContext.ValueOf(query, "by"), config.Calendar);
        var days = period == ReportPeriod.Day ? 7 : 1;
        return new(
            PageContext.ValueOf(query, "loop") is { } name ? config.Loop(name).Name : null,
            period,
            ReportRange.Read(PageContext.ValueOf(query, "from"), PageContext.ValueOf(query, "to"), days, config.Calendar, now));
    }

    public static InputException TooManyRows(int limit) => new($"That is more than {limit} rows. Choose fewer days, or one loop.");

    /// <summary>What to tell the user of a failure to read a report; null for any other exception.</summary>
    public static string? Explain(Exception error) => error is InputException or StorageException
        ? error.Message.Replace("--from", "From").Replace("--to", "To").Replace("--by", "By")
        : null;
}
