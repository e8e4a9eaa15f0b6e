using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Views;

/// <summary>TranslateBrowsePathsToNodeIds (Part 4, 5.9.4).</summary>
internal sealed class PathService(AddressSpace space)
{
    /// <summary>References looked at for one request: enough for every path of a full request to cross a folder of a thousand.</summary>
    private const int MaxSteps = 20_000_000;

    public TranslateBrowsePathsToNodeIdsResponse Translate(TranslateBrowsePathsToNodeIdsRequest request)
    {
        var steps = 0;
        return new() { Results = Operations.Throttled(request.BrowsePaths, path => Follow(path, ref steps)) };
    }

    private BrowsePathResult Follow(BrowsePath path, ref int steps)
    {
        var (start, elements) = (space.Visit(path.StartingNode), path.RelativePath.Elements);
        var status = start is null ? StatusCode.BadNodeIdUnknown
            : elements.Length == 0 ? StatusCode.BadNothingToDo
            : elements.Length > ServerLimits.PathLength || steps > MaxSteps ? StatusCode.BadQueryTooComplex
            : elements.Any(element => string.IsNullOrEmpty(element.TargetName.Name)) ? StatusCode.BadBrowseNameInvalid
            : StatusCode.Good;
        if (status != StatusCode.Good)
        {
            return new() { StatusCode = status };
        }

        var reached = new Dictionary<NodeId, Node> { [start!.Id] = start };
        foreach (var element in elements)
        {
            var next = new Dictionary<NodeId, Node>();
            foreach (var reference in reached.Values.SelectMany(node => node.References))
            {
                steps++;
                if (reference.Target.BrowseName == element.TargetName && reference.IsForward != element.IsInverse
                    && BrowseService.IsOfType(space, reference, element.ReferenceTypeId, element.IncludeSubtypes))
                {
                    next.TryAdd(reference.Target.Id, reference.Target);
                }
            }

            reached = next;
        }

        var targets = reached.Keys.Select(id => new BrowsePathTarget { TargetId = new(id), RemainingPathIndex = uint.MaxValue });
        return new() { StatusCode = reached.Count == 0 ? StatusCode.BadNoMatch : StatusCode.Good, Targets = [.. targets] };
    }
}
