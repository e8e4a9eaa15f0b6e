using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Alarms;

/// <summary>The methods that operators call on a condition (Part 9, 5.5 to 5.8).</summary>
internal static class ConditionMethods
{
    public static void Bind(UaServer server)
    {
        BindAnswer(server, Ids.AcknowledgeableConditionType_Acknowledge, acknowledges: true);
        BindAnswer(server, Ids.ConditionType_AddComment, acknowledges: false);
        Bind(server, Ids.ConditionType_Disable, (condition, _) => condition.Enable(false));
        Bind(server, Ids.ConditionType_Enable, (condition, _) => condition.Enable(true));
        Bind(server, Ids.ShelvedStateMachineType_Unshelve, (condition, _) => condition.Shelve(Ids.ShelvedStateMachineType_Unshelved));
        Bind(server, Ids.ShelvedStateMachineType_OneShotShelve, (condition, _) =>
            condition.Shelve(Ids.ShelvedStateMachineType_OneShotShelved));
        Bind(server, Ids.ShelvedStateMachineType_TimedShelve,
            (condition, call) => condition.Shelve(Ids.ShelvedStateMachineType_TimedShelved, call.Number(0)));
    }

    /// <summary>The alarm type declares the shelving methods again, under ids of its own.</summary>
    public static MethodBody? BodyOf(AddressSpace space, MethodNode declared) =>
        declared.Body ?? (space[Ids.ShelvedStateMachineType].Child(declared.BrowseName) as MethodNode)?.Body;

    private static void Bind(UaServer server, uint id, Func<Condition, MethodCall, StatusCode> run) =>
        ((MethodNode)server.Space[id]).Body = new(Role.Operator, IsAudited: true, Run: call =>
        {
            lock (server.Gate)
            {
                var condition = server.Events.ConditionOf(call.Target);
                return new(MethodCall.Status(condition is null ? StatusCode.BadNodeIdInvalid : run(condition, call)));
            }
        });

    private static void BindAnswer(UaServer server, uint id, bool acknowledges) =>
        ((MethodNode)server.Space[id]).Body = new(Role.Operator, IsAudited: true, Run: async call =>
        {
            Condition? condition;
            Guid eventId;
            lock (server.Gate)
            {
                condition = server.Events.ConditionOf(call.Target);
                if (condition is not { IsEnabled: true })
                {
                    return MethodCall.Status(condition is null ? StatusCode.BadNodeIdInvalid : StatusCode.BadConditionDisabled);
                }

                eventId = call.Arguments[0].Content is byte[] { Length: 16 } bytes ? condition.OwnersId(new(bytes)) : Guid.Empty;
            }

            var status = await condition.Answered(acknowledges, eventId, call.Text(1), call.User);
            return status == StatusCode.BadOutOfRange ? call.Refuse((1, status)) : MethodCall.Status(status);
        });
}
