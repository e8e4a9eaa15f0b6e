using System.Text.Json;
using System.Text.Json.Serialization;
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
    public static string Write(GatewayEvent happening) => JsonSerializer.Serialize(happening, Default.GatewayEvent);

    public static string Write(Dictionary<string, double> values) => JsonSerializer.Serialize(values, Default.DictionaryStringDouble);

    public static T ReadEvent<T>(string json)
        where T : GatewayEvent =>
        JsonSerializer.Deserialize(json, Default.GatewayEvent) as T ?? throw new JsonException($"A stored {typeof(T).Name} is none.");

    public static Dictionary<string, double> ReadValues(string json) =>
        JsonSerializer.Deserialize(json, Default.DictionaryStringDouble) ?? throw new JsonException("Stored values are missing.");

    private sealed class CamelCase<T>() : JsonStringEnumConverter<T>(JsonNamingPolicy.CamelCase)
        where T : struct, Enum;
}
