using System.Runtime.InteropServices;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>Write (Part 4, 5.11.4). A timestamp on a value is accepted and replaced by ours, since PLC clocks drift.</summary>
internal sealed class WriteService(UaServer server)
{
    private readonly List<ValueWrite> accepted = [];
    private readonly Dictionary<ValueSource, int> order = [];
    private Comparison<ValueWrite>? bySource;

    public ValueTask<IResponse> Write(Session session, WriteRequest request)
    {
        var response = new WriteResponse { Results = new StatusCode[Operations.Check(request.NodesToWrite.Length)] };
        List<Task>? pending;
        lock (server.Gate)
        {
            accepted.Clear();
            for (var i = 0; i < response.Results.Length; i++)
            {
                response.Results[i] = Check(request.NodesToWrite[i], i, session.User);
            }

            pending = Apply(response.Results, session.User);
        }

        if (Array.IndexOf(response.Results, StatusCode.BadUserAccessDenied) is >= 0 and var denied)
        {
            var node = request.NodesToWrite[denied].NodeId;
            server.Audit(AuditNotice.Write, node, session.User.Name, $"{session.User.Name} may not write {node}.", succeeded: false);
        }

        return pending is null ? new(response) : After(pending, response);
    }

    private static async ValueTask<IResponse> After(List<Task> pending, WriteResponse response)
    {
        await Task.WhenAll(pending);
        return response;
    }

    private StatusCode Check(in WriteValue write, int index, Identity user)
    {
        if (server.Space.Find(write.NodeId) is not { } node)
        {
            return StatusCode.BadNodeIdUnknown;
        }

        if ((AttributeId)write.AttributeId != AttributeId.Value || node is not VariableNode variable)
        {
            return AttributeReader.Describe(node, (AttributeId)write.AttributeId, user.Role) is null ? StatusCode.BadAttributeIdInvalid : StatusCode.BadNotWritable;
        }

        var value = default(Variant);
        var status = variable.Writers is null ? StatusCode.BadNotWritable
            : user.Role < variable.Writers ? StatusCode.BadUserAccessDenied
            : !IndexRange.TryParse(write.IndexRange, out var range) ? StatusCode.BadIndexRangeInvalid
            : range is not null ? StatusCode.BadIndexRangeNoData
            : write.Value.Status != StatusCode.Good ? StatusCode.BadWriteNotSupported
            : !TypeCheck.TryFit(server, variable.DataType, write.Value.Value, out value) ? StatusCode.BadTypeMismatch
            : StatusCode.Good;
        if (status == StatusCode.Good)
        {
            accepted.Add(new(variable, value, index));
        }

        return status;
    }

    /// <summary>Hands each source all its writes at once, in the order of the request.</summary>
    private List<Task>? Apply(StatusCode[] results, Identity user)
    {
        order.Clear();
        foreach (var write in accepted)
        {
            order.TryAdd(write.Node.Source!, write.Index);
        }

        if (order.Count > 1)
        {
            accepted.Sort(bySource ??= (a, b) => (order[a.Node.Source!], a.Index).CompareTo((order[b.Node.Source!], b.Index)));
        }

        List<Task>? pending = null;
        for (var writes = CollectionsMarshal.AsSpan(accepted); !writes.IsEmpty;)
        {
            var (source, count) = (writes[0].Node.Source!, 1);
            while (count < writes.Length && writes[count].Node.Source == source)
            {
                count++;
            }

            if (source.Write(writes[..count], results, user) is { } task)
            {
                (pending ??= []).Add(task);
            }

            if (source.Watchers > 0)
            {
                source.Refresh();
            }

            writes = writes[count..];
        }

        return pending;
    }
}
