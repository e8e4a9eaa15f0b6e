using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Events;

/// <summary>A ContentFilter (Part 4, 7.7), in three-valued logic: null is "unknown", and only true lets an event through.</summary>
internal sealed class WhereClause
{
    private readonly (FilterOperator Operator, Operand[] Operands)[] elements;

    public WhereClause(AddressSpace space, ContentFilter filter, out ContentFilterElementResult[] results)
    {
        elements = new (FilterOperator, Operand[])[filter.Elements.Length];
        results = new ContentFilterElementResult[elements.Length];
        for (var i = 0; i < elements.Length; i++)
        {
            var element = filter.Elements[i];
            var operands = new Operand[element.FilterOperands.Length];
            var statuses = new StatusCode[operands.Length];
            for (var k = 0; k < operands.Length; k++)
            {
                statuses[k] = CreateOperand(space, element.FilterOperands[k], i, out operands[k]);
            }

            elements[i] = (element.FilterOperator, operands);
            results[i] = new() { StatusCode = Check(space, element, statuses), OperandStatusCodes = statuses };
        }
    }

    private delegate Variant Operand(UaEvent e, bool?[] results);

    public static bool IsWithinLimits(ContentFilter filter) =>
        filter.Elements.Length <= ServerLimits.WhereElements
            && filter.Elements.Sum(element => element.FilterOperands.Length) <= ServerLimits.WhereOperands;

    public static int CostOf(ContentFilter filter) => filter.Elements.Sum(element =>
        element.FilterOperator == FilterOperator.Like ? ServerLimits.LikeCost : element.FilterOperands.Length);

    /// <summary>An element refers only to later elements. Evaluating from last to first therefore computes each one once.</summary>
    public bool Matches(UaEvent e)
    {
        var results = new bool?[elements.Length];
        for (var i = elements.Length - 1; i >= 0; i--)
        {
            results[i] = Evaluate(elements[i].Operator, Array.ConvertAll(elements[i].Operands, operand => operand(e, results)), e);
        }

        return results.Length == 0 || results[0] == true;
    }

    private static StatusCode Check(AddressSpace space, ContentFilterElement element, StatusCode[] operands)
    {
        var count = operands.Length;
        bool? countFits = element.FilterOperator switch
        {
            FilterOperator.IsNull or FilterOperator.Not or FilterOperator.OfType => count == 1,
            FilterOperator.Between => count == 3,
            FilterOperator.InList => count >= 2,
            >= FilterOperator.Equals and <= FilterOperator.Or => count == 2,
            _ => null,
        };
        var namesType = element.FilterOperator != FilterOperator.OfType
            || (element.FilterOperands is [LiteralOperand { Value.Content: NodeId id }] && space.Find(id)?.Class == NodeClass.ObjectType);
        return !Enum.IsDefined(element.FilterOperator) ? StatusCode.BadFilterOperatorInvalid
            : countFits is null ? StatusCode.BadFilterOperatorUnsupported
            : countFits == false ? StatusCode.BadFilterOperandCountMismatch
            : !namesType || operands.Any(status => status != StatusCode.Good) ? StatusCode.BadFilterOperandInvalid
            : StatusCode.Good;
    }

    private static bool? Evaluate(FilterOperator op, Variant[] v, UaEvent e) => op switch
    {
        FilterOperator.Equals => Equal(v[0], v[1]),
        FilterOperator.IsNull => v[0].IsNull,
        FilterOperator.GreaterThan => Order(v[0], v[1], order => order > 0),
        FilterOperator.LessThan => Order(v[0], v[1], order => order < 0),
        FilterOperator.GreaterThanOrEqual => Order(v[0], v[1], order => order >= 0),
        FilterOperator.LessThanOrEqual => Order(v[0], v[1], order => order <= 0),
        FilterOperator.Between => Order(v[0], v[1], order => order >= 0) & Order(v[0], v[2], order => order <= 0),
        FilterOperator.InList => v[0].IsNull ? null : v.Skip(1).Any(candidate => Equal(v[0], candidate) == true),
        FilterOperator.Like => Text(v[0]) is { } text && Text(v[1]) is { } pattern ? LikePattern.Matches(text, pattern) : null,
        FilterOperator.Not => !AsBoolean(v[0]),
        FilterOperator.And => AsBoolean(v[0]) & AsBoolean(v[1]),
        FilterOperator.Or => AsBoolean(v[0]) | AsBoolean(v[1]),
        _ => e.Type.Is((NodeId)v[0].Content!),
    };

    private static bool? Equal(Variant a, Variant b) => a.IsNull || b.IsNull ? null : a == b || Order(a, b, order => order == 0) == true;

    /// <summary>Numbers of any type compare with each other and with numeric text. Other values compare only with the same type.</summary>
    private static bool? Order(Variant a, Variant b, Func<int, bool> holds) =>
        a.IsNull || b.IsNull ? null
        : Text(a) is { } left && Text(b) is { } right ? holds(string.CompareOrdinal(left, right))
        : IsTime(a) && IsTime(b) ? holds(a.ToDateTime().CompareTo(b.ToDateTime()))
        : Number(a) is { } x && Number(b) is { } y && holds(x.CompareTo(y));

    private static bool IsTime(Variant value) => value is { Type: BuiltInType.DateTime, IsArray: false };

    private static double? Number(Variant value) =>
        value.IsNumber || value is { Type: BuiltInType.Boolean or BuiltInType.StatusCode, IsArray: false } ? value.ToDouble()
        : double.TryParse(value.Content as string, System.Globalization.CultureInfo.InvariantCulture, out var number) ? number
        : null;

    private static string? Text(Variant value) => value.Content switch
    {
        LocalizedText text => text.Text,
        QualifiedName name => name.Name,
        var other => other as string,
    };

    private static bool? AsBoolean(Variant value) => value is { Type: BuiltInType.Boolean, IsArray: false } ? value.ToDouble() != 0 : null;

    private StatusCode CreateOperand(AddressSpace space, IStructure? operand, int element, out Operand created)
    {
        created = static (_, _) => default;
        switch (operand)
        {
            case ElementOperand { Index: var index } when index > element && index < elements.Length:
                created = (_, results) => results[index] is { } boolean ? boolean : default(Variant);
                return StatusCode.Good;
            case ElementOperand:
                return StatusCode.BadFilterElementInvalid;
            case LiteralOperand { Value: var value }:
                var encoded = new UaWriter();
                encoded.WriteVariant(value);
                created = (_, _) => value;
                return encoded.Length <= ServerLimits.FilterText ? StatusCode.Good : StatusCode.BadFilterLiteralInvalid;
            case SimpleAttributeOperand attribute:
                var status = EventQuery.CreateField(space, attribute, out var field);
                created = (e, _) => field(e);
                return status;
            default:
                return StatusCode.BadFilterOperandInvalid;
        }
    }
}
