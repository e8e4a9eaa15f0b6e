using OpcGateway.Control;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Model.Events;
using OpcGateway.Model.Nodes;
using OpcGateway.Storage.History;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Alarms;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>TensionLoopType and its instances, from the declarations of the signals, alarms and methods.</summary>
internal sealed class LoopNodes
{
    private static readonly Dictionary<SignalGroup, string> Groups = new()
    {
        [SignalGroup.Inputs] = "What the PLC supplies.",
        [SignalGroup.Settings] = "What operators choose. It is kept across restarts.",
        [SignalGroup.Outputs] = "The results of the last scan.",
        [SignalGroup.Utilization] = "Totals. They are kept across restarts.",
        [SignalGroup.Diagnostics] = "Why the last scan chose its setpoints.",
    };

    private readonly NodeFactory nodes;
    private readonly TypeNode type;
    private readonly double scanPeriod;

    public LoopNodes(NodeFactory nodes, TimeSpan scanPeriod, ConditionMembers conditionMembers)
    {
        (this.nodes, this.scanPeriod) = (nodes, scanPeriod.TotalMilliseconds);
        foreach (var signal in LoopSignals.All.Where(signal => signal.Type == SignalType.Enum).DistinctBy(signal => signal.EnumType))
        {
            nodes.AddEnumeration(signal.EnumType!.Name, $"The values of {signal.Path}.", signal.EnumNames);
        }

        type = nodes.AddType(
            "TensionLoopType", Ids.BaseObjectType, "One station that holds a web's tension through a powder clutch or brake.");
        type.Link(Ids.GeneratesEvent, nodes.Space[nodes.TypeId(RollEvents.TypeName)]);
        AddMembers(type, null);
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

    public ObjectNode Add(Node folder, LoopValues values, AlarmConditions alarms)
    {
        var config = values.Loop.Config;
        var loop = nodes.AddRoot(folder, config.Name, type.Id, Summary(config));
        var addAlarms = alarms.Add(loop, values.Loop.Alarms, Ids.ProcessConditionClassType);
        loop.Defer(() =>
        {
            AddMembers(loop, values);
            addAlarms(AddAlarmFolder(nodes, loop));
        });
        return loop;
    }

    private static string Summary(LoopConfig config) => $"{config.Kind} with {config.Count} × {config.Device.Model.Name}.";

    private static Variant Estimates(LoopConfig? config) => Variant.Array(config?.Device.Estimates.Select(estimate => $"{estimate}") ?? []);

    /// <param name="values">Null for the type.</param>
    private void AddMembers(Node loop, LoopValues? values)
    {
        foreach (var (group, description) in Groups)
        {
            var folder = nodes.AddObject(loop, group.ToString(), description);
            folder.Defer(() =>
            {
                foreach (var signal in LoopSignals.All.Where(signal => signal.Group == group))
                {
                    AddSignal(folder, signal, values);
                }
            });
        }

        LearntNodes.Add(nodes, loop, values?.Loop);
        var rollId = nodes.AddConstant(loop, "RollId", Ids.String, "What NewRoll called the present roll.", default);
        values?.AddRollId(rollId);
        nodes.AddConstant(loop, "Estimates", Ids.String, "Each rating of the device that is an estimate, with its rule.",
            Estimates(values?.Loop.Config));
        foreach (var method in LoopMethods.All)
        {
            method.AddTo(nodes, loop, values);
        }
    }

    private void AddSignal(Node folder, Signal signal, LoopValues? values)
    {
        NodeId dataType = signal.Type switch
        {
            SignalType.Enum => nodes.TypeId(signal.EnumType!.Name),
            SignalType.Boolean => Ids.Boolean,
            SignalType.UInt32 => Ids.UInt32,
            _ => Ids.Double,
        };
        var variable = new VariableNode(AddressSpace.MemberId(folder, signal.Name), new(nodes.Types, signal.Name), dataType)
        {
            Description = signal.Description,
            Slot = signal.Index,
            Writers = signal.Group switch { SignalGroup.Inputs => Role.Controller, SignalGroup.Settings => Role.Operator, _ => null },
            IsHistorizing = values?.Store.RecordsTrends == true && HistoryReader.IsRecorded(signal),
            MinimumSamplingInterval = signal.Group is SignalGroup.Inputs or SignalGroup.Settings ? 0 : scanPeriod,
        };
        var isAnalog = signal.Type == SignalType.Double;
        nodes.Add(folder, Ids.HasComponent, variable, isAnalog ? Ids.AnalogUnitRangeType : Ids.BaseDataVariableType);
        values?.Add(variable);
        if (isAnalog)
        {
            variable.Defer(() =>
            {
                nodes.AddUnit(variable, signal.Unit.Symbol);
                nodes.AddProperty(variable, "EURange", Ids.Range, Variant.Structure(new UaRange { Low = signal.Min, High = signal.Max }));
            });
        }
    }
}
