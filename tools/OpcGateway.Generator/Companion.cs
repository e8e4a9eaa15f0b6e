using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace OpcGateway.Generator;

/// <summary>
/// The NodeSet of a companion specification. Its ids are renumbered, so that they can stand beside those of namespace 0: the place
/// of its namespace in <see cref="Scope.Companions"/>, counted from 1, times <see cref="IdsPerNamespace"/>, plus its own number.
/// </summary>
internal sealed partial class Companion
{
    public const uint IdsPerNamespace = 1_000_000;

    /// <summary>For the nodes of a model that this one needs, and that we do not serve.</summary>
    private const int Unserved = 99;

    private readonly int[] places;

    public Companion(XElement nodeSet)
    {
        var uris = Scope.Companions.Select(companion => companion.Uri).ToList();
        places = [0, .. nodeSet.Descendants("Uri").Select(uri => uris.Contains(uri.Value) ? uris.IndexOf(uri.Value) + 1 : Unserved)];
        Model = nodeSet.Descendants("Model").First();
        var aliases = nodeSet.Descendants("Alias").ToDictionary(alias => alias.Text("Alias"), alias => alias.Value);
        Nodes = [.. nodeSet.Elements().Where(node => node.Attribute("NodeId") is not null)];
        foreach (var element in Nodes.DescendantsAndSelf())
        {
            foreach (var attribute in element.Attributes())
            {
                attribute.Value = attribute.Name.LocalName switch
                {
                    "BrowseName" when attribute.Value is [>= '1' and <= '9' and var index, ':', .. var name] =>
                        $"{places[index - '0']}:{name}",
                    "ReferenceType" or "DataType" => Renumber(aliases.GetValueOrDefault(attribute.Value, attribute.Value)),
                    _ => Renumber(attribute.Value),
                };
            }

            if (!element.HasElements)
            {
                element.Value = element.Name == "NamespaceIndex" ? $"{places[(int)element]}" : Renumber(element.Value);
            }
        }
    }

    public XElement Model { get; }

    public List<XElement> Nodes { get; }

    [GeneratedRegex(@"^ns=(\d);i=(\d+)$")]
    private static partial Regex NodeId();

    private string Renumber(string text) => NodeId().Match(text) is { Success: true, Groups: var parts }
        ? $"i={(places[parts[1].Value[0] - '0'] * IdsPerNamespace) + uint.Parse(parts[2].Value, provider: null)}"
        : text;
}
