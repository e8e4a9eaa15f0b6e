using System.Text;

namespace OpcGateway.Publishing.Mqtt;

/// <summary>The capabilities that a broker has stated. Only MQTT 5 lets it state them.</summary>
/// <param name="Confirms">Whether it takes QoS 1.</param>
/// <param name="MaxPacket">In bytes.</param>
internal sealed record BrokerLimits(bool Retains = true, bool Confirms = true, uint? MaxPacket = null)
{
    /// <summary>The size of a PUBLISH packet whose one property is its content type (MQTT 5, 3.3).</summary>
    public static int PacketSize(string topic, string contentType, int payload, bool isConfirmed)
    {
        var rest = 2 + Encoding.UTF8.GetByteCount(topic) + (isConfirmed ? 2 : 0) + 1 + (3 + contentType.Length) + payload;
        return 1 + (rest < 1 << 7 ? 1 : rest < 1 << 14 ? 2 : rest < 1 << 21 ? 3 : 4) + rest;
    }

    public IEnumerable<string> Restrictions() =>
    [
        .. Retains ? [] : (string[])["it retains nothing, so a late subscriber sees no status"],
        .. Confirms ? [] : (string[])["it takes only QoS 0, so it does not confirm records"],
    ];
}

/// <summary>The message exceeds the broker's maximum packet size. The connection can still be used.</summary>
internal sealed class TooLargeException(string topic, int size, uint limit)
    : IOException($"Its maximum packet size is {limit} bytes, and a message on {topic} has {size}. Raise that limit.");
