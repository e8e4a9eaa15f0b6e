using System.Text.Json;
using OpcGateway.Control.Alarms;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Monitoring;

/// <summary>The answer to <c>/api/loops</c>: each loop's last scan, with the names and units of its OPC UA variables.</summary>
internal static class LoopsJson
{
    public static async Task SendAsync(HttpResponse response, ScanEngine engine)
    {
        response.ContentType = "application/json";
        await using var json = new Utf8JsonWriter(response.Body);
        json.WriteStartArray();
        foreach (var loop in engine.Loops)
        {
            WriteLoop(json, loop);
            await json.FlushAsync(response.HttpContext.RequestAborted);
        }

        json.WriteEndArray();
    }

    private static string Key(object name) => JsonNamingPolicy.CamelCase.ConvertName(name.ToString()!);

    private static void WriteLoop(Utf8JsonWriter json, RunningLoop loop)
    {
        loop.ReadSnapshot(out var snapshot);
        json.WriteStartObject();
        json.WriteString("name", loop.Name);
        json.WriteString("kind", Key(loop.Config.Kind));
        json.WriteString("model", loop.Config.Device.Model.Name);
        json.WriteString("time", snapshot.Time);
        json.WriteString("rollId", snapshot.RollId);
        json.WriteStartArray("alarms");
        foreach (var alarm in LoopAlarms.All.Where(alarm => alarm.IsActive(snapshot.Outputs.AlarmWord)))
        {
            json.WriteStringValue(alarm.Name);
        }

        json.WriteEndArray();
        foreach (var group in LoopSignals.All.GroupBy(signal => signal.Group))
        {
            json.WriteStartObject(Key(group.Key));
            foreach (var signal in group)
            {
                json.WritePropertyName(Key(signal.Name));
                WriteValue(json, signal, snapshot.Get(signal));
            }

            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private static void WriteValue(Utf8JsonWriter json, Signal signal, SignalValue reading)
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
            json.WriteNumberValue(reading.Value);
        }
    }
}
