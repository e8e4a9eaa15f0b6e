using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using OpcGateway.Configuration;
using OpcGateway.Files;
using OpcGateway.Tests.Deployment;
using YamlDotNet.Serialization;

namespace OpcGateway.Tests.Contract;

/// <summary>
/// Finds every key of the configuration by asking the reader: it answers an unknown key with those that it knows there, and an
/// unknown choice likewise. The examples lead it into the sections that depend on a protocol or a kind.
/// </summary>
internal sealed class ConfigKeys
{
    private const string Unknown = "zzzzzzzz";

    private readonly Dictionary<string, string[]> found = [];
    private readonly JsonObject root;

    private ConfigKeys(string example)
    {
        var yaml = new Deserializer().Deserialize(File.ReadAllText(example));
        root = JsonNode.Parse(new SerializerBuilder().JsonCompatible().Build().Serialize(yaml))!.AsObject();
        Explore(root, "");
    }

    /// <summary>Each key's path, such as <c>loops[].reel.inertia</c>, with its choices. A name that the user picks is <c>*</c>.</summary>
    public static ILookup<string, string> All { get; } = Examples.Paths.SelectMany(path => new ConfigKeys(path).found)
        .SelectMany(key => key.Value.Prepend("").Select(choice => (key.Key, choice))).Distinct()
        .ToLookup(key => key.Key, key => key.choice);

    private void Explore(JsonObject map, string path)
    {
        var known = Ask(map, Unknown, @"'zzzzzzzz'.*The keys here are (.*)\.$");

        // The reader knows 'password' only to refuse it.
        foreach (var key in known.Except(["password"]))
        {
            found[path + key] = map[key] is JsonObject or JsonArray ? [] : Ask(map, key, @"'zzzzzzzz' is not one of (.*)\.$");
            if (map[key] is JsonArray list)
            {
                list.OfType<JsonObject>().ToList().ForEach(item => Explore(item, $"{path}{key}[]."));
            }
            else if (map[key] is JsonObject section)
            {
                Explore(section, $"{path}{key}.");
            }
            else
            {
                With(map, key, new JsonObject(), () => Explore(map[key]!.AsObject(), $"{path}{key}."));
            }
        }

        foreach (var entry in known.Length == 0 ? map.Select(entry => entry.Value).OfType<JsonObject>().ToList() : [])
        {
            Explore(entry, $"{path}*.");
        }
    }

    private string[] Ask(JsonObject map, string key, string answer)
    {
        IEnumerable<string> errors = [];
        With(map, key, Unknown, () => errors =
            (Record.Exception(() => ConfigReader.Read(YamlFile.Parse(root.ToJsonString(), "probe.yaml"))) as InputException)?.Causes ?? []);
        return errors.Select(error => Regex.Match(error, answer)).FirstOrDefault(match => match.Success)?.Groups[1].Value.Split(", ") ?? [];
    }

    private static void With(JsonObject map, string key, JsonNode value, Action action)
    {
        var before = map[key];
        map[key] = value;
        action();
        map.Remove(key);
        if (before is not null)
        {
            map[key] = before;
        }
    }
}
