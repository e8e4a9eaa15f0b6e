using System.Text;
using OpcGateway.Files;

namespace OpcGateway.Configuration.Changes;

/// <summary>
/// The keys and values of a configuration file, without comments and layout. A reload compares two snapshots, and not the parsed records.
/// So each change is named by its key, and no key needs its own code.
/// </summary>
public sealed record ConfigSnapshot(
    WrittenKeys Rest,
    IReadOnlyDictionary<string, WrittenKeys> Loops,
    IReadOnlyDictionary<string, WrittenKeys> Lines,
    IReadOnlyDictionary<string, WrittenKeys> Links)
{
    internal static ConfigSnapshot Of(YamlValue root) => new(
        WrittenKeys.Of(root.Node, except: ["loops", "lines", "links"]),
        ByName(root["loops"]), ByName(root["lines"]), ByName(root["links"]));

    private static Dictionary<string, WrittenKeys> ByName(YamlValue list) =>
        list.Items().ToDictionary(entry => entry["name"].Text() ?? "", entry => WrittenKeys.Of(entry.Node, except: []));
}

/// <summary>
/// The keys and values of one section. They are kept as one string to save memory, because a gateway can have 5,000 loops.
/// </summary>
public sealed class WrittenKeys
{
    private const char Separator = '\0';

    private readonly string text;

    private WrittenKeys(string text) => this.text = text;

    /// <summary>Each key that differs, with its two values; null where it is left out.</summary>
    public List<(string Key, string? Before, string? After)> ChangesTo(WrittenKeys next)
    {
        var (before, after) = text == next.text ? ([], []) : (Values(), next.Values());
        return
        [
            .. before.Keys.Union(after.Keys, StringComparer.OrdinalIgnoreCase)
                .Select(key => (Key: key, Before: before.GetValueOrDefault(key), After: after.GetValueOrDefault(key)))
                .Where(change => change.Before != change.After),
        ];
    }

    internal static WrittenKeys Of(YamlNode? node, string[] except)
    {
        var text = new StringBuilder();
        foreach (var (key, entry) in node?.Entries?.Where(entry => !except.Contains(entry.Key, StringComparer.OrdinalIgnoreCase)) ?? [])
        {
            Add(text, key, entry.Value);
        }

        return new(text.ToString());
    }

    private static void Add(StringBuilder text, string path, YamlNode node)
    {
        if ((node.Scalar ?? (node.Entries is { Count: 0 } ? "{}" : node.Items is [] ? "[]" : null)) is { } value)
        {
            text.Append(path.Replace(Separator, ' ')).Append(Separator).Append(value.Replace(Separator, ' ')).Append(Separator);
        }

        foreach (var (index, item) in (node.Items ?? []).Index())
        {
            Add(text, $"{path}[{index}]", item);
        }

        foreach (var (key, entry) in node.Entries ?? [])
        {
            Add(text, $"{path}.{key}", entry.Value);
        }
    }

    private Dictionary<string, string> Values() => text.Split(Separator).Chunk(2).Where(pair => pair.Length == 2)
        .DistinctBy(pair => pair[0], StringComparer.OrdinalIgnoreCase)
        .ToDictionary(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase);
}
