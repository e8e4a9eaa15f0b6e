namespace OpcGateway.Files;

/// <summary>A parsed YAML node: a scalar, a list, a map, or with none of these an empty value. Aliases share one node.</summary>
public sealed class YamlNode(int line)
{
    public int Line => line;

    public string? Scalar { get; init; }

    public List<YamlNode>? Items { get; init; }

    public OrderedDictionary<string, (int KeyLine, YamlNode Value)>? Entries { get; init; }

    /// <summary>The number of nodes from here down, with every alias expanded.</summary>
    public long Size { get; set; } = 1;

    public bool IsEmpty => Scalar is null && Items is null && Entries is null;
}
