using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Model.Events;
using OpcGateway.Model.Nodes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Loops;

/// <summary>TensionLoopType and its instances, from the declarations of the signals, alarms and methods.</summary>
internal sealed class LoopNodes
{
    private readonly NodeFactory nodes;
    private readonly TypeNode type;
    private readonly SignalNodes signals;

    public LoopNodes(NodeFactory nodes, SignalNodes signals, ConditionMembers conditionMembers)
    {
        (this.nodes, this.signals) = (nodes, signals);
        type = nodes.AddType(
            "TensionLoopType", Ids.BaseObjectType, "One station that holds a web's tension through a powder clutch or brake.");
        type.Link(Ids.GeneratesEvent, nodes.Space[nodes.TypeId(RollEvents.TypeName)]);
        signals.AddGroups(type, SignalSet.Loop, values: null);
        AddOtherMembers(type, values: null);
        var alarms = AddAlarmFolder(nodes, type);
        foreach (var alarm in LoopAlarms.All)
        {
            var declared = nodes.AddObject(alarms, alarm.Name, alarm.Description, Ids.AlarmConditionType);
            declared.Defer(() => conditionMembers.Declare(declared));
        }
    }

    public static ObjectNode AddAlarmFolder(NodeFactory nodes, Node source) =>
        nodes.AddObject(source, "Alarms", "One condition for each alarm.");

    /// <summary>Shows a loop's changed configuration.</summary>
    public static void Describe(NodeFactory nodes, ObjectNode loop, LoopConfig config, DateTime now)
    {
        loop.Description = Summary(config);
        ((VariableNode)nodes.Space[AddressSpace.MemberId(loop, "Estimates")]).Set(new(Estimates(config), StatusCode.Good, now));
    }

    public ObjectNode Add(Node folder, UnitValues values, AlarmConditions alarms)
    {
        var config = values.Loop.Config;
        var loop = nodes.AddRoot(folder, config.Name, type.Id, Summary(config));
        var addAlarms = alarms.Add(loop, values.Loop.Alarms, Ids.ProcessConditionClassType);
        loop.Defer(() => signals.AddGroups(loop, SignalSet.Loop, values), () =>
        {
            AddOtherMembers(loop, values);
            addAlarms(AddAlarmFolder(nodes, loop));
        });
        return loop;
    }

    private static string Summary(LoopConfig config) => $"{config.Kind} with {config.Count} × {config.Device.Model.Name}.";

    private static Variant Estimates(LoopConfig? config) => Variant.Array(config?.Device.Estimates.Select(estimate => $"{estimate}") ?? []);

    /// <param name="values">Null for the type.</param>
    private void AddOtherMembers(Node loop, UnitValues? values)
    {
        LearntNodes.Add(nodes, loop, values?.Loop);
        var rollId = nodes.AddConstant(loop, "RollId", Ids.String, "The id of the present roll.", default);
        values?.AddRollId(rollId);
        nodes.AddConstant(loop, "Estimates", Ids.String, "Each rating of the device that is an estimate, with its rule.",
            Estimates(values?.Loop.Config));
        foreach (var method in LoopMethods.All)
        {
            method.AddTo(nodes, loop, values);
        }
    }
}
