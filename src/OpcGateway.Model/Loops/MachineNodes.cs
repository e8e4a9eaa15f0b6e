using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Lines;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Loops;

/// <summary>Makes a line's object a machine of OPC UA for Machinery (OPC 40001-1).</summary>
internal sealed class MachineNodes(NodeFactory nodes, TimeProvider time)
{
    private const string Identification = "Identification", Manufacturer = "Manufacturer", SerialNumber = "SerialNumber";
    private const uint Breakdowns = (1u << (int)Alarm.WebBreak) | (1u << (int)Alarm.SurfaceTemperatureExceeded);

    private ushort Devices => nodes.Companions[0].Index;

    private ushort Machinery => nodes.Companions[1].Index;

    public void List(ObjectNode line) => nodes.Space[Id(MachineryIds.Machines)].Link(Ids.Organizes, line);

    /// <summary>Shows a line's changed configuration.</summary>
    public void Describe(Node line, LineConfig config, DateTime now)
    {
        var identification = nodes.Space[AddressSpace.MemberId(line, Identification)];
        void Set(string name, Variant value) =>
            ((VariableNode)nodes.Space[AddressSpace.MemberId(identification, name)]).Set(new(value, StatusCode.Good, now));

        Set(Manufacturer, new LocalizedText(config.Manufacturer));
        Set(SerialNumber, config.SerialNumber ?? config.Name);
    }

    public void AddMembers(Node node, RunningLine line)
    {
        var blocks = nodes.Add(node, Ids.HasComponent, NewObject(node, Machinery, "MachineryBuildingBlocks"), Ids.FolderType);
        Node AddIn(ushort space, string name, uint type)
        {
            var addIn = nodes.Add(node, Ids.HasAddIn, NewObject(node, space, name), Id(type));
            blocks.Link(Ids.HasAddIn, addIn);
            return addIn;
        }

        var (identification, config) = (AddIn(Devices, Identification, MachineryIds.MachineIdentificationType), line.Config);
        void Identify(string name, uint dataType, Variant value) =>
            AddProperty(identification, Devices, name, dataType).Set(new(value, StatusCode.Good, nodes.Time));
        Identify(Manufacturer, Ids.LocalizedText, new LocalizedText(config.Manufacturer));
        Identify(SerialNumber, Ids.String, config.SerialNumber ?? config.Name);
        Identify("ProductInstanceUri", Ids.String, $"{nodes.Space.Namespaces[1]}:{config.Name}");

        var live = new LiveValues(nodes, time);
        var machine = AddIn(Machinery, "MachineryItemState", MachineryIds.MachineryItemState_StateMachineType);
        var current = nodes.Add(
            machine, Ids.HasComponent, NewVariable(machine, 0, "CurrentState", Ids.LocalizedText), Ids.FiniteStateVariableType);
        live.Attach(current, () => new LocalizedText(nodes.Space[StateOf(line)].BrowseName.Name));
        live.Attach(AddProperty(current, 0, "Id", Ids.NodeId), () => StateOf(line));

        // A Duration is in milliseconds.
        var counters = AddIn(Devices, "OperationCounters", MachineryIds.MachineryOperationCounterType);
        live.Attach(AddProperty(counters, Devices, "PowerOnDuration", Ids.Duration), () =>
        {
            var totals = OutputsOf(line).Utilization;
            return 1000 * (totals.RunTime + totals.IdleTime + totals.FaultTime);
        });
        live.Attach(AddProperty(counters, Devices, "OperationDuration", Ids.Duration), () => 1000 * OutputsOf(line).Utilization.RunTime);
        live.Attach(AddProperty(counters, Devices, "OperationCycleCounter", Ids.UInteger), () => OutputsOf(line).Utilization.RollCount);
    }

    private static LoopOutputs OutputsOf(RunningLine line)
    {
        var result = default(ScanResult);
        line.ReadResult(ref result);
        return result.Outputs;
    }

    private static ObjectNode NewObject(Node parent, ushort space, string name) =>
        new(AddressSpace.MemberId(parent, name), new(space, name));

    private static VariableNode NewVariable(Node parent, ushort space, string name, uint dataType) =>
        new(AddressSpace.MemberId(parent, name), new(space, name), dataType);

    private VariableNode AddProperty(Node parent, ushort space, string name, uint dataType) =>
        nodes.Add(parent, Ids.HasProperty, NewVariable(parent, space, name, dataType), Ids.PropertyType);

    private NodeId Id(uint number) => new(Machinery, number);

    private NodeId StateOf(RunningLine line) => Id(OutputsOf(line) switch
    {
        { State: StationState.Waiting or StationState.Holding } => MachineryIds.MachineryItemState_StateMachineType_NotAvailable,
        { AlarmWord: var alarms } when (alarms & Breakdowns) != 0 => MachineryIds.MachineryItemState_StateMachineType_OutOfService,
        { State: StationState.Running } => MachineryIds.MachineryItemState_StateMachineType_Executing,
        _ => MachineryIds.MachineryItemState_StateMachineType_NotExecuting,
    });
}
