using Microsoft.Extensions.Logging;
using OpcGateway.Ua.Server.Connections;
using OpcGateway.Ua.Server.History;
using OpcGateway.Ua.Server.Methods;
using OpcGateway.Ua.Server.Sessions;
using OpcGateway.Ua.Server.Subscriptions;
using OpcGateway.Ua.Server.Views;

namespace OpcGateway.Ua.Server;

/// <summary>Finds a request's session and service, and turns a service's refusal into a ServiceFault.</summary>
internal sealed class ServiceDispatcher(UaServer server)
{
    private readonly Endpoints endpoints = new(server);
    private readonly SessionServices sessions = new(server);
    private readonly BrowseService browse = new(server.Space);
    private readonly PathService paths = new(server.Space);
    private readonly CallService call = new(server);
    private readonly HistoryReadService history = new(server);
    private readonly GatedServices gated = new(server);

    /// <summary>True if the response is in <paramref name="w"/>; false if it will be posted later. A malformed request throws.</summary>
    public bool Serve(Connection connection, uint requestId, UaReader r, UaWriter w)
    {
        var (service, start) = (r.ReadNodeId().Standard, r.Position);
        var header = RequestHeader.Decode(r);
        var reply = new Reply(connection, requestId, header.RequestHandle, connection.Channel.SendLimit, server.Clock);
        try
        {
            var isAnswered = true;
            if (service is GetEndpointsRequest.Id or FindServersRequest.Id)
            {
                reply.Write(w, endpoints.Discover(Decode(service, r, start), connection));
            }
            else if (connection.Channel.Mode == MessageSecurityMode.None && !server.Options.AllowUnsecured)
            {
                throw new UaException(StatusCode.BadSecurityPolicyRejected);
            }
            else if (service is CreateSessionRequest.Id or ActivateSessionRequest.Id or CloseSessionRequest.Id)
            {
                reply.Write(w, sessions.Serve(Decode(service, r, start), connection));
            }
            else
            {
                isAnswered = ServeInSession(service, header, r, start, reply, w);
            }

            return isAnswered && !connection.TryHoldResponse(w.Length) ? throw new UaException(StatusCode.BadServerTooBusy) : isAnswered;
        }
        catch (UaException refusal) when (refusal.Status != StatusCode.BadDecodingError)
        {
            server.Refusals.Count(refusal.Status);
            reply.WriteFault(w, refusal.Status);
            return true;
        }
    }

    private static IRequest Decode(uint service, UaReader r, int start) =>
        Structures.Decode(service, r.Rewind(start)) as IRequest ?? throw new UaException(StatusCode.BadServiceUnsupported);

    private bool ServeInSession(uint service, in RequestHeader header, UaReader r, int start, Reply reply, UaWriter w)
    {
        // Read, Write and Publish are very frequent, so they are served directly from the reader, without a request object.
        var size = r.Remaining;
        var request = service is ReadRequest.Id or WriteRequest.Id or PublishRequest.Id ? null : Decode(service, r, start);
        var session = server.Sessions.Admit(header.AuthenticationToken, reply.Connection);
        reply = reply with { SizeLimit = Math.Min(reply.SizeLimit, session.MaxResponseSize) };
        switch (service)
        {
            case ReadRequest.Id:
                reply.Connection.Reads.Read(session, r, reply, w);
                return true;
            case PublishRequest.Id:
                server.Backlog.Publish(session, r, reply, header.TimeoutHint);
                return false;
            case WriteRequest.Id or CallRequest.Id or HistoryReadRequest.Id:
                // A Write that has to wait no longer holds its request's bytes.
                return ServeSlow(session, request, request is null ? 0 : size, r, reply, w);
            default:
                reply.Write(w, ServeAtOnce(session, request!, reply.Connection));
                return true;
        }
    }

    private IResponse ServeAtOnce(Session session, IRequest request, Connection connection) => request switch
    {
        BrowseRequest r => browse.Browse(session, r),
        BrowseNextRequest r => browse.BrowseNext(session, r),
        TranslateBrowsePathsToNodeIdsRequest r => paths.Translate(r),
        RegisterNodesRequest r => new RegisterNodesResponse { RegisteredNodeIds = Operations.Each(r.NodesToRegister, id => id) },
        UnregisterNodesRequest r when Operations.Check(r.NodesToUnregister.Length) > 0 => new UnregisterNodesResponse(),
        CreateMonitoredItemsRequest r => new ItemCreation(server, session, connection, r).Run(),
        _ => gated.Serve(session, request, connection),
    };

    /// <summary>
    /// These services may wait for the disk or for a long calculation. The connection then continues with its next request.
    /// </summary>
    private bool ServeSlow(Session session, IRequest? request, int heldBytes, UaReader r, Reply reply, UaWriter w)
    {
        if (!reply.Connection.TryBeginSlowRequest(heldBytes))
        {
            throw new UaException(StatusCode.BadServerTooBusy);
        }

        var waits = false;
        try
        {
            waits = request switch
            {
                CallRequest methods => !Finish(call.Call(session, methods, reply)),
                HistoryReadRequest past => !Finish(history.Read(session, past, reply)),
                _ => reply.Connection.Writes.Write(session, r, reply, w) is { } stored && !Finish(new(stored)),
            };
            return !waits;
        }
        finally
        {
            if (!waits)
            {
                reply.Connection.EndSlowRequest(heldBytes);
            }
        }

        bool Finish(ValueTask<IResponse> response)
        {
            if (!response.IsCompleted)
            {
                _ = PostWhenDone(response, reply, heldBytes);
                return false;
            }

            reply.Write(w, response.Result);
            return true;
        }
    }

    private async Task PostWhenDone(ValueTask<IResponse> response, Reply reply, int heldBytes)
    {
        var w = new UaWriter();
        try
        {
            reply.Write(w, await response);
        }
        catch (UaException refusal)
        {
            server.Refusals.Count(refusal.Status);
            reply.WriteFault(w, refusal.Status);
        }
        catch (Exception error)
        {
            server.Log.LogError(error, "A request from {Remote} failed.", reply.Connection.Remote);
            reply.WriteFault(w, StatusCode.BadInternalError);
        }

        reply.Connection.EndSlowRequest(heldBytes);
        if (!reply.Connection.Responses.TryAddLarge(reply.RequestId, w.Written))
        {
            server.Refusals.Count(StatusCode.BadServerTooBusy);
            reply.PostFault(StatusCode.BadServerTooBusy);
        }
    }
}
