using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Ua.Server.Subscriptions;

/// <summary>
/// Which changes of a value count (Part 4, 7.22.2); a change of status always does. A source timestamp moves only with its
/// value here, so the trigger StatusValueTimestamp is the same as StatusValue.
/// </summary>
internal readonly record struct ChangeFilter(bool StatusOnly, double Deadband)
{
    public static StatusCode Create(AddressSpace space, VariableNode? variable, IStructure? requested, out ChangeFilter filter)
    {
        filter = default;
        if (requested is not DataChangeFilter change || variable is null)
        {
            return requested switch
            {
                null => StatusCode.Good,
                DataChangeFilter or EventFilter => StatusCode.BadFilterNotAllowed,
                _ => StatusCode.BadMonitoredItemFilterUnsupported,
            };
        }

        var kind = (DeadbandType)change.DeadbandType;
        var range = (variable.Child(new(0, "EURange")) as VariableNode)?.Value.Value.Content as UaRange;
        filter = new(change.Trigger == DataChangeTrigger.Status, kind switch
        {
            DeadbandType.Absolute => change.DeadbandValue,
            DeadbandType.Percent => change.DeadbandValue / 100 * (range?.High - range?.Low ?? 0),
            _ => 0,
        });
        return !Enum.IsDefined(change.Trigger) ? StatusCode.BadMonitoredItemFilterInvalid
            : kind == DeadbandType.None ? StatusCode.Good
            : !Enum.IsDefined(kind) || !(change.DeadbandValue >= 0) || (kind == DeadbandType.Percent && change.DeadbandValue > 100)
                ? StatusCode.BadDeadbandFilterInvalid
            : !((TypeNode)space[variable.DataType]).Is(Ids.Number) ? StatusCode.BadFilterNotAllowed
            : kind == DeadbandType.Percent && range is null ? StatusCode.BadMonitoredItemFilterUnsupported
            : StatusCode.Good;
    }

    public bool Passes(in Variant last, in Variant next) => !StatusOnly && !next.Equals(last)
        && (Deadband == 0 || !next.IsNumber || !last.IsNumber || !(Math.Abs(next.ToDouble() - last.ToDouble()) <= Deadband));
}
