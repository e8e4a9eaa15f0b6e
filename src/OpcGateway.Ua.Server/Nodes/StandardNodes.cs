using System.Globalization;

namespace OpcGateway.Ua.Server.Nodes;

/// <summary>The namespace of a companion specification, of which the server has a part.</summary>
public sealed record CompanionModel(ushort Index, string Version, string PublicationDate);

/// <summary>
/// Loads nodes from a generated table. An id there is its namespace's place in the table times a million, plus the node's number.
/// </summary>
internal sealed class StandardNodes(AddressSpace space)
{
    private const uint IdsPerNamespace = 1_000_000;

    private readonly List<CompanionModel> models = [];

    /// <returns>The namespaces that the table has added.</returns>
    public List<CompanionModel> Load(string table)
    {
        using var reader = new StreamReader(typeof(StandardNodes).Assembly.GetManifestResourceStream(table)!);
        var rows = new List<(Node Node, string[] Cells)>();
        while (reader.ReadLine() is { } line)
        {
            var cells = line.Split('\t');
            if (line[0] == '@')
            {
                models.Add(new(space.AddNamespace(cells[1]), cells[2], cells[3]));
            }
            else if (line[0] != '#')
            {
                // A row of two cells only adds references to a node of an earlier table.
                rows.Add((cells.Length == 2 ? space[Id(cells[0])] : space.Add(Create(cells)), cells));
            }
        }

        foreach (var (node, cells) in rows)
        {
            foreach (var reference in cells[^1] == "-" ? [] : cells[^1].Split(' '))
            {
                var parts = reference.Split(':');
                node.Link((uint)Number(parts[0]), space[Id(parts[1])]);
            }
        }

        // In order of id, a supertype's definition is there before its subtypes need it.
        foreach (var (node, cells) in rows)
        {
            var items = cells.Length == 2 ? [] : cells[6].Split('|', StringSplitOptions.RemoveEmptyEntries);
            if (node is TypeNode { Class: NodeClass.DataType } type)
            {
                type.Definition = Definition(type, [.. items.Select(item => item.Split(':'))]);
            }
            else if (node is VariableNode variable && items.Length > 0)
            {
                variable.Set(new(Value(variable, items)));
            }
        }

        return models;
    }

    private Node Create(string[] cells)
    {
        var (id, name, nodeClass) = (Id(cells[0]), Name(cells[2]), Enum.Parse<NodeClass>(cells[1]));
        return nodeClass switch
        {
            NodeClass.Object => new ObjectNode(id, name) { IsNotifier = id == Ids.Server },
            NodeClass.Variable => new VariableNode(id, name, Id(cells[4])) { ValueRank = Number(cells[5]) },
            NodeClass.Method => new MethodNode(id, name),
            _ => new TypeNode(id, name, nodeClass)
            {
                IsAbstract = cells[3].Contains('A'),
                IsSymmetric = cells[3].Contains('S'),
                InverseName = nodeClass == NodeClass.ReferenceType && cells[6] != "" ? cells[6] : null,
                DataType = Id(cells[4]),
                ValueRank = Number(cells[5]),
            },
        };
    }

    private IStructure? Definition(TypeNode type, string[][] fields)
    {
        if (type.Is(Ids.Enumeration) && fields.Length > 0)
        {
            var values = fields.Select(f => new EnumField { Name = f[0], DisplayName = new(f[0]), Value = Number(f[1]) });
            return new EnumDefinition { Fields = [.. values] };
        }

        return type.Supertype?.Is(Ids.Structure) != true ? null : new StructureDefinition
        {
            BaseDataType = type.Supertype.Id,
            DefaultEncodingId = type.References.FirstOrDefault(r => r.Type == Ids.HasEncoding).Target?.Id ?? default,
            Fields =
            [
                .. (type.Supertype.Definition as StructureDefinition)?.Fields ?? [],
                .. fields.Select(f => new StructureField { Name = f[0], DataType = Id(f[1]), ValueRank = Number(f[2]) }),
            ],
        };
    }

    private Variant Value(VariableNode variable, string[] items)
    {
        var fields = items.Select(item => item.Split(':'));
        switch (variable.DataType.Standard)
        {
            case Ids.UInt32:
                return (uint)Number(items[0]);
            case Ids.QualifiedName:
                return Name(items[0]);
            case Ids.LocalizedText:
                var texts = Array.ConvertAll(items, text => (Variant)new LocalizedText(text));
                return variable.ValueRank == VariableNode.Scalar ? texts[0] : Variant.Array(BuiltInType.LocalizedText, texts);
            case Ids.EnumValueType:
                return Variant.Array(fields.Select(f => new EnumValueType { DisplayName = new(f[0]), Value = Number(f[1]) }));
            default:
                Argument[] arguments = [.. fields.Select(f => new Argument { Name = f[0], DataType = Id(f[1]), ValueRank = Number(f[2]) })];
                if (variable.BrowseName.Name == "InputArguments")
                {
                    variable.References.Select(r => r.Target).OfType<MethodNode>().Single().Inputs = arguments;
                }

                return Variant.Array(arguments);
        }
    }

    private NodeId Id(string text)
    {
        var (place, number) = Math.DivRem(uint.Parse(text, CultureInfo.InvariantCulture), IdsPerNamespace);
        return new(place == 0 ? default : models[(int)place - 1].Index, number);
    }

    private QualifiedName Name(string text) => text is [var place, ':', .. var name] ? new(models[place - '1'].Index, name) : new(0, text);

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
}
