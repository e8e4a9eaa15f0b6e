using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Events;

/// <summary>An event (Part 5, 6.4.2). It must not change once it is raised.</summary>
public sealed class UaEvent
{
    private readonly Dictionary<string, Variant> fields;

    public UaEvent(TypeNode type, Node source, Guid id, DateTime time, int severity, LocalizedText message)
    {
        (Type, Source) = (type, source);
        fields = new()
        {
            ["EventId"] = id.ToByteArray(),
            ["EventType"] = type.Id,
            ["SourceNode"] = source.Id,
            ["SourceName"] = source.BrowseName.Name,
            ["Time"] = time,
            ["ReceiveTime"] = time,
            ["Severity"] = (ushort)severity,
            ["Message"] = message,
        };
    }

    public TypeNode Type { get; }

    public Node Source { get; }

    /// <summary>Null unless a condition raised it.</summary>
    public NodeId ConditionId { get; init; }

    /// <summary>A field by the names of its browse path, such as <c>ActiveState/Id</c>; a null Variant if the event lacks it.</summary>
    public Variant this[string path]
    {
        get => fields.GetValueOrDefault(path);
        set => fields[path] = value;
    }
}
