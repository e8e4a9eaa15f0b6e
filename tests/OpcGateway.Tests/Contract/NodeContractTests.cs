using System.Text.RegularExpressions;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Links.Mapping;
using OpcGateway.Links.Modbus.Server;
using OpcGateway.Tests.Reference;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Tests.Contract;

/// <summary>What a PLC program is bound to.</summary>
public class NodeContractTests(ServedModel model) : IClassFixture<ServedModel>
{
    [Fact]
    public void The_address_space_only_grows()
    {
        var root = model.Space[Ids.RootFolder];
        var namespaces = model.Space.Namespaces.Index().Skip(2).Select(uri => new Entry("namespaces", $"{uri.Index} {uri.Item}"));

        Snapshot.ShouldHold("nodes", Below(root, root, []).Concat(namespaces));
    }

    [Fact]
    public void The_alarm_bits_and_the_Modbus_block_only_grow() => Snapshot.ShouldHold("addresses",
    [
        .. LoopAlarms.All.Select(alarm => new Entry("AlarmWord", $"{alarm.Bit:00} {alarm.Name}")),
        .. LoopAlarms.All.Select(alarm => new Entry("Modbus bits", $"{LoopBlock.FirstAlarmBit + alarm.Bit:000} {alarm.Name}")),
        .. LoopSignals.Process.Where(signal => LoopBlock.BitOf(signal) is not null)
            .Select(signal => new Entry("Modbus bits", $"{LoopBlock.BitOf(signal):000} {signal.Path}")),
        .. LoopSignals.Process.Select(signal =>
            new Entry("Modbus registers", $"{LoopBlock.RegisterOf(signal):000} {signal.Path} {LoopBlock.TypeOf(signal).Name()}")),
        .. from set in SignalSet.Kinds.Skip(1)
           from signal in set.Process
           select new Entry(
               $"Modbus block of a {set.Noun}",
               $"{LoopBlock.RegisterOf(signal):000} {signal.Path} {LoopBlock.TypeOf(signal).Name()} {LoopBlock.BitOf(signal):000}"
                   .TrimEnd()),
        new("Modbus block", $"{LoopBlock.Length} addresses"),
    ]);

    /// <summary>Our own nodes, each under the object or type that it belongs to.</summary>
    private IEnumerable<Entry> Below(Node parent, Node owner, HashSet<Node> seen)
    {
        var children = parent.References.Where(reference =>
            reference is { IsForward: true, Type: Ids.Organizes or Ids.HasComponent or Ids.HasProperty or Ids.HasSubtype });
        foreach (var node in children.Select(reference => reference.Target).ToList())
        {
            if (node.Id.Namespace >= 2)
            {
                yield return new(GroupOf(owner), $"{NameOf(node, owner)} {Describe(node)}".TrimEnd());
                foreach (var field in ((node as TypeNode)?.Definition as EnumDefinition)?.Fields ?? [])
                {
                    yield return new($"{node.Id}", $"{field.Value} {field.Name}");
                }
            }

            foreach (var entry in seen.Add(node) ? Below(node, node is ObjectNode or TypeNode ? node : owner, seen) : [])
            {
                yield return entry;
            }
        }
    }

    /// <summary>The catalogue's models share one group, since each has nearly the same members.</summary>
    private static string GroupOf(Node owner) => Regex.Replace($"{owner.Id}", @"(?<=;s=Catalog\.).*", "MODEL");

    /// <summary>The node id, without the owner's at its start, and the browse name where the id does not end in it.</summary>
    private static string NameOf(Node node, Node owner)
    {
        var (id, name) = ($"{node.Id}", node.BrowseName.Name!);
        var tail = id.StartsWith($"{owner.Id}.", StringComparison.Ordinal) ? id[$"{owner.Id}".Length..] : id;
        return $"{tail} {node.BrowseName.Namespace}:{(id.EndsWith(name, StringComparison.Ordinal) ? "" : name)}";
    }

    private string Describe(Node node) => node switch
    {
        VariableNode { Value.Value.Content: EUInformation unit } => unit.DisplayName.Text!,
        VariableNode list when list.DataType == Ids.Argument => string.Join(", ", list.Value.Value.Elements!
            .Select(element => (Argument)element.Content!).Select(item => $"{item.Name} {TypeOf(item.DataType, item.ValueRank)}")),
        VariableNode variable => $"{TypeOf(variable.DataType, variable.ValueRank)} {variable.Writers}",
        MethodNode method => $"Method {method.Body?.Callers}",
        TypeNode type => $"{type.Class} of {type.Supertype!.BrowseName.Name}",
        _ => node.TypeDefinition!.BrowseName.Name!,
    };

    private string TypeOf(NodeId type, int rank) => model.Space[type].BrowseName.Name + (rank > 0 ? "[]" : "");
}
