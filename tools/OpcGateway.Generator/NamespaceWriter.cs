using System.Xml.Linq;

namespace OpcGateway.Generator;

/// <summary>Writes the tables that the server loads at start: a row per node.</summary>
internal static class NamespaceWriter
{
    public static string WriteStandard(Standard standard, SortedSet<uint> nodes)
    {
        var own = nodes.GetViewBetween(0, Companion.IdsPerNamespace);
        return Write(standard, own, own, []);
    }

    /// <summary>A row that starts with @ is a namespace. One with a single cell after its id adds references to a standard node.</summary>
    public static string WriteCompanions(Standard standard, SortedSet<uint> nodes)
    {
        var own = nodes.GetViewBetween(Companion.IdsPerNamespace, uint.MaxValue);
        return Write(standard, own, nodes,
        [
            .. standard.Companions.Select(each => $"@\t{each.Model.Text("ModelUri")}\t{each.Model.Text("Version")}\t"
                + each.Model.Text("PublicationDate")),
            .. standard.References.Where(r => !own.Contains(r.Source) && nodes.Contains(r.Source) && own.Contains(r.Target))
                .GroupBy(r => r.Source, r => $"{r.Type}:{r.Target}").Select(source => $"{source.Key}\t{string.Join(' ', source)}"),
        ]);
    }

    private static string Write(Standard standard, SortedSet<uint> nodes, SortedSet<uint> targets, string[] first)
    {
        var references = standard.References.Where(r => targets.Contains(r.Target)).ToLookup(r => r.Source, r => $"{r.Type}:{r.Target}");
        var rows = nodes.Select(id => (Id: id, Node: standard.Nodes[id])).Select(row => string.Join(
            '\t',
            row.Id,
            row.Node.Name.LocalName[2..],
            row.Node.Text("BrowseName"),
            (row.Node.Text("IsAbstract") == "true" ? "A" : "") + (row.Node.Text("Symmetric") == "true" ? "S" : ""),
            standard.Id(row.Node.Text("DataType", "i=24")),
            row.Node.Text("ValueRank", "-1"),
            Detail(standard, row.Node),
            string.Join(' ', references[row.Id]) is { Length: > 0 } list ? list : "-"));
        return $"# {standard.Notice}\n# id, class, name, flags, data type, rank, detail, forward references (type:target)\n"
            + string.Concat(first.Concat(rows).Select(row => row + "\n"));
    }

    /// <summary>A reference type's inverse name, a data type's fields, or a variable's value; items are joined by |.</summary>
    private static string Detail(Standard standard, XElement node)
    {
        if (node.Element("Definition") is { } definition)
        {
            return string.Join('|', definition.Elements("Field").Select(field => field.Attribute("Value") is { } value
                ? $"{field.Text("Name")}:{value.Value}"
                : $"{field.Text("Name")}:{standard.Id(field.Text("DataType", "i=24"))}:{field.Text("ValueRank", "-1")}"));
        }

        var content = node.Element("Value")?.Elements().Single();
        return content?.Name.LocalName switch
        {
            "UInt32" => content.Value.Trim(),
            "QualifiedName" => $"{content.Element("NamespaceIndex")?.Value}:{content.Element("Name")!.Value}",
            "LocalizedText" or "ListOfLocalizedText" => string.Join('|', content.Descendants("Text").Select(text => text.Value)),
            "ListOfExtensionObject" => string.Join('|', content.Descendants("Body").Elements().Select(item => Item(standard, item))),
            _ => node.Element("InverseName")?.Value ?? "",
        };
    }

    private static string Item(Standard standard, XElement item) => item.Name == "Argument"
        ? $"{item.Element("Name")!.Value}:{standard.Id(item.Element("DataType")!.Value.Trim())}:{item.Element("ValueRank")!.Value}"
        : $"{item.Element("DisplayName")!.Element("Text")!.Value}:{item.Element("Value")!.Value}";
}
