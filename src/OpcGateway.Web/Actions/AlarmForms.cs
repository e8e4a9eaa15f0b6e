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

    /// <summary>0 minutes unshelve it.</summary>
    public FormResult Shelve(FormRequest request) => Find(request) is { } alarm && int.TryParse(request["minutes"], out var minutes)
        ? FormResult.Of(
            commandService.Shelve(alarm, request.Who, minutes == 0 ? Shelving.None : Shelving.Timed, minutes * 60_000.0),
            minutes == 0
                ? Message.Of("Answer.Unshelved", alarm.Title, new SourceName(alarm.Source))
                : Message.Of("Answer.Shelved", alarm.Title, new SourceName(alarm.Source), Quantity.Exact(minutes, "min")))
        : Unknown;

    private AlarmCondition? Find(FormRequest request) =>
        engine.Alarms.All.FirstOrDefault(alarm => alarm.Source == request["source"] && alarm.Name == request["alarm"]);
}
