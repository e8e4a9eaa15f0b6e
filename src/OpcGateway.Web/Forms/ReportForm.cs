using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Messages;
using OpcGateway.Reporting;
using OpcGateway.Runtime.Loops;
using OpcGateway.Storage;
using OpcGateway.Storage.History;
using OpcGateway.Storage.Reports;

namespace OpcGateway.Web.Forms;

public enum ReportKind
{
    Rolls,
    Jobs,
    Utilization,
}

/// <summary>What a report's address asks for. Its keys are the flags of the <c>report</c> command.</summary>
internal sealed record ReportForm(RecordFilter Filter, ReportPeriod Period, ReportRange Range)
{
    public bool IsSearch => (Filter.Id ?? Filter.Job) is not null;

    /// <exception cref="InputException">A value is bad.</exception>
    public static ReportForm Read(IQueryCollection query, GatewayConfig config, DateTime now, ReportKind kind)
    {
        string? Value(string key) => PageContext.ValueOf(query, key);
        var period = ReportRange.ReadPeriod(Value("by"), config.Calendar);
        var id = kind == ReportKind.Utilization ? null : Value("id");

        // The id of a job is compared whole, so its spaces count.
        var job = kind == ReportKind.Rolls && Value("job") is not null ? query["job"][^1] : null;
        if (id?.Length > RunningLoop.MaxRollIdLength)
        {
            throw new ReportInputException(Message.Of("Refusal.RollIdLength", RunningLoop.MaxRollIdLength));
        }

        return new(
            new(Value("loop") is { } name ? UnitNamed(name, config, kind) : null, id, job),
            period,
            (id ?? job) is null
                ? ReportRange.Read(Value("from"), Value("to"), period == ReportPeriod.Day ? 7 : 1, config.Calendar, now)
                : ReportRange.ReadOpen(Value("from"), Value("to"), config.Calendar));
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

    private static string UnitNamed(string name, GatewayConfig config, ReportKind kind) =>
        config.Loops.Select(loop => loop.Name).Where(_ => kind != ReportKind.Jobs)
            .Concat(config.Lines.Select(line => line.Name).Where(_ => kind != ReportKind.Rolls))
            .FirstOrDefault(known => known.Equals(name, StringComparison.OrdinalIgnoreCase))
        ?? throw new ReportInputException(kind == ReportKind.Jobs
            ? Message.Of("Report.NoLine", PlainText.Quote(name))
            : Message.Of("Report.NoLoop", PlainText.Quote(name)));
}
