using OpcGateway.Runtime;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Operating;
using OpcGateway.Storage;

namespace OpcGateway.Web.Acting;

/// <summary>Takes acknowledging and shelving from the pages to the desk.</summary>
internal sealed class AlarmForms(ScanEngine engine, Store store)
{
    private static readonly Answer Unknown = Answer.Refused("There is no such alarm.", StatusCodes.Status404NotFound);

    private readonly CommandService commandService = new(engine.Events, new OperatorStore(store));

    /// <summary>It names the event that the user saw, so an alarm that has been raised again since is not acknowledged unseen.</summary>
    public async Task<Answer> AcknowledgeAsync(Request request) =>
        Find(request) is { } alarm && Guid.TryParse(request["event"], out var seen)
            ? Answer.Of(await commandService.AnswerAsync(alarm, request.Who, true, seen, request["comment"]), $"{Title(alarm)} is acknowledged.")
            : Unknown;

    /// <summary>0 minutes unshelve it.</summary>
    public Answer Shelve(Request request) => Find(request) is { } alarm && int.TryParse(request["minutes"], out var minutes)
        ? Answer.Of(
            commandService.Shelve(alarm, request.Who, minutes == 0 ? Shelving.None : Shelving.Timed, minutes * 60_000.0),
            $"{Title(alarm)} is {(minutes == 0 ? "no longer shelved" : $"shelved for {minutes} min")}.")
        : Unknown;

    private static string Title(AlarmCondition alarm) => $"{Labels.Spaced(alarm.Name)} of {alarm.Source}";

    private AlarmCondition? Find(Request request) =>
        engine.Alarms.All.FirstOrDefault(alarm => alarm.Source == request["source"] && alarm.Name == request["alarm"]);
}
