using OpcGateway.Messages;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;

namespace OpcGateway.Web.Actions;

/// <summary>Passes acknowledging and shelving from the pages to the <see cref="CommandService"/>.</summary>
internal sealed class AlarmForms(ScanEngine engine, Store store)
{
    private static readonly FormResult Unknown = FormResult.Refused(Message.Of("Answer.NoAlarm"), StatusCodes.Status404NotFound);

    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));

    /// <summary>It names the event that the user saw, so an alarm that has been raised again since is not acknowledged unseen.</summary>
    public async Task<FormResult> AcknowledgeAsync(FormRequest request) =>
        Find(request) is { } alarm && Guid.TryParse(request["event"], out var seen)
            ? FormResult.Of(
                await commandService.AcknowledgeOrCommentAsync(alarm, request.Who, true, seen, request["comment"]),
                Message.Of("Answer.Acknowledged", alarm.Title, new SourceName(alarm.Source)))
            : Unknown;

    /// <summary>0 minutes unshelve it. A comment stays with the alarm, so that the next shift sees why it was shelved.</summary>
    public async Task<FormResult> ShelveAsync(FormRequest request)
    {
        if (Find(request) is not { } alarm || !int.TryParse(request["minutes"], out var minutes))
        {
            return Unknown;
        }

        var (comment, source) = (request["comment"].Trim(), new SourceName(alarm.Source));
        if (comment.Length > AlarmCondition.MaxCommentLength)
        {
            return FormResult.Refused(Message.Of("Refusal.CommentLength", AlarmCondition.MaxCommentLength));
        }

        var result = commandService.Shelve(alarm, request.Who, minutes == 0 ? Shelving.None : Shelving.Timed, minutes * 60_000.0);
        if (result.HasTakenEffect && comment != "")
        {
            await commandService.AcknowledgeOrCommentAsync(alarm, request.Who, acknowledges: false, alarm.State.Id, comment);
        }

        return FormResult.Of(
            result,
            minutes == 0
                ? Message.Of("Answer.Unshelved", alarm.Title, source)
                : Message.Of("Answer.Shelved", alarm.Title, source, Quantity.Exact(minutes, "min")));
    }

    private AlarmCondition? Find(FormRequest request) =>
        engine.Alarms.All.FirstOrDefault(alarm => alarm.Source == request["source"] && alarm.Name == request["alarm"]);
}
