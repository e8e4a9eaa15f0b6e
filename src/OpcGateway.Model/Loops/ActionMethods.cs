using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>Makes OPC UA methods of the actions. The <see cref="CommandService"/> carries each out, stores it and audits it.</summary>
internal static class ActionMethods
{
    public static IEnumerable<Method<UnitValues>> OfLoop => LoopActions.All.Select(Of);

    public static Writer AsWriter(this Identity user) =>
        Writer.User(user.Name, Enum.GetValues<UserRole>().Last(role => RoleOf(role) <= user.Role));

    public static CallMethodResult Answer(MethodCall call, ActionResult result) => result.Status switch
    {
        ActionStatus.Done => MethodCall.Result(),
        ActionStatus.NotStored => MethodCall.Status(StatusCode.Uncertain),
        ActionStatus.Denied => MethodCall.Status(StatusCode.BadUserAccessDenied),
        ActionStatus.OutOfRange => call.Refuse((result.Argument, StatusCode.BadOutOfRange)),
        ActionStatus.Unknown => call.Refuse((result.Argument, StatusCode.BadNotFound)),
        ActionStatus.Refused => MethodCall.Status(StatusCode.BadInvalidState),
        _ => MethodCall.Status(StatusCode.BadResourceUnavailable),
    };

    private static Role RoleOf(UserRole role) => Enum.Parse<Role>(role.ToString());

    public static Method<UnitValues> Of(LoopAction action)
    {
        Argument[] inputs =
        [
            .. action.Parameters.Select(p => p.IsText ? Arguments.Text(p.Name, p.Description) : Arguments.Number(p.Name, p.Description)),
        ];
        return new(action.Name, action.Description, inputs, [], async (values, call) =>
        {
            object[] arguments = [.. action.Parameters.Select((p, place) => p.IsText ? call.Text(place) : (object)call.Number(place))];
            return Answer(call, await values.CommandService.RunAsync(action, values.Unit, call.User.AsWriter(), arguments));
        })
        {
            Callers = RoleOf(action.Needs),
        };
    }
}
