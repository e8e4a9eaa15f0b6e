namespace OpcGateway.Ua.Server.Nodes;

/// <param name="Type">The id of a reference type of namespace 0.</param>
public readonly record struct Reference(uint Type, Node Target, bool IsForward);

/// <summary>Part 3, 5.2. Any thread may read it; one at a time adds to its references.</summary>
public abstract class Node(NodeId id, QualifiedName browseName)
{
    private Reference[] references = [];
    private volatile int count;
    private DeferredBuild? deferred, deferredRest;

    public NodeId Id => id;

    public QualifiedName BrowseName => browseName;

    public virtual string? DisplayName => BrowseName.Name;

    public string? Description { get; set; }

    public abstract NodeClass Class { get; }

    public TypeNode? TypeDefinition { get; private set; }

    /// <summary>An index into this list stays valid until a reference before it is removed.</summary>
    public ArraySegment<Reference> References
    {
        get
        {
            ExpandAll();
            if (Generated is null)
            {
                return KnownReferences;
            }

            using var passing = GcThrottle.ShortLived();
            return new([.. KnownReferences, .. Generated.Of(this)]);
        }
    }

    public IEnumerable<Node> Children =>
        References.Where(r => r.IsForward && r.Type is Ids.HasComponent or Ids.HasProperty).Select(r => r.Target);

    /// <summary>The references so far, without building deferred members.</summary>
    internal ArraySegment<Reference> KnownReferences
    {
        get
        {
            // Read the count before the array. Any array that is read later holds at least that many references.
            var known = count;
            return new(references, 0, known);
        }
    }

    /// <summary>The deferred build that created this node, if any. The node is complete only when that build has finished.</summary>
    internal DeferredBuild? Origin { get; } = DeferredBuild.Running;

    internal IGeneratedMembers? Generated { get; set; }

    /// <summary>
    /// Delays building this node's members until they are needed. Their ids must begin with this node's id and a dot. A thousand loops have
    /// a million nodes, and clients use only a few of them.
    /// </summary>
    /// <param name="buildRest">
    /// Builds those that few clients use: for a Browse, or for an id that the first build lacks.
    /// </param>
    public void Defer(Action buildMembers, Action? buildRest = null) =>
        (deferred, deferredRest) = (new(buildMembers), buildRest is null ? null : new(buildRest));

    /// <summary>
    /// As <see cref="Defer"/>, for variables of which a client may need only a few. A Browse lists them in the order of the names.
    /// </summary>
    /// <param name="buildMember">Is given the place of the member's name, at most once.</param>
    public void DeferEach(string[] names, Action<int> buildMember)
    {
        var isBuilt = new bool[names.Length];
        void Build(int place)
        {
            if (place >= 0 && !isBuilt[place])
            {
                isBuilt[place] = true;
                buildMember(place);
            }
        }

        deferred = new(() =>
        {
            for (var place = 0; place < names.Length; place++)
            {
                Build(place);
            }

            var ordered = new Reference[references.Length];
            KnownReferences.OrderBy(reference => Array.IndexOf(names, reference.Target.BrowseName.Name)).ToArray().CopyTo(ordered, 0);
            Volatile.Write(ref references, ordered);
        }, name => Build(Array.IndexOf(names, name)));
    }

    internal Node? Child(QualifiedName name) => Children.FirstOrDefault(child => child.BrowseName == name);

    public void Link(uint type, Node target)
    {
        Append(new(type, target, IsForward: true));
        if (type == Ids.HasTypeDefinition)
        {
            TypeDefinition = (TypeNode)target;
        }
        else if (type != Ids.HasModellingRule)
        {
            target.Append(new(type, this, IsForward: false));
        }

        if (type == Ids.HasSubtype)
        {
            ((TypeNode)target).Supertype = (TypeNode)this;
        }
    }

    /// <summary>Adds only the inverse reference, for a member that its parent does not list.</summary>
    internal void LinkBack(uint type, Node parent) => Append(new(type, parent, IsForward: false));

    internal void CancelDeferred()
    {
        deferred?.Cancel();
        deferredRest?.Cancel();
    }

    internal void Unlink(Node target)
    {
        // The new array keeps the old length, because a reader may still have the old count. It may then see a reference twice, but never
        // an empty entry.
        var kept = KnownReferences.Where(reference => reference.Target != target).ToList();
        Volatile.Write(
            ref references, [.. kept, .. Enumerable.Repeat(kept.Count > 0 ? kept[^1] : references[0], references.Length - kept.Count)]);
        count = kept.Count;
    }

    internal void Expand(string member) => deferred?.Complete(member);

    internal void ExpandAll()
    {
        deferred?.Complete();
        deferredRest?.Complete();
    }

    private void Append(Reference reference)
    {
        if (count == references.Length)
        {
            var larger = new Reference[Math.Max(2, 2 * count)];
            references.CopyTo(larger, 0);
            Volatile.Write(ref references, larger);
        }

        references[count] = reference;
        count++;
    }
}

public sealed class ObjectNode(NodeId id, QualifiedName browseName) : Node(id, browseName)
{
    public override NodeClass Class => NodeClass.Object;

    public override string? DisplayName => Title ?? BrowseName.Name;

    /// <summary>Its DisplayName, where that is not its BrowseName.</summary>
    public string? Title { get; set; }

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
