using System.Text.Json;
using Microsoft.Data.Sqlite;
using OpcGateway.Control;
using OpcGateway.Messages;
using OpcGateway.Storage.Database;

namespace OpcGateway.Storage.Recipes;

/// <summary>The settings of every loop of a line, under a name.</summary>
/// <param name="Loops">The values in users' units, by the names of the loop and of the setting.</param>
public sealed record Product(string Line, string Name, Dictionary<string, Dictionary<string, double>> Loops)
{
    internal string Json => JsonSerializer.Serialize(Loops, StoredJson.Default.DictionaryStringDictionaryStringDouble);

    /// <summary>Null if the product has nothing for this loop, under its name or its former one.</summary>
    public Dictionary<string, double>? ValuesOf(LoopConfig loop) =>
        Loops.GetValueOrDefault(loop.Name) ?? Loops.GetValueOrDefault(loop.FormerName ?? "");

    internal static Product Read(SqliteDataReader row) => new(
        row.GetString(0),
        row.GetString(1),
        JsonSerializer.Deserialize(row.GetString(2), StoredJson.Default.DictionaryStringDictionaryStringDouble) is { } loops
        && !loops.ContainsValue(null!) ? loops : throw new JsonException("A stored product has no settings."));
}

/// <summary>What loading a product would do.</summary>
/// <param name="Refusal">Why it cannot be loaded; null if it can.</param>
public sealed record ProductPreview(IReadOnlyList<SettingChange> Changes, Message? Refusal);
