using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Views;

/// <summary>Browse and BrowseNext (Part 4, 5.9.2 and 5.9.3).</summary>
internal sealed class BrowseService(AddressSpace space)
{
    public IResponse Browse(Session session, BrowseRequest request)
    {
        if (!request.View.ViewId.IsNull)
        {
            throw new UaException(StatusCode.BadViewIdUnknown);
        }

        var pageSize = request.RequestedMaxReferencesPerNode is 0 or > ServerLimits.ReferencesPerNode
            ? ServerLimits.ReferencesPerNode
            : (int)request.RequestedMaxReferencesPerNode;
        var response = new Response(session);
        return EncodedResponse.Of(BrowseResponse.Id, request.NodesToBrowse, Start, ServerLimits.CostlyOperations);

        BrowseResult Start(BrowseDescription query) =>
            space.Visit(query.NodeId) is not { } node ? new() { StatusCode = StatusCode.BadNodeIdUnknown }
            : (uint)query.BrowseDirection > (uint)BrowseDirection.Both ? new() { StatusCode = StatusCode.BadBrowseDirectionInvalid }
            : !query.ReferenceTypeId.IsNull && space.Find(query.ReferenceTypeId)?.Class != NodeClass.ReferenceType
                ? new() { StatusCode = StatusCode.BadReferenceTypeIdInvalid }
            : Page(new(node, query, pageSize, 0), response);
    }

    public IResponse BrowseNext(Session session, BrowseNextRequest request)
    {
        var response = new Response(session);
        return EncodedResponse.Of(BrowseNextResponse.Id, request.ContinuationPoints, Continue, ServerLimits.CostlyOperations);

        BrowseResult Continue(byte[]? point) =>
            session.BrowsePoints.Take(point) is not Cursor cursor ? new() { StatusCode = StatusCode.BadContinuationPointInvalid }
            : request.ReleaseContinuationPoints ? new()
            : Page(cursor, response);
    }

    /// <summary>A null reference type matches every type.</summary>
    public static bool IsOfType(AddressSpace space, Reference reference, NodeId type, bool includeSubtypes) =>
        type.IsNull || type == reference.Type || (includeSubtypes && ((TypeNode)space[reference.Type]).Is(type));

    private BrowseResult Page(Cursor cursor, Response response)
    {
        var (references, query, found) = (cursor.Node.References, cursor.Query, new List<ReferenceDescription>());
        for (var i = cursor.Next; i < references.Count; i++)
        {
            var reference = references[i];
            if ((query.BrowseDirection != BrowseDirection.Both && reference.IsForward != (query.BrowseDirection == BrowseDirection.Forward))
                || (query.NodeClassMask != 0 && (query.NodeClassMask & (uint)reference.Target.Class) == 0)
                || !IsOfType(space, reference, query.ReferenceTypeId, query.IncludeSubtypes))
            {
                continue;
            }

            if (found.Count == cursor.PageSize || (response.References >= ServerLimits.ReferencesPerResponse && found.Count > 0))
            {
                return response.Session.BrowsePoints.Add(response, cursor with { Next = i }) is { } point
                    ? new() { References = [.. found], ContinuationPoint = point }
                    : new() { StatusCode = StatusCode.BadNoContinuationPoints };
            }

            found.Add(Describe(reference, (BrowseResultMask)query.ResultMask));
            response.References++;
        }

        return new() { References = [.. found] };
    }

    private static ReferenceDescription Describe(Reference reference, BrowseResultMask mask) => new()
    {
        NodeId = new(reference.Target.Id),
        ReferenceTypeId = mask.HasFlag(BrowseResultMask.ReferenceTypeId) ? reference.Type : 0,
        IsForward = mask.HasFlag(BrowseResultMask.IsForward) && reference.IsForward,
        NodeClass = mask.HasFlag(BrowseResultMask.NodeClass) ? reference.Target.Class : default,
        BrowseName = mask.HasFlag(BrowseResultMask.BrowseName) ? reference.Target.BrowseName : default,
        DisplayName = mask.HasFlag(BrowseResultMask.DisplayName) ? new(reference.Target.DisplayName) : default,
        TypeDefinition = mask.HasFlag(BrowseResultMask.TypeDefinition) ? new(reference.Target.TypeDefinition?.Id ?? default) : default,
    };

    private sealed record Cursor(Node Node, BrowseDescription Query, int PageSize, int Next);

    private sealed class Response(Session session)
    {
        public Session Session => session;

        public int References { get; set; }
    }
}
