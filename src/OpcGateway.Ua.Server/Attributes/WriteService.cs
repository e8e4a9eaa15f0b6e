using System.Runtime.InteropServices;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>Write (Part 4, 5.11.4). A timestamp on a value is accepted and replaced by ours, since PLC clocks drift.</summary>
internal sealed class WriteService(UaServer server)
{
    private readonly List<ValueWrite> accepted = [];
    private readonly Dictionary<ValueSource, int> order = [];
    private StatusCode[] scratch = [];
    private Comparison<ValueWrite>? bySource;

    /// <summary>
    /// Call it with the reader positioned after the request's header. It returns null if the response is in <paramref name="w"/>, and then
    /// allocates nothing. Otherwise it returns a response that must wait for the disk.
    /// </summary>
    public Task<IResponse>? Write(Session session, UaReader r, in Reply reply, UaWriter w)
    {
        var count = Operations.Check(r.ReadCount());
        var results = scratch = scratch.Length >= count ? scratch : new StatusCode[count];
        NodeId? denied = null;
        accepted.Clear();
        for (var i = 0; i < count; i++)
        {
            GcThrottle.Step();
            var write = WriteValue.Decode(r);
            results[i] = Check(write, i, session.User);
            denied ??= results[i] == StatusCode.BadUserAccessDenied ? write.NodeId : (NodeId?)null;
        }

        if (denied is { } node)
        {
            var name = session.User.Name;
            server.Audit(new(AuditNotice.Write, node, name, Succeeded: false));
        }

        if (Apply(results, session.User) is { } pending)
        {
            scratch = [];
            return After(pending, results, count);
        }

        reply.WriteHeader(w, WriteResponse.Id);
        w.WriteInt32(count);
        foreach (var result in results.AsSpan(0, count))
        {
            w.WriteStatusCode(result);
        }

        w.WriteInt32(0); // diagnostics
        reply.CheckSize(w);
        return null;
    }

    private static async Task<IResponse> After(List<Task> pending, StatusCode[] results, int count)
    {
        await Task.WhenAll(pending);
        return new WriteResponse { Results = results[..count] };
    }

    private StatusCode Check(in WriteValue write, int index, Identity user)
    {
        if (server.Space.Find(write.NodeId) is not { } node)
        {
            return StatusCode.BadNodeIdUnknown;
        }

        if ((AttributeId)write.AttributeId != AttributeId.Value || node is not VariableNode variable)
        {
            return AttributeReader.Describe(node, (AttributeId)write.AttributeId, user.Role) is null
                ? StatusCode.BadAttributeIdInvalid
                : StatusCode.BadNotWritable;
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
        var (isGrouped, last) = (true, default(ValueSource));
        order.Clear();
        foreach (var write in accepted)
        {
            isGrouped &= write.Node.Source == last || order.TryAdd(write.Node.Source!, write.Index);
            last = write.Node.Source;
        }

        if (!isGrouped)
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
                server.Backlog.Refresh(source);
            }

            writes = writes[count..];
        }

        return pending;
    }
}
