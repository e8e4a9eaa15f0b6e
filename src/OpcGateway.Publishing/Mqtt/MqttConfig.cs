namespace OpcGateway.Publishing.Mqtt;

/// <summary>The broker to report to. It holds no secret, and no type of the MQTT library.</summary>
public sealed record MqttConfig
{
    public required string Host { get; init; }

    public required int Port { get; init; }

    /// <summary>With no slash at either end.</summary>
    public required string TopicPrefix { get; init; }

    public required string ClientId { get; init; }

    public required bool UsesTls { get; init; }

    public required bool UsesVersion5 { get; init; }

    /// <summary>The time between two messages with a loop's values. Zero turns them off.</summary>
    public required TimeSpan Interval { get; init; }

    /// <summary>The authorities to trust, in place of the system's.</summary>
    public string? CaFile { get; init; }

    /// <summary>The gateway's own certificate, for a broker that demands one.</summary>
    public string? CertFile { get; init; }

    /// <summary>Its key, if that is not in the same file.</summary>
    public string? KeyFile { get; init; }

    public string? Username { get; init; }

    /// <summary>Is called for each connection, so that a changed password needs no restart. What it throws is shown to the user.</summary>
    public Func<string>? ReadPassword { get; init; }

    /// <summary>Null where only the JSON topics are published.</summary>
    public Sparkplug.SparkplugConfig? Sparkplug { get; init; }

    public string Address => Host.Contains(':') ? $"[{Host}]:{Port}" : $"{Host}:{Port}";
}
