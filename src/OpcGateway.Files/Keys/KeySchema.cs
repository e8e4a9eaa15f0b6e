using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace OpcGateway.Files;

/// <summary>
/// Declared keys as a JSON Schema of draft 7, which is the one that YAML editors know best. It has the manual's spellings
/// only, and checks the range of a bare number but not of one with a unit.
/// </summary>
public static partial class KeySchema
{
    private static readonly JsonSerializerOptions Format =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(KeyInfo root, string title)
    {
        var schema = Of(root);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", title);
        return schema.ToJsonString(Format) + "\n";
    }

    private static JsonObject Of(KeyInfo key)
    {
        JsonObject schema = [];
        if (key.Meaning is not null)
        {
            var unit = key.Unit == Unit.None ? "" : $" In {key.Unit.Symbol}, unless a unit follows.";
            var otherwise = key.Otherwise is null ? "" : $" Default: {key.Otherwise}.";
            schema["description"] = Markup().Replace($"{key.Meaning}.{unit}{otherwise}", "$1");
        }

        if (key is { Default: not null, IsRequired: false })
        {
            schema["default"] = JsonSerializer.SerializeToNode(key.Default);
        }

        if (key.Kind is ScalarKind.Boolean or ScalarKind.Choice)
        {
            schema["enum"] = Choices(key);
            return schema;
        }

        // A key with nothing after it counts as absent.
        string[] types = [.. AddScalar(schema, key), .. AddList(schema, key), .. AddMap(schema, key), .. key.IsNeeded ? [] : Nothing];
        schema["type"] = JsonSerializer.SerializeToNode(types);
        return schema;
    }

    private static string[] Nothing => ["null"];

    private static JsonNode? Choices(KeyInfo key)
    {
        // YAML reads a choice such as 5 as a number.
        object?[] choices = key.Kind == ScalarKind.Boolean
            ? [true, false, "yes", "no", "on", "off", 1, 0]
            : [.. key.Choices, .. key.Choices.Where(choice => choice.All(char.IsAsciiDigit)).Select(choice => JsonNode.Parse(choice))];
        return JsonSerializer.SerializeToNode(key.IsRequired ? choices : [.. choices, null]);
    }

    private static string[] AddScalar(JsonObject schema, KeyInfo key)
    {
        if (key.Kind is null or ScalarKind.Text)
        {
            return key.Kind is null ? [] : ["string", "number"];
        }

        AddRange(schema, key.Bounds);
        return [key.Kind == ScalarKind.Integer ? "integer" : "number", "string"];
    }

    private static JsonObject AddRange(JsonObject schema, Bounds? bounds)
    {
        schema["pattern"] = @"^\W*[0-9]";
        if (bounds is { Min: > double.MinValue } low)
        {
            schema[low.ExcludesMin ? "exclusiveMinimum" : "minimum"] = low.Min;
        }

        if (bounds is { Max: < double.MaxValue } high)
        {
            schema["maximum"] = high.Max;
        }

        return schema;
    }

    private static string[] AddList(JsonObject schema, KeyInfo key)
    {
        if (key.Curve is { } curve)
        {
            JsonObject Number(Bounds bounds) => AddRange(new() { ["type"] = new JsonArray("number", "string") }, bounds);
            var pair = new JsonArray(Number(Bounds.NotNegative), Number(curve.YBounds));
            schema["items"] = new JsonObject { ["type"] = "array", ["items"] = pair, ["minItems"] = 2, ["maxItems"] = 2 };
        }
        else if (key.Item is not null)
        {
            schema["items"] = Of(key.Item);
        }

        return schema.ContainsKey("items") ? ["array"] : [];
    }

    private static string[] AddMap(JsonObject schema, KeyInfo key)
    {
        if (key.Entry is not null)
        {
            schema["additionalProperties"] = Of(key.Entry);
        }
        else if (key.Keys.Any())
        {
            schema["properties"] = new JsonObject(key.Keys.Select(own => KeyValuePair.Create(own.Key, (JsonNode?)Of(own.Value))));
            if (key.Keys.Where(own => own.Value.IsNeeded).Select(own => own.Key).ToList() is { Count: > 0 } needed)
            {
                schema["required"] = JsonSerializer.SerializeToNode(needed);
            }

            schema[key.VariantKey is null ? "additionalProperties" : "allOf"] =
                key.VariantKey is null ? false : new JsonArray([.. key.Variants.Keys.Select(choice => Variant(key, choice))]);
        }

        return key.Entry is not null || key.Keys.Any() ? ["object"] : [];
    }

    private static JsonObject Variant(KeyInfo section, string choice)
    {
        var then = Of(section.Variants[choice]);
        foreach (var (shared, _) in section.Keys)
        {
            then["properties"]![shared] = true;
        }

        var chosen = new JsonObject { [section.VariantKey!] = new JsonObject { ["const"] = choice } };
        var condition = new JsonObject { ["properties"] = chosen, ["required"] = new JsonArray(section.VariantKey) };
        return new() { ["if"] = condition, ["then"] = then };
    }

    [GeneratedRegex(@"\[([^\[\]]+)\]\([^)]+\)|[`*]")]
    private static partial Regex Markup();
}
