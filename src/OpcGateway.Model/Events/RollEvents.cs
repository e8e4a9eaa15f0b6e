using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Events;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Events;

namespace OpcGateway.Model.Events;

/// <summary>The event that carries a finished roll's record.</summary>
internal static class RollEvents
{
    public const string TypeName = "RollFinishedEventType";

    private static readonly (string Name, uint Type, string Description, Func<RollRecord, Variant> Get)[] Fields =
    [
        ("RollId", Ids.String, "What NewRoll, RollNumber or the gateway called it.", roll => roll.Id),
        ("RollNumber", Ids.UInt32, "RollCount with this roll.", roll => roll.Number),
        ("StartTime", Ids.UtcTime, "When it was started.", roll => roll.Start),
        ("EndTime", Ids.UtcTime, "When it was finished.", roll => roll.End),
        ("RunTime", Ids.Double, "s with the web moving under tension.", roll => roll.RunTime),
        ("Length", Ids.Double, "m", roll => roll.Length),
        ("StartDiameter", Ids.Double, "mm", roll => roll.StartDiameter),
        ("EndDiameter", Ids.Double, "mm", roll => roll.EndDiameter),
        ("TensionMin", Ids.Double, "N", roll => roll.TensionMin),
        ("TensionMax", Ids.Double, "N", roll => roll.TensionMax),
        ("TensionMean", Ids.Double, "N", roll => roll.TensionMean),
        ("TensionDeviation", Ids.Double, "N, the standard deviation.", roll => roll.TensionDeviation),
        ("PeakHeat", Ids.Double, "W", roll => roll.PeakHeat),
        ("PeakTemperature", Ids.Double, "°C", roll => roll.PeakTemperature),
        ("SlipEnergy", Ids.Double, "kWh", roll => roll.SlipEnergy),
        ("Alarms", Ids.String, "The names of those that were active during it, joined by |.", roll => string.Join('|', roll.Alarms)),
        ("JobId", Ids.String, "The job in which it took or gave most of its web; empty for none.", roll => roll.Job ?? ""),
        ("EstimatedLength", Ids.Double, "m that passed while the gateway was down or had no inputs.", roll => roll.EstimatedLength),
    ];

    public static void AddType(NodeFactory nodes)
    {
        var type = nodes.AddType(TypeName, Ids.BaseEventType, "A roll is finished.");
        foreach (var field in Fields)
        {
            nodes.AddConstant(type, field.Name, field.Type, field.Description, default, isProperty: true);
        }
    }

    public static UaEvent WithFields(UaEvent e, RollRecord roll)
    {
        foreach (var field in Fields)
        {
            e[field.Name] = field.Get(roll);
        }

        return e;
    }
}
