namespace OpcGateway.Ua.Server.Nodes;

/// <summary>
/// All nodes, by id. Any thread may look one up. Add nodes before the server starts, with its lock held, or in a deferred build.
/// </summary>
public sealed class AddressSpace
{
    private const int MaxPathLength = 512;
    private readonly NodeIndex nodes = new();
    private readonly List<string> namespaces;
    private readonly HashSet<ValueSource> watched = [];
    private volatile int removals;

    internal AddressSpace(string applicationUri)
    {
        namespaces = ["http://opcfoundation.org/UA/", applicationUri];
        new StandardNodes(this).Load("Namespace0");
    }

    public IReadOnlyList<string> Namespaces => namespaces;

    /// <summary>Whether any variable is monitored. Any thread may ask.</summary>
    public bool IsWatched => watched.Count > 0;

    /// <summary>Changes when nodes have been removed, so that caches of nodes know that they are out of date.</summary>
    internal int Removals => removals;

    /// <summary>A node that must exist.</summary>
    public Node this[NodeId id] => Find(id) ?? throw new KeyNotFoundException($"There is no node {id}.");

    /// <summary>Namespaces are added before the server starts, and keep their order.</summary>
    public ushort AddNamespace(string uri)
    {
        namespaces.Add(uri);
        return (ushort)(namespaces.Count - 1);
    }

    /// <summary>Adds the namespaces of DI and of Machinery, in that order, with those of their nodes that a machine needs.</summary>
    public IReadOnlyList<CompanionModel> AddCompanions() => new StandardNodes(this).Load("Companions");

    public T Add<T>(T node)
        where T : Node
    {
        return nodes.TryAdd(node) ? node : throw new ArgumentException($"There is already a node {node.Id}.", nameof(node));
    }

    public T Add<T>(Node? parent, uint reference, T node, NodeId typeDefinition = default)
        where T : Node
    {
        Add(node);
        parent?.Link(reference, node);
        if (!typeDefinition.IsNull)
        {
            node.Link(Ids.HasTypeDefinition, this[typeDefinition]);
        }

        return node;
    }

    /// <summary>Removes a node and its members. Call it with the server's lock held.</summary>
    public void Remove(Node root, DateTime now)
    {
        foreach (var parent in root.KnownReferences.Where(reference => !reference.IsForward).Select(r => r.Target).Distinct().ToList())
        {
            parent.Unlink(root);
        }

        var prefix = $"{root.Id.Identifier}.";
        for (var left = new Stack<Node>([root]); left.TryPop(out var node);)
        {
            node.CancelDeferred();
            if (nodes.TryRemove(node.Id))
            {
                (node as VariableNode)?.Withdraw(now);
                foreach (var member in node.KnownReferences.Select(reference => reference.Target).Concat(node.Generated?.Close() ?? []))
                {
                    if (member.Id.Namespace == root.Id.Namespace
                        && (member.Id.Identifier as string)?.StartsWith(prefix, StringComparison.Ordinal) == true)
                    {
                        left.Push(member);
                    }
                }
            }
        }

        removals++;
    }

    /// <summary>The id of a member: its parent's string id, a dot, and its name.</summary>
    public static NodeId MemberId(Node parent, string name) => new(parent.Id.Namespace, $"{parent.Id.Identifier}.{name}");

    /// <summary>Adds a property with a name from the standard, and a value that never changes.</summary>
    public VariableNode AddProperty(Node parent, string name, NodeId dataType, Variant value, DateTime time)
    {
        var property = new VariableNode(MemberId(parent, name), new(0, name), dataType)
        {
            ValueRank = value.IsArray ? VariableNode.OneDimension : VariableNode.Scalar,
        };
        property.Set(new(value, StatusCode.Good, time));
        return Add(parent, Ids.HasProperty, property, Ids.PropertyType);
    }

    public Node? Find(NodeId id)
    {
        var node = nodes.Find(id) ?? FindDeferred(id, keeps: true);
        node?.Origin?.Complete();
        return node;
    }

    /// <summary>As <see cref="Find"/>, for following references. It may give another object each time.</summary>
    internal Node? Visit(NodeId id)
    {
        var node = nodes.Find(id) ?? FindDeferred(id, keeps: false);
        node?.Origin?.Complete();
        return node;
    }

    internal void Watch(ValueSource? source, bool on)
    {
        if (source is null)
        {
            return;
        }

        source.Watchers += on ? 1 : -1;
        if (source.Watchers == 0)
        {
            watched.Remove(source);
        }
        else
        {
            watched.Add(source);
        }
    }

    internal void RefreshWatched()
    {
        foreach (var source in watched)
        {
            // The Server object is refreshed by the server's timer, and not with the process data.
            if (source is not ServerObject)
            {
                source.Refresh();
            }
        }
    }

    private static Node? FindGenerated(Node owner, ReadOnlySpan<char> path, bool keeps)
    {
        using var scope = keeps ? GcThrottle.LongLived() : GcThrottle.ShortLived();
        var node = owner;
        foreach (var name in path.Split('.'))
        {
            node = node?.Generated?.Find(node, path[name], keeps);
        }

        return node;
    }

    private Node? FindDeferred(NodeId id, bool keeps)
    {
        if (id.Identifier is not string { Length: <= MaxPathLength } path)
        {
            return null;
        }

        for (var (dot, depth) = (path.IndexOf('.'), 0); dot > 0 && depth < 10; (dot, depth) = (path.IndexOf('.', dot + 1), depth + 1))
        {
            if (nodes.Find(new(id.Namespace, path[..dot])) is { } ancestor)
            {
                ancestor.Origin?.Complete();
                var end = path.IndexOf('.', dot + 1) is > 0 and var next ? next : path.Length;
                ancestor.Expand(path[(dot + 1)..end]);
                if (ancestor.Generated is not null)
                {
                    return FindGenerated(ancestor, path.AsSpan(dot + 1), keeps);
                }

                if (nodes.Find(new(id.Namespace, path[..end])) is null)
                {
                    ancestor.ExpandAll();
                }
            }
        }

        return nodes.Find(id);
    }
}
