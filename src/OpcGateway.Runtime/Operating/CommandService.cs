using System.Globalization;
using OpcGateway.Messages;
using OpcGateway.Runtime.Alarms;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Operating;

/// <summary>
/// Checks each operator's action against the role, carries it out, audits it and stores it. OPC UA and the dashboard only translate their
/// requests for it. It has no state, so each interface may have its own, and any thread may call it.
/// </summary>
public sealed class CommandService(EventHub events, IOperatorStore store)
{
    private const int LongestArgument = 200;

    /// <param name="arguments">A double or a string for each of the action's parameters.</param>
    public async Task<ActionResult> RunAsync(LoopAction action, RunningUnit unit, Writer who, params IReadOnlyList<object> arguments)
    {
        var result = Deny(who, action.Needs) ?? await action.Run(new(unit, arguments, who.Name, store)).ConfigureAwait(false);
        if (action.IsRecipeAction && result.Status != ActionStatus.Denied)
        {
            return result;
        }

        result = await StoreAsync(result).ConfigureAwait(false);
        var message = result.HasTakenEffect ? action.Done(who.Name, unit.Name, arguments)
            : Message.Of("Action.Refused", who.Name, action.Title, new SourceName(unit.Name), result.Reason);
        return Audit(unit.Name, unit.Name, action.Name, who, result, message, [.. arguments]);
    }

    public Task<ActionResult> DeleteRecipeAsync(string name, Writer who) => Deny(who, UserRole.Operator) is { } denied
        ? Task.FromResult(Audit(
            GatewayEvent.GatewaySource, "Recipes", "DeleteRecipe", who, denied,
            Message.Of("Recipe.NotDeleted", who.Name, name, denied.Reason), name))
        : store.DeleteRecipeAsync(name, who.Name);

    /// <summary>
    /// Makes all the writes or none. An interface that needs a result for each value calls <see cref="RunningUnit"/> directly, which also
    /// checks the role and records each change.
    /// </summary>
    public Task<ActionResult> SetAsync(RunningUnit unit, Writer who, params SignalWrite[] writes)
    {
        var results = new WriteResult[writes.Length];
        if (unit.WriteAll(writes, results, who))
        {
            return StoreAsync(ActionResult.Done);
        }

        var place = Array.FindIndex(results, result => result != WriteResult.Good);
        var (signal, value) = writes[place];
        if (results[place] == WriteResult.Denied)
        {
            var message = Message.Of("Write.Denied", who.Name, signal.Title(), new SourceName(unit.Name));
            events.Audit(unit.Name, "Write", who.Name, message, succeeded: false);
        }

        return Task.FromResult(results[place] switch
        {
            WriteResult.Denied => Deny(who, Writer.RoleToWrite(signal)!.Value)!.Value,
            WriteResult.OutOfRange => new(ActionStatus.OutOfRange, Message.Of("Refusal.Value", signal.Title(), signal.Shown(value)), place),
            _ => new(ActionStatus.Refused, Message.Of("Refusal.OtherSource", signal.Title()), place),
        });
    }

    /// <summary>The alarm's own event is the record, with the user and the comment. It is published before this returns.</summary>
    /// <param name="acknowledges">Otherwise it only comments.</param>
    public Task<ActionResult> AcknowledgeOrCommentAsync(AlarmCondition alarm, Writer who, bool acknowledges, Guid eventId, string comment)
    {
        if (Deny(who, UserRole.Operator) is { } denied)
        {
            var action = acknowledges ? "Acknowledge" : "AddComment";
            return Task.FromResult(Audit(alarm, action, who, denied, done: null, Convert.ToHexString(eventId.ToByteArray()), comment));
        }

        var answer = acknowledges ? alarm.Acknowledge(eventId, comment, who.Name) : alarm.AddComment(eventId, comment, who.Name);
        return StoreAsync(answer switch
        {
            AcknowledgeResult.Good => ActionResult.Done,
            AcknowledgeResult.AlreadyAcknowledged => new(ActionStatus.Refused, Message.Of("Refusal.Acknowledged")),
            AcknowledgeResult.CommentTooLong =>
                new(ActionStatus.OutOfRange, Message.Of("Refusal.CommentLength", AlarmCondition.MaxCommentLength), Argument: 1),
            _ => new(ActionStatus.Unknown, Message.Of("Refusal.OldEvent")),
        });
    }

    /// <summary>Shelving is not stored.</summary>
    /// <param name="milliseconds">Counts only for <see cref="Shelving.Timed"/>.</param>
    public ActionResult Shelve(AlarmCondition alarm, Writer who, Shelving shelving, double milliseconds = 0)
    {
        var result = Deny(who, UserRole.Operator) ?? alarm.Shelve(shelving, milliseconds);
        var (user, source, time) = (who.Name, new SourceName(alarm.Source), Quantity.Exact(milliseconds / 60_000, "min"));
        return shelving switch
        {
            Shelving.Timed =>
                Audit(alarm, "TimedShelve", who, result, Message.Of("Done.TimedShelve", user, alarm.Title, source, time), milliseconds),
            Shelving.OneShot => Audit(alarm, "OneShotShelve", who, result, Message.Of("Done.OneShotShelve", user, alarm.Title, source)),
            _ => Audit(alarm, "Unshelve", who, result, Message.Of("Done.Unshelve", user, alarm.Title, source)),
        };
    }

    public static Message NeedsRole(UserRole needed) => Message.Of("Refusal.Role", Message.Term("Role", needed));

    private static ActionResult? Deny(Writer who, UserRole needed) =>
        who.UserRole >= needed ? null : new(ActionStatus.Denied, NeedsRole(needed));

    private async Task<ActionResult> StoreAsync(ActionResult result) =>
        result.Status != ActionStatus.Done || await store.FlushAsync().ConfigureAwait(false)
            ? result
            : new(ActionStatus.NotStored, Message.Of("Action.NotStored"));

    /// <param name="done">What to say if it was carried out.</param>
    private ActionResult Audit(
        AlarmCondition alarm, string action, Writer who, ActionResult result, Message? done, params object[] arguments)
    {
        var message = result.HasTakenEffect && done is not null ? done : Message.Of(
            "Action.AlarmRefused", who.Name, Message.Term("Action", action), alarm.Title, new SourceName(alarm.Source), result.Reason);
        return Audit(alarm.Source, $"{alarm.Source}.Alarms.{alarm.Name}", action, who, result, message, arguments);
    }

    private ActionResult Audit(
        string source, string target, string action, Writer who, ActionResult result, Message message, params object[] arguments)
    {
        var call = new AuditedCall(target, [.. arguments.Select(each => Convert.ToString(each, CultureInfo.InvariantCulture)!)]);
        events.Audit(source, action, who.Name, message.Shortened(LongestArgument), result.HasTakenEffect, call);
        return result;
    }
}
