using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Storage;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Forms;

/// <summary>What a report's address asks for. Its keys are the flags of the <c>report</c> command.</summary>
internal sealed record ReportForm(string? Loop, ReportPeriod Period, ReportRange Range)
{
    /// <exception cref="InputException">A value is bad.</exception>
    public static ReportForm Read(IQueryCollection query, GatewayConfig config, DateTime now, bool takesLine = false)
    {
        var period = ReportRange.ReadPeriod(PageContext.ValueOf(query, "by"), config.Calendar);
        var days = period == ReportPeriod.Day ? 7 : 1;
        return new(
            PageContext.ValueOf(query, "loop") is { } name ? LoopNamed(name, config, takesLine) : null,
            period,
            ReportRange.Read(PageContext.ValueOf(query, "from"), PageContext.ValueOf(query, "to"), days, config.Calendar, now));
    }

    public static ReportInputException TooManyRows(int limit) => new(Message.Of("Report.TooManyRows", limit));

    /// <summary>What to tell the user of a failure to read a report; null for any other exception.</summary>
    public static Message? Explain(Exception error) => error switch
    {
        ReportInputException bad => bad.Content,
        InputException => Message.Plain(error.Message),
        StorageException => Message.Of("Report.StorageFailed", error.Message),
        _ => null,
    };

    private static string LoopNamed(string name, GatewayConfig config, bool takesLine) =>
        config.Loops.Select(loop => loop.Name).Concat(takesLine ? config.Lines.Select(line => line.Name) : [])
            .FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ReportInputException(Message.Of("Report.NoLoop", PlainText.Quote(name)));
}
