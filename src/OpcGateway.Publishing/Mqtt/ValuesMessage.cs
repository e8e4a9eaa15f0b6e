using System.Buffers;
using System.Text.Json;
using OpcGateway.Control.Signals;
using OpcGateway.Runtime.Loops;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>One scan of a unit as JSON.</summary>
internal static class ValuesMessage
{
    private const int Decimals = 6;

    public static byte[] Of(RunningUnit unit)
    {
        unit.ReadSnapshot(out var snapshot);
        var buffer = new ArrayBufferWriter<byte>(2048);
        using var json = new Utf8JsonWriter(buffer);
        json.WriteStartObject();
        json.WriteString("type", "values");
        json.WriteString("time", snapshot.Time);
        json.WriteString("source", unit.Name);
        if (unit.Signals.Kind is UnitKind.Loop or UnitKind.Line)
        {
            json.WriteString(unit is RunningLoop ? "rollId" : "product", snapshot.RollId);
        }

        if (unit.Signals.Kind == UnitKind.Line)
        {
            json.WriteJob(in snapshot);
        }

        json.WriteSignals(in snapshot, Decimals, unit.Signals.Kind);
        json.WriteAlarms(in snapshot);
        json.WriteEndObject();
        json.Flush();
        return buffer.WrittenSpan.ToArray();
    }
}
