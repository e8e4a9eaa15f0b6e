namespace OpcGateway.Ua.Client;

/// <param name="Path">The browse names that lead to it.</param>
public sealed record BrowsedVariable(string Path, NodeId Id);

/// <summary>Finds a server's variables. It also looks below variables, where PLCs keep members and array elements.</summary>
public sealed class TagBrowser(UaSession session, int maxNodes)
{
    public const int MaxDepth = 32;

    /// <summary>The most pages for one node. It protects against a server that returns continuation points without end.</summary>
    private const int MaxPages = 10_000;

    private const uint PageLength = 200;

    private readonly HashSet<NodeId> seen = [Ids.Server];

    /// <summary>Whether a limit left nodes out.</summary>
    public bool IsCut { get; private set; }

    /// <summary>The standard's Server object and the nodes' properties are left out.</summary>
    public List<BrowsedVariable> Browse(NodeId start)
    {
        List<BrowsedVariable> found = [];
        seen.Add(start);
        Visit(start, "", 0, found);
        return found;
    }

    private void Visit(NodeId parent, string path, int depth, List<BrowsedVariable> found)
    {
        foreach (var child in Children(parent, isStart: depth == 0))
        {
            var id = child.NodeId.NamespaceUri is { } uri
                ? new NodeAddress(uri, child.NodeId.NodeId).Resolve(session.Namespaces)
                : child.NodeId.NodeId;
            if (id is not { } node || child.NodeId.ServerIndex != 0 || child.ReferenceTypeId == Ids.HasProperty || seen.Contains(node))
            {
                continue;
            }

            if (seen.Count > maxNodes + 1 || depth == MaxDepth)
            {
                IsCut = true;
                return;
            }

            seen.Add(node);
            var childPath = depth == 0 ? child.BrowseName.Name ?? "" : $"{path}/{child.BrowseName.Name}";
            if (child.NodeClass == NodeClass.Variable)
            {
                found.Add(new(childPath, node));
            }

            Visit(node, childPath, depth + 1, found);
        }
    }

    /// <summary>All pages are fetched before any child is visited, since a PLC has few continuation points.</summary>
    private List<ReferenceDescription> Children(NodeId node, bool isStart)
    {
        var description = new BrowseDescription
        {
            NodeId = node,
            ReferenceTypeId = Ids.HierarchicalReferences,
            IncludeSubtypes = true,
            NodeClassMask = (uint)(NodeClass.Object | NodeClass.Variable),
            ResultMask = (uint)BrowseResultMask.All,
        };
        var request = new BrowseRequest { NodesToBrowse = [description], RequestedMaxReferencesPerNode = PageLength };
        var page = session.Call<BrowseResponse>(request).Results.FirstOrDefault();
        if (isStart && page?.StatusCode.IsBad() == true)
        {
            throw new UaException(
                page.StatusCode, $"The server cannot browse {NodeAddress.Of(node, session.Namespaces)}: {page.StatusCode}.");
        }

        List<ReferenceDescription> children = [.. page?.References ?? []];
        for (var pages = 1; page?.ContinuationPoint is { Length: > 0 } point; pages++)
        {
            var isEnough = pages == MaxPages || children.Count > maxNodes;
            var next = new BrowseNextRequest { ContinuationPoints = [point], ReleaseContinuationPoints = isEnough };
            var results = session.Call<BrowseNextResponse>(next).Results;
            page = isEnough ? null : results.FirstOrDefault();
            children.AddRange(page?.References ?? []);
            IsCut |= isEnough;
        }

        return children;
    }
}
