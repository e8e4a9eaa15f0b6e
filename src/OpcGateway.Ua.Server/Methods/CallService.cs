using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Methods;

/// <summary>Call (Part 4, 5.12.2). The methods of one request run one after another.</summary>
internal sealed class CallService
{
    private readonly UaServer server;

    public CallService(UaServer server)
    {
        this.server = server;
        SubscriptionMethods.Bind(server);
        ConditionMethods.Bind(server);
    }

    public async ValueTask<IResponse> Call(Session session, CallRequest request, Reply reply)
    {
        var results = new CallMethodResult[Operations.Check(request.MethodsToCall.Length, ServerLimits.CostlyOperations)];
        var outputElements = 0;
        for (var i = 0; i < results.Length; i++)
        {
            session.ThrowIfGone(reply.Connection);
            results[i] = Prepare(session, request.MethodsToCall[i], out var method, out var call);
            if (results[i].StatusCode == StatusCode.Good)
            {
                results[i] = await method!.Body!.Run(call);
            }

            if (method?.Body?.IsAudited == true || results[i].StatusCode == StatusCode.BadUserAccessDenied)
            {
                Audit(method!, call, results[i].StatusCode);
            }

            // Each element takes at least four bytes, and far more in memory until the response is encoded.
            foreach (var output in results[i].OutputArguments)
            {
                outputElements += output.Elements?.Length ?? 0;
            }

            if (outputElements > reply.SizeLimit / sizeof(uint))
            {
                throw new UaException(StatusCode.BadResponseTooLarge);
            }
        }

        return new CallResponse { Results = results };
    }

    private CallMethodResult Prepare(Session session, in CallMethodRequest request, out MethodNode? method, out MethodCall call)
    {
        var (target, arguments) = (server.Space.Find(request.ObjectId), request.InputArguments);
        method = target is not null && server.Space.Find(request.MethodId) is MethodNode named ? Resolve(target, named) : null;
        call = new(target!, arguments, session.User) { Session = session };
        var status = target is null ? StatusCode.BadNodeIdUnknown
            : method is null ? StatusCode.BadMethodInvalid
            : method.Body is null ? StatusCode.BadNotExecutable
            : session.User.Role < method.Body.Callers ? StatusCode.BadUserAccessDenied
            : arguments.Length < method.Inputs.Length ? StatusCode.BadArgumentsMissing
            : arguments.Length > method.Inputs.Length ? StatusCode.BadTooManyArguments
            : StatusCode.Good;
        List<(int, StatusCode)>? mismatches = null;
        for (var i = 0; status == StatusCode.Good && i < arguments.Length; i++)
        {
            // Clients send a null Variant for text that was left empty.
            var type = method!.Inputs[i].DataType;
            if (TypeCheck.TryFit(server, type, arguments[i], out var fitted))
            {
                arguments[i] = fitted;
            }
            else if (!(arguments[i].IsNull && type.Standard is Ids.String or Ids.LocalizedText))
            {
                (mismatches ??= []).Add((i, StatusCode.BadTypeMismatch));
            }
        }

        return mismatches is null ? MethodCall.Status(status) : call.Refuse(mismatches);
    }

    /// <summary>A client may name the object's own method, or its declaration in the object's type.</summary>
    private MethodNode? Resolve(Node target, MethodNode method)
    {
        foreach (var reference in method.KnownReferences)
        {
            if (reference is not { IsForward: false, Type: Ids.HasComponent, Target: var owner })
            {
                continue;
            }

            // Part 9, 5.8.17: the shelving methods also take the condition itself as their object.
            if (owner == target || (owner.Id == Ids.ShelvedStateMachineType && IsCondition(target)))
            {
                return method;
            }

            if (target.TypeDefinition?.Is(owner.Id) == true)
            {
                return target.Child(method.BrowseName) as MethodNode ?? method;
            }
        }

        return null;
    }

    private bool IsCondition(Node target)
    {
        lock (server.Gate)
        {
            return server.Events.ConditionOf(target) is not null;
        }
    }

    private void Audit(MethodNode method, MethodCall call, StatusCode result)
    {
        // Uncertain means that the change has taken effect, but could not be stored.
        server.Audit(new(method.BrowseName.Name!, call.Target.Id, call.User.Name, Succeeded: !result.IsBad())
        {
            Arguments = [.. call.Arguments.Take(method.Inputs.Length)],
            Result = result,
        });
    }
}
