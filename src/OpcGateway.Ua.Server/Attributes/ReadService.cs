using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>Read (Part 4, 5.11.2), from the request's bytes to the response's with nothing allocated in between.</summary>
internal sealed class ReadService(UaServer server)
{
    private readonly ValueViews views = new();
    private readonly ReadNodeCache nodes = new(server.Space);

    public void Read(Session session, UaReader r, in Reply reply, UaWriter w)
    {
        // Values are always current, so any age that the client accepts is met.
        if (!(r.ReadDouble() >= 0))
        {
            throw new UaException(StatusCode.BadMaxAgeInvalid);
        }

        var timestamps = AttributeReader.Check((TimestampsToReturn)r.ReadInt32());
        var (count, now) = (Operations.Check(r.ReadCount()), server.Clock.Utc);
        var role = session.User.Role;
        var withSource = timestamps is TimestampsToReturn.Source or TimestampsToReturn.Both;
        var serverTime = timestamps is TimestampsToReturn.Server or TimestampsToReturn.Both ? now : default;
        views.BeginRequest();
        nodes.BeginRequest(count);
        reply.WriteHeader(w, ReadResponse.Id);
        w.WriteInt32(count);
        for (var i = 0; i < count; i++)
        {
            GcThrottle.Step();

            // Most reads ask for a whole value. This fast path avoids the general path's large structs, which are slow to copy.
            var start = r.Position;
            var id = r.ReadNodeId();
            if (r.ReadUInt32() == (uint)AttributeId.Value && r.ReadString() is null or "" && r.ReadQualifiedName().Name is null or ""
                && nodes.Find(i, id) is VariableNode { IsReadable: true, Source: not ConditionVariables } variable)
            {
                w.WriteDataValue(views.Read(variable), withSource, serverTime);
            }
            else
            {
                var asked = ReadValueId.Decode(r.Rewind(start));
                var status = AttributeReader.Read(server.Space, views, asked, role, out _, out var range, out var value);
                value = value.In(session.Locale);
                w.WriteDataValue(
                    status == StatusCode.Good ? AttributeReader.Stamp(range?.Apply(value) ?? value, timestamps, now) : status);
            }
        }

        w.WriteInt32(0); // diagnostics
        reply.CheckSize(w);
    }
}
