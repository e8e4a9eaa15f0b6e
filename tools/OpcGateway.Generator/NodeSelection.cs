using System.Xml.Linq;

namespace OpcGateway.Generator;

/// <summary>Cuts namespace 0 and the companion specifications to the nodes in <see cref="Scope"/> and those that they refer to.</summary>
internal sealed class NodeSelection(Standard standard)
{
    private const uint HasProperty = 46, HasComponent = 47, Mandatory = 78, Server = 2253, HasInterface = 17603;
    private readonly SortedSet<uint> kept = [];
    private readonly HashSet<uint> omitted = [.. Scope.Omitted.Select(name => standard.Symbols[name])];
    private readonly ILookup<uint, (uint Source, uint Type, uint Target)> from = standard.References.ToLookup(r => r.Source);
    private readonly ILookup<uint, (uint Source, uint Type, uint Target)> to = standard.References.ToLookup(r => r.Target);
    private readonly HashSet<uint> serverMembers =
        [.. standard.Symbols.Where(symbol => symbol.Key.StartsWith("Server_", StringComparison.Ordinal)).Select(symbol => symbol.Value)];

    public SortedSet<uint> Close()
    {
        foreach (var name in Scope.Nodes)
        {
            Keep(standard.Symbols[name]);
        }

        foreach (var name in Scope.Machinery)
        {
            Keep(standard.MachineryId(name));
        }

        foreach (var type in Scope.Families.SelectMany(name => WithSubtypes(standard.Symbols[name])))
        {
            Keep(type);
        }

        // Reference types last, since it is only now known which references remain. Theirs are HasSubtype alone.
        standard.References.Where(r => kept.Contains(r.Source) && kept.Contains(r.Target)).Select(r => r.Type).ToList().ForEach(Keep);
        return kept;
    }

    private IEnumerable<uint> WithSubtypes(uint type) =>
        from[type].Where(r => r.Type == Standard.HasSubtype && r.Target < Companion.IdsPerNamespace)
            .SelectMany(r => WithSubtypes(r.Target)).Append(type);

    private void Keep(uint id)
    {
        if (omitted.Contains(id) || !kept.Add(id))
        {
            return;
        }

        var node = standard.Nodes[id];
        var needed = to[id].Where(r => r.Type == Standard.HasSubtype).Select(r => r.Source)
            .Concat(from[id].Where(r => IsNeeded(id, r.Type, r.Target)).Select(r => r.Target))
            .Concat(node.DescendantsAndSelf().Attributes("DataType").Select(type => standard.Id(type.Value)))
            .Concat(node.Descendants("Argument").Elements("DataType").Select(type => standard.Id(type.Value.Trim())));
        foreach (var other in needed)
        {
            Keep(other);
        }
    }

    private bool IsNeeded(uint source, uint type, uint target) => type switch
    {
        _ when source < Companion.IdsPerNamespace && target > Companion.IdsPerNamespace => false,
        Standard.HasTypeDefinition or Standard.HasModellingRule => true,
        HasInterface => source > Companion.IdsPerNamespace,
        Standard.HasEncoding => standard.Nodes[target].Text("BrowseName") == "Default Binary",
        HasProperty or HasComponent when source == Server => serverMembers.Contains(target),
        HasProperty or HasComponent when standard.Nodes[source].Text("BrowseName") == "Namespaces" => false,
        HasProperty or HasComponent => from[target].All(r => r.Type != Standard.HasModellingRule || r.Target == Mandatory),
        _ => false,
    };
}
