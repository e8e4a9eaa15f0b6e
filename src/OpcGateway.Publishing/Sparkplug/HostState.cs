using System.Text.Json;

namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The payload of a host application's STATE topic.</summary>
/// <param name="Timestamp">When the host connected. It distinguishes the late last will of an old connection from a new one.</param>
internal sealed record HostState(bool IsOnline, double Timestamp)
{
    /// <summary>Returns null if the payload is not a STATE message of Sparkplug 3.0.</summary>
    public static HostState? Parse(byte[] payload)
    {
        try
        {
            using var json = JsonDocument.Parse(payload);
            return json.RootElement is { ValueKind: JsonValueKind.Object } state
                && state.TryGetProperty("online", out var online) && online.ValueKind is JsonValueKind.True or JsonValueKind.False
                && state.TryGetProperty("timestamp", out var time) && time.ValueKind == JsonValueKind.Number
                && time.TryGetDouble(out var timestamp) && double.IsFinite(timestamp)
                    ? new(online.GetBoolean(), timestamp)
                    : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }
}
