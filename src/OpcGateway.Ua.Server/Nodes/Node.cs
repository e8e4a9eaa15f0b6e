namespace OpcGateway.Ua.Server.Nodes;

/// <param name="Type">The id of a reference type of namespace 0.</param>
public readonly record struct Reference(uint Type, Node Target, bool IsForward);

/// <summary>Part 3, 5.2.</summary>
public abstract class Node(NodeId id, QualifiedName browseName)
{
    private readonly List<Reference> references = [];
    private Action? deferred;

    public NodeId Id => id;

    public QualifiedName BrowseName => browseName;

    public string? Description { get; init; }

    public abstract NodeClass Class { get; }

    public TypeNode? TypeDefinition { get; private set; }

    /// <summary>References are only ever added, so a place in this list stays good.</summary>
    public IReadOnlyList<Reference> References
    {
        get
        {
            Expand();
            return references;
        }
    }

    public IEnumerable<Node> Children =>
        References.Where(r => r.IsForward && r.Type is Ids.HasComponent or Ids.HasProperty).Select(r => r.Target);

    /// <summary>The references so far, without building deferred members.</summary>
    internal List<Reference> KnownReferences => references;

    /// <summary>
    /// Leaves building this node's members until someone asks for them. Their ids must be this node's, a dot, and more.
    /// A thousand loops have half a million nodes, of which clients touch a few.
    /// </summary>
    public void Defer(Action buildMembers) => deferred = buildMembers;

    internal Node? Child(QualifiedName name) => Children.FirstOrDefault(child => child.BrowseName == name);

    public void Link(uint type, Node target)
    {
        references.Add(new(type, target, IsForward: true));
        if (type == Ids.HasTypeDefinition)
        {
            TypeDefinition = (TypeNode)target;
        }
        else if (type != Ids.HasModellingRule)
        {
            target.references.Add(new(type, this, IsForward: false));
        }

        if (type == Ids.HasSubtype)
        {
            ((TypeNode)target).Supertype = (TypeNode)this;
        }
    }

    internal void Expand()
    {
        if (deferred is { } build)
        {
            deferred = null;
            build();
        }
    }
}

public sealed class ObjectNode(NodeId id, QualifiedName browseName) : Node(id, browseName)
{
    public override NodeClass Class => NodeClass.Object;

    public bool IsNotifier { get; set; }

    public bool HasEventHistory { get; set; }
}

/// <summary>An object, variable, reference or data type.</summary>
public sealed class TypeNode(NodeId id, QualifiedName browseName, NodeClass nodeClass) : Node(id, browseName)
{
    public override NodeClass Class => nodeClass;

    public TypeNode? Supertype { get; internal set; }

    public bool IsAbstract { get; init; }

    /// <summary>A data type's StructureDefinition or EnumDefinition.</summary>
    public IStructure? Definition { get; set; }

    internal bool IsSymmetric { get; init; }

    internal string? InverseName { get; init; }

    internal NodeId DataType { get; init; }

    internal int ValueRank { get; init; }

    public bool Is(NodeId type) => Id == type || Supertype?.Is(type) == true;
}
