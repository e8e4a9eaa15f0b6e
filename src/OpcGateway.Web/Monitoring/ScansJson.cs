using System.Text.Json;
using OpcGateway.Runtime;
using OpcGateway.Runtime.Lines;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Web.Monitoring;

/// <summary>The answers to <c>/api/loops</c> and <c>/api/lines</c>: the last scans, with the names and units of OPC UA.</summary>
internal static class ScansJson
{
    public static Task SendLoopsAsync(HttpResponse response, ScanEngine engine) => SendAsync(response, engine.Loops, WriteLoop);

    public static Task SendLinesAsync(HttpResponse response, ScanEngine engine) => SendAsync(response, engine.Lines, WriteLine);

    private static async Task SendAsync<T>(HttpResponse response, IEnumerable<T> units, Action<Utf8JsonWriter, T> write)
    {
        response.ContentType = "application/json";
        await using var json = new Utf8JsonWriter(response.Body);
        json.WriteStartArray();
        foreach (var unit in units)
        {
            write(json, unit);
            await json.FlushAsync(response.HttpContext.RequestAborted);
        }

        json.WriteEndArray();
    }

    private static void WriteLine(Utf8JsonWriter json, RunningLine line)
    {
        json.WriteStartObject();
        var snapshot = WriteUnit(json, line);
        json.WriteString("time", snapshot.Time);
        json.WriteString("product", line.Product);
        json.WriteJob(in snapshot);
        json.WriteAlarms(in snapshot);
        json.WriteStartArray("parts");
        foreach (var part in line.Parts)
        {
            json.WriteStartObject();
            json.WriteString("kind", part.Signals.Noun);
            WriteUnit(json, part);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }

    /// <summary>Writes what a line and its parts have in common.</summary>
    private static LoopSnapshot WriteUnit(Utf8JsonWriter json, RunningUnit unit)
    {
        unit.ReadSnapshot(out var snapshot);
        json.WriteString("name", unit.Name);
        json.WriteStartArray("loops");
        foreach (var loop in unit.Loops)
        {
            json.WriteStringValue(loop.Name);
        }

        json.WriteEndArray();
        json.WriteSignals(in snapshot, kind: unit.Signals.Kind);
        return snapshot;
    }

    private static void WriteLoop(Utf8JsonWriter json, RunningLoop loop)
    {
        loop.ReadSnapshot(out var snapshot);
        json.WriteStartObject();
        json.WriteString("name", loop.Name);
        json.WriteString("kind", JsonNamingPolicy.CamelCase.ConvertName(loop.Config.Kind.ToString()));
        json.WriteString("model", loop.Config.Device.Model.Name);
        json.WriteString("time", snapshot.Time);
        json.WriteString("rollId", snapshot.RollId);
        json.WriteAlarms(in snapshot);
        json.WriteSignals(in snapshot);
        json.WriteEndObject();
    }
}
