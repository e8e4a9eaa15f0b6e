using OpcGateway.Control.Signals;
using OpcGateway.Messages;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua;
using OpcGateway.Ua.Server;

namespace OpcGateway.Model.Events;

/// <summary>The messages for the logins, calls and refusals that the OPC UA server reports.</summary>
internal static class NoticeMessages
{
    public static Message Of(AuditNotice notice)
    {
        var (user, address, target) = (notice.User, $"{notice.Address}", $"{notice.Target.Identifier ?? notice.Target}");
        return notice switch
        {
            { Arguments: not null } => OfCall(notice, target),
            { Action: AuditNotice.Write } => target.Split('.', 2) is [var loop, var path] && SignalSet.FindInAny(path) is { } signal
                ? Message.Of("Write.Denied", user, signal.Title(), new SourceName(loop))
                : Message.Of("OpcUa.WriteDenied", user, target),
            { Succeeded: true } =>
                Message.Of("OpcUa.Login", user, Message.Term("Role", notice.Client.Role), address, notice.Client.Application),
            { Address: null } => Message.Of("OpcUa.SessionEnded", user, notice.Cause),
            { User: "" } => Message.Of("OpcUa.ClientRefused", address, notice.Cause),
            _ => Message.Of("OpcUa.UserRefused", user, address, notice.Cause),
        };
    }

    private static Message OfCall(AuditNotice call, string target)
    {
        var title = Message.Term("Action", call.Action) is var term && term.IsKnown() ? term : Message.Plain(call.Action);
        var reason = call.Result == StatusCode.BadUserAccessDenied
            ? Message.Of("Refusal.RoleTooLow")
            : Message.Of("Refusal.Status", $"{call.Result}");
        return (target.Split('.'), call.Succeeded) switch
        {
            ([var source, "Alarms", var alarm, ..], true) =>
                Message.Of("Action.AlarmDone", call.User, title, Message.Term("Alarm", alarm), new SourceName(source)),
            ([var source, "Alarms", var alarm, ..], false) =>
                Message.Of("Action.AlarmRefused", call.User, title, Message.Term("Alarm", alarm), new SourceName(source), reason),
            (_, true) => Message.Of("Action.Done", call.User, title, new SourceName(target)),
            _ => Message.Of("Action.Refused", call.User, title, new SourceName(target), reason),
        };
    }
}
