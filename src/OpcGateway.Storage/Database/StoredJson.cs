using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using OpcGateway.Runtime.Events;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Rolls;
using OpcGateway.Storage.Publishing;

namespace OpcGateway.Storage.Database;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    Converters = [typeof(CamelCase<AlarmChange>), typeof(CamelCase<MarkKind>), typeof(CamelCase<TensionSource>)])]
[JsonSerializable(typeof(GatewayEvent))]
[JsonSerializable(typeof(UtilizationMessage))]
[JsonSerializable(typeof(Dictionary<string, double>))]
[JsonSerializable(typeof(Dictionary<string, Dictionary<string, double>>))]
[JsonSerializable(typeof(double[][]))]
[JsonSerializable(typeof(RollProfile))]
[JsonSerializable(typeof(RunningJob))]
[JsonSerializable(typeof(Recordings.RecordingHeader))]
internal sealed partial class StoredJson : JsonSerializerContext
{
    private static JsonSerializerOptions Checking =>
        field ??= new(Default.Options) { TypeInfoResolver = Default.WithAddedModifier(RefuseNulls) };

    public static string Write(GatewayEvent happening) => JsonSerializer.Serialize(happening, Default.GatewayEvent);

    public static string Write(Dictionary<string, double> values) => JsonSerializer.Serialize(values, Default.DictionaryStringDouble);

    /// <exception cref="JsonException">The text is damaged, or a value that the record needs is missing at any depth.</exception>
    public static T Read<T>(string json) => JsonSerializer.Deserialize(json, (JsonTypeInfo<T>)Checking.GetTypeInfo(typeof(T)))
        ?? throw new JsonException($"A stored {typeof(T).Name} is missing.");

    public static T ReadEvent<T>(string json)
        where T : GatewayEvent =>
        Read<GatewayEvent>(json) as T ?? throw new JsonException($"A stored {typeof(T).Name} is none.");

    public static Dictionary<string, double> ReadValues(string json) =>
        JsonSerializer.Deserialize(json, Default.DictionaryStringDouble) ?? throw new JsonException("Stored values are missing.");

    /// <summary>The serializer's own option for this misses an absent key and the items of a list, and also refuses writes.</summary>
    private static void RefuseNulls(JsonTypeInfo type)
    {
        if (type.Kind != JsonTypeInfoKind.Object)
        {
            return;
        }

        var references = type.Properties.Where(property => property.Get is not null && !property.PropertyType.IsValueType).ToArray();
        type.OnDeserialized = record =>
        {
            foreach (var property in references)
            {
                var value = property.Get!(record);
                if (value is null ? !property.IsGetNullable : value is IEnumerable<object?> items && items.Contains(null))
                {
                    throw new JsonException($"A stored {type.Type.Name} lacks a value for {property.Name}.");
                }
            }
        };
    }

    private sealed class CamelCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
        where T : struct, Enum;
}
