using OpcGateway.Control.Signals;
using OpcGateway.Model.Nodes;
using OpcGateway.Storage.History;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;
using OpcGateway.Ua.Server.Sessions;

namespace OpcGateway.Model.Loops;

/// <summary>The variables of any unit, from the declarations of its signals.</summary>
internal sealed class SignalNodes
{
    private static readonly Dictionary<SignalGroup, string> Groups = new()
    {
        [SignalGroup.Inputs] = "What the PLC supplies.",
        [SignalGroup.Settings] = "What operators choose. It is kept across restarts.",
        [SignalGroup.Outputs] = "The results of the last scan.",
        [SignalGroup.Utilization] = "Totals. They are kept across restarts.",
        [SignalGroup.Diagnostics] = "Why the last scan chose its setpoints.",
    };

    private static readonly Group[][] ByKind =
    [
        .. SignalSet.Kinds.Select(set => Groups
            .Select(group => new Group(group.Value, [.. set.All.Where(signal => signal.Group == group.Key)]))
            .Where(group => group.Signals.Length > 0).ToArray()),
    ];

    private readonly NodeFactory nodes;
    private readonly double scanPeriod;

    public SignalNodes(NodeFactory nodes, TimeSpan scanPeriod)
    {
        (this.nodes, this.scanPeriod) = (nodes, scanPeriod.TotalMilliseconds);
        var enums = SignalSet.Kinds.SelectMany(set => set.All).Where(signal => signal.Type == SignalType.Enum);
        foreach (var signal in enums.DistinctBy(signal => signal.EnumType))
        {
            nodes.AddEnumeration(signal.EnumType!.Name, $"The values of {signal.Path}.", signal.EnumNames);
        }
    }

    /// <param name="values">Null for a type.</param>
    public void AddGroups(Node unit, SignalSet set, UnitValues? values)
    {
        foreach (var group in ByKind[(int)set.Kind])
        {
            var folder = nodes.AddObject(unit, $"{group.Signals[0].Group}", group.Description);
            folder.DeferEach(group.Names, place => AddSignal(folder, group.Signals[place], values));
        }
    }

    private void AddSignal(Node folder, Signal signal, UnitValues? values)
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

    private sealed record Group(string Description, Signal[] Signals)
    {
        public string[] Names { get; } = Array.ConvertAll(Signals, signal => signal.Name);
    }
}
