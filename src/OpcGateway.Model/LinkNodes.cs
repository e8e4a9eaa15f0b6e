using OpcGateway.Model.Events;
using OpcGateway.Model.Loops;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Links;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model;

/// <summary><c>Objects/Links</c>: each link's state, counters and alarm.</summary>
internal sealed class LinkNodes(NodeFactory nodes, AlarmConditions alarms, TimeProvider time)
{
    private readonly TypeNode states = nodes.AddEnumeration(nameof(LinkState), "The values of a link's State.", Enum.GetNames<LinkState>());
    private readonly ObjectNode folder = nodes.AddRoot(nodes.Space[Ids.ObjectsFolder], "Links", Ids.FolderType, "The links to PLCs.");

    public ObjectNode Add(LinkHealth link)
    {
        var name = link.Status.Name;
        var node = new ObjectNode(AddressSpace.MemberId(folder, name), new(nodes.Plant, name)) { Description = "A link to a PLC." };
        nodes.Add(folder, Ids.Organizes, node, Ids.BaseObjectType);
        var values = new LiveValues(nodes, time);
        values.Add(node, "Protocol", Ids.String, "As configured, or modbusServer.", () => link.Status.Protocol);
        values.Add(node, "Endpoint", Ids.String, "Where the PLC is, or where the Modbus server listens.", () => link.Status.Endpoint);
        values.Add(node, "State", states.Id, "How the link is doing.", () => (int)link.Status.State);
        values.Add(node, "LastError", Ids.String, "The latest fault. It stays when the link recovers.", () => link.Status.LastError);
        values.Add(node, "CycleTime", Ids.Duration, "What the last cycle's requests took, in ms.",
            () => link.Status.CycleTime.TotalMilliseconds);
        values.Add(node, "Cycles", Ids.UInt32, "Cycles finished, or requests served, since the start.", () => (uint)link.Status.Cycles);
        values.Add(node, "Errors", Ids.UInt32, "Faults since the start.", () => (uint)link.Status.Errors);
        values.Add(node, "Connects", Ids.UInt32, "Connections made since the start.", () => (uint)link.Status.Connects);
        values.Add(node, "BadTags", Ids.UInt32, "Tags that cannot be used now.", () => (uint)link.Status.BadTags);
        if (link.Alarms.Count > 0)
        {
            alarms.Add(node, link.Alarms, Ids.SystemConditionClassType)(LoopNodes.AddAlarmFolder(nodes, node));
        }

        return node;
    }
}
