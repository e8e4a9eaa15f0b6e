using System.Buffers;
using System.Text.Json;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Links.Mqtt;

/// <summary>One scan of a loop as JSON: every signal under its group, in camel case and in the unit of its node.</summary>
internal static class ValuesMessage
{
    private static readonly (JsonEncodedText Name, (JsonEncodedText Name, Signal Signal)[] Signals)[] Groups =
    [
        .. LoopSignals.All.GroupBy(signal => signal.Group)
            .Select(group => (Key(group.Key.ToString()), group.Select(signal => (Key(signal.Name), signal)).ToArray())),
    ];

    public static byte[] Of(RunningLoop loop)
    {
        loop.ReadSnapshot(out var snapshot);
        var buffer = new ArrayBufferWriter<byte>(2048);
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("type", "values");
        json.WriteString("time", snapshot.Time);
        json.WriteString("source", loop.Name);
        json.WriteString("rollId", snapshot.RollId);
        foreach (var (group, signals) in Groups)
        {
            json.WriteStartObject(group);
            foreach (var (name, signal) in signals)
            {
                json.WritePropertyName(name);
                Write(json, signal, snapshot.Get(signal));
            }

            json.WriteEndObject();
        }

        json.WriteStartArray("alarms");
        var word = snapshot.Outputs.AlarmWord;
        foreach (var alarm in LoopAlarms.All.Where(alarm => alarm.IsActive(word)))
        {
            json.WriteStringValue(alarm.Name);
        }

        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenSpan.ToArray();
    }

    private static JsonEncodedText Key(string name) => JsonEncodedText.Encode(JsonNamingPolicy.CamelCase.ConvertName(name));

    private static void Write(Utf8JsonWriter json, Signal signal, SignalValue value)
    {
        if (value.Quality is not (SignalQuality.Good or SignalQuality.Held) || !double.IsFinite(value.Value))
        {
            json.WriteNullValue();
        }
        else if (signal.Type == SignalType.Boolean)
        {
            json.WriteBooleanValue(value.Value != 0);
        }
        else if (signal.Type == SignalType.Enum)
        {
            json.WriteStringValue(Key(signal.EnumNames[(int)value.Value]));
        }
        else
        {
            // The way through SI turns 120 into 120.00000000000001.
            json.WriteNumberValue(Math.Round(value.Value, 6));
        }
    }
}
