using System.Text.Json;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Loops;

/// <summary>The parts of a scan as JSON properties, which the broker's messages and the dashboard's API share.</summary>
public static class SnapshotJson
{
    /// <summary>For each kind of unit.</summary>
    private static readonly (JsonEncodedText Name, (JsonEncodedText Name, Signal Signal)[] Signals)[][] Groups =
    [
        .. SignalSet.Kinds.Select(set => set.Process.GroupBy(signal => signal.Group)
            .Select(group => (Key(group.Key.ToString()), group.Select(signal => (Key(signal.Name), signal)).ToArray())).ToArray()),
    ];

    /// <summary>Every signal under its group, in camel case and in the unit of its node.</summary>
    /// <param name="decimals">Null leaves the numbers as they are.</param>
    public static void WriteSignals(this Utf8JsonWriter json, in LoopSnapshot snapshot, int? decimals = null, UnitKind kind = UnitKind.Loop)
    {
        foreach (var (group, signals) in Groups[(int)kind])
        {
            json.WriteStartObject(group);
            foreach (var (name, signal) in signals)
            {
                json.WritePropertyName(name);
                WriteValue(json, signal, snapshot.Get(signal), decimals);
            }

            json.WriteEndObject();
        }
    }

    public static void WriteAlarms(this Utf8JsonWriter json, in LoopSnapshot snapshot)
    {
        json.WriteStartArray("alarms");
        foreach (var name in LoopAlarms.NamesIn(snapshot.Outputs.AlarmWord))
        {
            json.WriteStringValue(name);
        }

        json.WriteEndArray();
    }

    /// <summary>Writes the id of a line's job, or null if none runs.</summary>
    public static void WriteJob(this Utf8JsonWriter json, in LoopSnapshot snapshot) => json.WriteString("job", snapshot.Job?.Record.Id);

    private static JsonEncodedText Key(string name) => JsonEncodedText.Encode(JsonNamingPolicy.CamelCase.ConvertName(name));

    private static void WriteValue(Utf8JsonWriter json, Signal signal, SignalValue reading, int? decimals)
    {
        if (reading.Quality is not (SignalQuality.Good or SignalQuality.Held) || !double.IsFinite(reading.Value))
        {
            json.WriteNullValue();
        }
        else if (signal.Type == SignalType.Boolean)
        {
            json.WriteBooleanValue(reading.Value != 0);
        }
        else if (signal.Type == SignalType.Enum)
        {
            json.WriteStringValue(Key(signal.EnumNames[(int)reading.Value]));
        }
        else
        {
            json.WriteNumberValue(decimals is { } places ? Math.Round(reading.Value, places) : reading.Value);
        }
    }
}
