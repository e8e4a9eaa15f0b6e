using OpcGateway.Ua.Server.Attributes;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Ua.Server.Events;

/// <summary>An EventFilter, checked and made ready to run (Part 4, 7.22.3).</summary>
internal sealed class EventQuery(Func<UaEvent, Variant>[] fields, WhereClause where)
{
    /// <summary>A bad select clause gives a null field; only a filter with none that is good, or a bad where clause, is refused.</summary>
    /// <param name="details">The filter's errors for the client; null if there are none.</param>
    public static StatusCode Create(AddressSpace space, EventFilter filter, out EventQuery? query, out EventFilterResult? details)
    {
        (query, details) = (null, null);
        if (filter.SelectClauses.Length is 0 or > ServerLimits.SelectClauses || !WhereClause.IsWithinLimits(filter.WhereClause))
        {
            return StatusCode.BadEventFilterInvalid;
        }

        var fields = new Func<UaEvent, Variant>[filter.SelectClauses.Length];
        StatusCode[] selects = [.. filter.SelectClauses.Select((clause, i) => CreateField(space, clause, out fields[i]))];
        var where = new WhereClause(space, filter.WhereClause, out var elements);
        var whereIsGood = elements.All(element => element.StatusCode == StatusCode.Good);
        if (!whereIsGood || selects.Any(status => status != StatusCode.Good))
        {
            details = new() { SelectClauseResults = selects, WhereClauseResult = new() { ElementResults = whereIsGood ? [] : elements } };
        }

        query = whereIsGood && selects.Contains(StatusCode.Good) ? new(fields, where) : null;
        return query is null ? StatusCode.BadEventFilterInvalid : StatusCode.Good;
    }

    public static StatusCode CreateField(AddressSpace space, SimpleAttributeOperand operand, out Func<UaEvent, Variant> field)
    {
        field = static _ => default;
        var typeId = operand.TypeDefinitionId.IsNull ? Ids.BaseEventType : operand.TypeDefinitionId;
        var attribute = (AttributeId)operand.AttributeId;
        if ((space.Find(typeId) as TypeNode)?.Is(Ids.BaseEventType) != true)
        {
            return space.Find(typeId) is null ? StatusCode.BadNodeIdUnknown : StatusCode.BadTypeDefinitionInvalid;
        }

        if (operand.BrowsePath.Any(name => string.IsNullOrEmpty(name.Name))
            || operand.BrowsePath.Sum(name => name.Name!.Length) > ServerLimits.FilterText)
        {
            return StatusCode.BadBrowseNameInvalid;
        }

        if (!IndexRange.TryParse(operand.IndexRange, out var range))
        {
            return StatusCode.BadIndexRangeInvalid;
        }

        var path = string.Join('/', operand.BrowsePath.Select(name => name.Name));
        if (attribute == AttributeId.NodeId && path == "")
        {
            field = static e => e.ConditionId.IsNull ? default(Variant) : e.ConditionId;
        }
        else if (attribute == AttributeId.Value)
        {
            field = e => !e.Type.Is(typeId) ? default : range is null ? e[path] : range.Apply(new(e[path])).Value;
        }

        return Enum.IsDefined(attribute) ? StatusCode.Good : StatusCode.BadAttributeIdInvalid;
    }

    public bool Matches(UaEvent e) => where.Matches(e);

    public Variant[] Select(UaEvent e, string locale) => Array.ConvertAll(fields, field => field(e).In(locale));
}
