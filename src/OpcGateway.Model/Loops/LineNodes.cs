using OpcGateway.Control.Signals;
using OpcGateway.Model.Nodes;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;
using OpcGateway.Runtime.Operating;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model.Loops;

/// <summary>The types and the instances of the lines and their parts, from the declarations of their signals.</summary>
internal sealed class LineNodes
{
    private const string FolderName = "Lines", Members = "Loops";

    private static readonly Method<UnitValues>[] LineMethods =
    [
        .. LineActions.All.Select(ActionMethods.Of),
        new("ListProducts", "The names of the line's products.", [],
            [Arguments.Text("Names", "In alphabetical order") with { ValueRank = VariableNode.OneDimension }],
            (values, _) => new(MethodCall.Result(
                Variant.Array(values.Store.Products.Of((RunningLine)values.Unit).Select(each => each.Name))))),
    ];

    private readonly NodeFactory nodes;
    private readonly SignalNodes signals;
    private readonly MachineNodes machines;
    private readonly Dictionary<SignalSet, TypeNode> types = [];

    public LineNodes(NodeFactory nodes, SignalNodes signals, TimeProvider time)
    {
        (this.nodes, this.signals, machines) = (nodes, signals, new(nodes, time));
        foreach (var set in SignalSet.Kinds.Where(set => set != SignalSet.Loop))
        {
            var (name, description) = set.Kind switch
            {
                UnitKind.Line => ("TensionLineType", "One machine, whose loops share their inputs and their products."),
                UnitKind.Drive => ("SharedDriveType", "One inverter that turns the clutches of several loops."),
                _ => ("TurretType", "Two reels, of which one has the web."),
            };
            AddMembers(types[set] = nodes.AddType(name, Ids.BaseObjectType, description), set, values: null);
        }

        // A loop may be named Lines, so the folder's id cannot be its name.
        var folder = new ObjectNode(new(nodes.Plant, $"{GatewayEvent.GatewaySource}.{FolderName}"), new(nodes.Plant, FolderName))
        {
            Description = "The lines, and their drives and turrets.",
        };
        Folder = nodes.Add(nodes.Space[Ids.ObjectsFolder], Ids.Organizes, folder, Ids.FolderType);
    }

    public ObjectNode Folder { get; }

    /// <summary>Shows a unit's changed configuration.</summary>
    public void Describe(ObjectNode node, RunningUnit unit, DateTime now)
    {
        ((VariableNode)nodes.Space[AddressSpace.MemberId(node, Members)]).Set(new(LoopsOf(unit), StatusCode.Good, now));
        if (unit is RunningLine line)
        {
            machines.Describe(node, line.Config, now);
        }
    }

    public ObjectNode Add(UnitValues values)
    {
        var (set, type) = (values.Unit.Signals, types[values.Unit.Signals]);
        var node = nodes.AddRoot(Folder, values.Unit.Name, type.Id, type.Description!);
        node.Defer(() => AddMembers(node, set, values));
        if (set == SignalSet.Line)
        {
            machines.List(node);
        }

        return node;
    }

    private static Variant LoopsOf(RunningUnit? unit) => Variant.Array(unit?.Loops.Select(loop => loop.Name) ?? []);

    /// <param name="values">Null for the type.</param>
    private void AddMembers(Node unit, SignalSet set, UnitValues? values)
    {
        signals.AddGroups(unit, set, values);
        nodes.AddConstant(unit, Members, Ids.String, "The names of its loops, as the configuration lists them.", LoopsOf(values?.Unit));
        if (set == SignalSet.Line)
        {
            var product = nodes.AddConstant(unit, "Product", Ids.String, "The product that was last loaded.", default);
            values?.AddRollId(product);
            var job = nodes.AddConstant(unit, "JobId", Ids.String, "The id of the job that runs; empty for none.", default);
            if (values?.Unit is RunningLine running)
            {
                new LiveValues(nodes, TimeProvider.System).Attach(job, () => running.Job?.Id ?? "");
            }

            Array.ForEach(LineMethods, method => method.AddTo(nodes, unit, values));
        }

        if (values?.Unit is RunningLine line)
        {
            machines.AddMembers(unit, line);
        }
    }
}
