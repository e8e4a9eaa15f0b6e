using OpcGateway.Runtime.Loops;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Loops;

/// <summary>A unit's variables for one Read, straight from one snapshot: reading an output takes no lock.</summary>
internal sealed class UnitView : IValueView
{
    private (UnitValues Values, VariableNode? RollId, ChangeTimes Changes) of;
    private ScanResult scan;
    private string rollId = "";

    public UnitView Take(UnitValues values, VariableNode? rollIdNode, ChangeTimes changes)
    {
        (of, rollId) = ((values, rollIdNode, changes), values.Unit.ReadResult(ref scan));
        return this;
    }

    public DataValue Read(VariableNode node)
    {
        if (node == of.RollId)
        {
            return new(rollId, StatusCode.Good, of.Changes.RollIdSince(rollId, scan.Time));
        }

        var signal = of.Values.SignalOf(node);
        return SignalValues.ToDataValue(signal, of.Changes.Since(node.Slot, of.Values.Unit.Read(signal, in scan)));
    }
}
