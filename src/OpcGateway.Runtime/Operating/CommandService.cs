using System.Globalization;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>
/// Where every operator's action is checked against the role, carried out, audited and stored. OPC UA, a PLC and the dashboard
/// are doors to it, which only translate. It has no state, so each door may have its own, and any thread may call it.
/// </summary>
public sealed class CommandService(EventHub events, IOperatorStore store)
{
    private const int LongestArgument = 200;

    /// <param name="arguments">A double or a string for each of the action's parameters.</param>
    public async Task<ActionResult> RunAsync(LoopAction action, RunningLoop loop, Writer who, params IReadOnlyList<object> arguments)
    {
        var result = Deny(who, action.Needs) ?? await action.Run(new(loop, arguments, who.Name, store)).ConfigureAwait(false);
        if (action.IsOfRecipes && result.Status != ActionStatus.Denied)
        {
            return result;
        }

        result = await StoreAsync(result).ConfigureAwait(false);
        return Audit(loop.Name, loop.Name, action.Name, who, result, action.Parameters.Select(p => p.Name).Zip(arguments));
    }

    public Task<ActionResult> DeleteRecipeAsync(string name, Writer who) => Deny(who, Rank.Operator) is { } denied
        ? Task.FromResult(Audit(GatewayEvent.GatewaySource, "Recipes", "DeleteRecipe", who, denied, ("Name", name)))
        : store.DeleteRecipeAsync(name, who.Name);

    /// <summary>
    /// Makes all the writes or none. A door that answers for each value calls <see cref="RunningLoop"/> itself, where the role is
    /// checked and each change recorded.
    /// </summary>
    public Task<ActionResult> SetAsync(RunningLoop loop, Writer who, params SignalWrite[] writes)
    {
        var results = new WriteResult[writes.Length];
        if (loop.WriteAll(writes, results, who))
        {
            return StoreAsync(ActionResult.Done);
        }

        var place = Array.FindIndex(results, result => result != WriteResult.Good);
        var (signal, value) = writes[place];
        if (results[place] == WriteResult.Denied)
        {
            events.Audit(loop.Name, "Write", who.Name, $"{who.Name} may not write {loop.Name}.{signal.Path}.", succeeded: false);
        }

        return Task.FromResult(results[place] switch
        {
            WriteResult.Denied => Deny(who, Writer.RankToWrite(signal)!.Value)!.Value,
            WriteResult.OutOfRange => new(ActionStatus.OutOfRange, $"{signal.Name} does not take {value:G7}.", place),
            _ => new(ActionStatus.Refused, $"{signal.Name} has another source.", place),
        });
    }

    /// <summary>The alarm's own event is the record, with the user and the comment. It is published before this returns.</summary>
    /// <param name="acknowledges">Otherwise it only comments.</param>
    public Task<ActionResult> AnswerAsync(AlarmCondition alarm, Writer who, bool acknowledges, Guid eventId, string comment)
    {
        if (Deny(who, Rank.Operator) is { } denied)
        {
            (string, object)[] given = [("EventId", Convert.ToHexString(eventId.ToByteArray())), ("Comment", comment)];
            return Task.FromResult(Audit(alarm, acknowledges ? "Acknowledge" : "AddComment", who, denied, given));
        }

        var answer = acknowledges ? alarm.Acknowledge(eventId, comment, who.Name) : alarm.AddComment(eventId, comment, who.Name);
        return StoreAsync(answer switch
        {
            AlarmAnswer.Good => ActionResult.Done,
            AlarmAnswer.AlreadyAcknowledged => new(ActionStatus.Refused, "The alarm is acknowledged already."),
            AlarmAnswer.CommentTooLong =>
                new(ActionStatus.OutOfRange, $"A comment has at most {AlarmCondition.MaxCommentLength} characters.", Argument: 1),
            _ => new(ActionStatus.Unknown, "That is not an event of the alarm since it was last raised."),
        });
    }

    /// <summary>Shelving is not stored.</summary>
    /// <param name="milliseconds">Counts only for <see cref="Shelving.Timed"/>.</param>
    public ActionResult Shelve(AlarmCondition alarm, Writer who, Shelving shelving, double milliseconds = 0)
    {
        var result = Deny(who, Rank.Operator) ?? alarm.Shelve(shelving, milliseconds);
        return shelving == Shelving.Timed
            ? Audit(alarm, "TimedShelve", who, result, ("ShelvingTime", milliseconds))
            : Audit(alarm, shelving == Shelving.OneShot ? "OneShotShelve" : "Unshelve", who, result);
    }

    private static ActionResult? Deny(Writer who, Rank needed) =>
        who.Rank >= needed ? null : new(ActionStatus.Denied, $"This needs the role {needed.ToString().ToLowerInvariant()}.");

    /// <summary>The audit trail has OPC UA's words for an outcome, whichever door was used, so that one search finds them all.</summary>
    private static string Outcome(ActionStatus status) => status switch
    {
        ActionStatus.Done => "Good",
        ActionStatus.NotStored => "Uncertain",
        ActionStatus.Denied => "BadUserAccessDenied",
        ActionStatus.OutOfRange or ActionStatus.Unknown => "BadInvalidArgument",
        ActionStatus.Refused => "BadInvalidState",
        _ => "BadResourceUnavailable",
    };

    private async Task<ActionResult> StoreAsync(ActionResult result) =>
        result.Status != ActionStatus.Done || await store.FlushAsync().ConfigureAwait(false)
            ? result
            : new(ActionStatus.NotStored, "The change is in force, but cannot be stored now. See the alarm StorageFault.");

    private ActionResult Audit(AlarmCondition alarm, string action, Writer who, ActionResult result, params (string, object)[] arguments) =>
        Audit(alarm.Source, $"{alarm.Source}.Alarms.{alarm.Name}", action, who, result, arguments);

    private ActionResult Audit(
        string source, string target, string action, Writer who, ActionResult result, params IEnumerable<(string, object)> arguments)
    {
        var texts = arguments.Select(each => (Name: each.Item1, Text: Convert.ToString(each.Item2, CultureInfo.InvariantCulture)!))
            .ToList();
        var shown = texts.Select(each => $"{each.Name}: {each.Text[..Math.Min(each.Text.Length, LongestArgument)]}");
        var message = $"{who.Name} called {action}({string.Join(", ", shown)}) on {target}: {Outcome(result.Status)}.";
        events.Audit(source, action, who.Name, message, result.IsInForce, new(target, texts.ConvertAll(each => each.Text)));
        return result;
    }
}
