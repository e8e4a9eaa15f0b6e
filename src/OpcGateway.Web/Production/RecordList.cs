using OpcGateway.Configuration;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage.History;
using OpcGateway.Web.Forms;

namespace OpcGateway.Web.Production;

/// <summary>One page of the rolls or the jobs that an address asks for, the newest first.</summary>
/// <param name="Older">The cursor of the next page; null on the last.</param>
/// <param name="Form">Null after a failure.</param>
internal sealed record RecordList(IReadOnlyList<GatewayEvent> Records, string? Older, ReportForm? Form, Message? Failure = null)
{
    private const int PageSize = 100;

    public static RecordList Read(IQueryCollection query, GatewayConfig config, HistoryReader history, DateTime now, ReportKind kind)
    {
        try
        {
            var form = ReportForm.Read(query, config, now, kind);
            var first = PageCursor.Read(query) is { } cursor && cursor.Time < form.Range.Until
                ? cursor
                : HistoryPosition.At(form.Range.Until, ReadDirection.Forward);
            var before = form.Range.From.AddTicks(-1);
            var found = kind == ReportKind.Rolls
                ? history.ReadRolls(form.Filter, first, before, ReadDirection.Backward, PageSize + 1)
                : history.ReadJobs(form.Filter, first, before, ReadDirection.Backward, PageSize + 1);
            var older = found.Count > PageSize ? PageCursor.Write(found[^1].Position) : null;
            return new([.. found.Take(PageSize).Select(stored => stored.Event)], older, form);
        }
        catch (Exception error) when (ReportForm.Explain(error) is { } cause)
        {
            return new([], Older: null, Form: null, cause);
        }
    }
}
