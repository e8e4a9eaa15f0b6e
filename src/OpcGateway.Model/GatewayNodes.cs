using OpcGateway.Model.Events;
using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Events;
using OpcGateway.Storage;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model;

/// <summary><c>Objects/Gateway</c>: the alarms and counters that belong to no one loop.</summary>
internal static class GatewayNodes
{
    public static ObjectNode Add(NodeFactory nodes, AlarmConditions alarms, ScanEngine engine, Store store)
    {
        const string Name = GatewayEvent.GatewaySource;
        var gateway = nodes.AddRoot(nodes.Space[Ids.ObjectsFolder], Name, Ids.BaseObjectType, "The gateway's own health.");
        var addAlarms = alarms.Add(gateway, [.. engine.Alarms.All.Where(alarm => alarm.Source == Name)], Ids.SystemConditionClassType);
        addAlarms(LoopNodes.AddAlarmFolder(nodes, gateway));
        var counters = new LiveValues(nodes, engine.Time);
        counters.Add(gateway, "ScanOverruns", Ids.UInt32, "Scan deadlines missed since the start.", () => (uint)engine.Statistics.Overruns);
        counters.Add(gateway, "DroppedSamples", Ids.UInt32, "Trend samples that could not be stored since the start.", () =>
            (uint)store.Statistics.DroppedSamples);
        counters.Add(gateway, "DroppedEvents", Ids.UInt32, "Events that could not be stored since the start.", () =>
            (uint)store.Statistics.DroppedEvents);
        return gateway;
    }
}
