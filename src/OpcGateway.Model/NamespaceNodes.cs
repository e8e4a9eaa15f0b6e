using System.Globalization;
using OpcGateway.Model.Nodes;
using OpcGateway.Ua;
using OpcGateway.Ua.Server.Nodes;

namespace OpcGateway.Model;

/// <summary>
/// <c>Server/Namespaces</c>: the version of each namespace, and which of its nodes are the same in every server (Part 5, 6.3.13).
/// </summary>
internal static class NamespaceNodes
{
    public static void Add(NodeFactory nodes)
    {
        Add(nodes, 0, Ids.ModelVersion, Date(Ids.ModelDate), isSubset: true, []);
        Add(nodes, 1, "", default, isSubset: false, []);
        Add(nodes, nodes.Types, PlantModel.Version, PlantModel.Published, isSubset: false, [(int)IdType.String]);
        Add(nodes, nodes.Plant, "", default, isSubset: false, []);
        foreach (var model in nodes.Companions)
        {
            Add(nodes, model.Index, model.Version, Date(model.PublicationDate), isSubset: true, [(int)IdType.Numeric]);
        }
    }

    private static DateTime Date(string text) => DateTime.Parse(text, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal);

    private static void Add(NodeFactory nodes, ushort index, string version, DateTime published, bool isSubset, Variant[] staticIds)
    {
        var (space, uri) = (nodes.Space, nodes.Space.Namespaces[index]);
        var node = new ObjectNode(new(1, $"Namespace{index}"), new(index, uri));
        space.Add(space[Ids.Server_Namespaces], Ids.HasComponent, node, Ids.NamespaceMetadataType);
        nodes.AddProperty(node, "NamespaceUri", Ids.String, uri);
        nodes.AddProperty(node, "NamespaceVersion", Ids.String, version);
        nodes.AddProperty(node, "NamespacePublicationDate", Ids.DateTime, published);
        nodes.AddProperty(node, "IsNamespaceSubset", Ids.Boolean, isSubset);
        nodes.AddProperty(node, "StaticNodeIdTypes", Ids.IdType, Variant.Array(BuiltInType.Int32, staticIds));
        nodes.AddProperty(node, "StaticNumericNodeIdRange", Ids.NumericRange, Variant.Array(BuiltInType.String, []));
        nodes.AddProperty(node, "StaticStringNodeIdPattern", Ids.String, "");
    }
}
