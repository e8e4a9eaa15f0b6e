using System.Net;
using System.Security.Cryptography;
using System.Text;
using OpcGateway.Files;
using OpcGateway.Publishing.Mqtt;
using OpcGateway.Publishing.Sparkplug;

namespace OpcGateway.Configuration;

/// <summary>The <c>mqtt</c> section: the broker that the gateway reports to.</summary>
internal static class MqttSection
{
    private const int LongestName = 200;
    private const double ShortestInterval = 50;

    public static MqttConfig? Read(YamlValue mqtt)
    {
        if (!mqtt.IsGiven())
        {
            return null;
        }

        var usesTls = mqtt["tls", "`false` sends all in the clear"].Boolean(or: true);
        var prefix = TopicPrefix(
            mqtt["topicPrefix", "The start of every topic, such as `plant/slitter3`. Give each gateway its own"].Required());
        return new MqttConfig
        {
            Host = Host(mqtt["host", "The broker's name or address. With TLS, its certificate must name it"].Required()),
            Port = mqtt["port", "The broker's port", otherwise: "8883, or 1883 without TLS"].Integer(1, IPEndPoint.MaxPort)
                ?? (usesTls ? 8883 : 1883),
            TopicPrefix = prefix,
            ClientId = Name(
                mqtt["clientId", "The gateway's name at the broker", otherwise: "`opcgateway` and 12 digits of a hash of the prefix"])
                ?? ClientIdFor(prefix),
            UsesTls = usesTls,
            UsesVersion5 = mqtt["version", "Of MQTT"].Choice(["5", "3.1.1"], or: "5") == "5",
            Interval = Interval(mqtt["interval", $"Between two messages with a loop's values, at least {ShortestInterval} ms; 0 for none"]),
            CaFile = TlsFile(mqtt["caFile", "A PEM file with the only authorities to trust", otherwise: "the system's"], usesTls),
            CertFile = TlsFile(
                mqtt["certFile", "A PEM file with the gateway's client certificate"].RequiredIf(mqtt["keyFile"].Exists), usesTls),
            KeyFile = TlsFile(mqtt["keyFile", "A PEM file with that certificate's key", otherwise: "in `certFile`"], usesTls),
            Username = Name(mqtt["username", "Who logs in", otherwise: "anonymous"]),
            ReadPassword = PasswordSource.Read(mqtt),
            Sparkplug = Sparkplug(mqtt["sparkplug"]),
        };
    }

    private static SparkplugConfig? Sparkplug(YamlValue section) => !section.IsGiven() ? null : new(
        Id(section["group", "Also publishes [Sparkplug B](mqtt.md#sparkplug-b), in this group"].Required()) ?? "",
        Id(section["node", "The gateway's id as an edge node. Give each in a group its own"].Required()) ?? "",
        Id(section["primaryHost", "The id of a host application. Sparkplug is published only while that is online", otherwise: "none"]));

    private static string? Id(YamlValue value)
    {
        var id = Name(value);
        if (id.AsSpan().ContainsAny("/+#"))
        {
            value.Error($"{PlainText.Quote(id)} must have no /, + or #.");
        }

        return id;
    }

    /// <summary>The id has 22 letters and digits, because every broker must accept up to 23.</summary>
    private static string ClientIdFor(string prefix) =>
        $"opcgateway{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(prefix)), 0, 6)}";

    private static string Host(YamlValue value)
    {
        var host = value.Text();
        if (host is not null && Uri.CheckHostName(host) == UriHostNameType.Unknown)
        {
            // The value is not repeated in the message, because a URL may contain a password.
            value.Error("this must be a host name or an IP address alone. The port goes in 'port'.");
        }

        return host?.Trim('[', ']') ?? "";
    }

    private static string TopicPrefix(YamlValue value)
    {
        var prefix = Name(value)?.TrimEnd('/');
        if (prefix is not null && (prefix.StartsWith('$') || prefix.AsSpan().ContainsAny('+', '#') || prefix.Split('/').Contains("")))
        {
            value.Error($"{PlainText.Quote(prefix)} must be a topic such as plant/slitter3, with no +, #, leading $ or empty level.");
        }

        return prefix ?? "";
    }

    private static string? Name(YamlValue value)
    {
        var text = value.Text();
        if (text is null || (text.Length is > 0 and <= LongestName && !text.Any(char.IsControl)))
        {
            return text;
        }

        value.Error($"this must have from 1 to {LongestName} characters, and no control character.");
        return null;
    }

    private static TimeSpan Interval(YamlValue value)
    {
        var interval = value.Quantity(Unit.Millisecond, Bounds.Between(0, 3_600_000), or: 1000);
        if (interval is > 0 and < ShortestInterval)
        {
            value.Error($"{interval} ms must be at least {ShortestInterval} ms, or 0 for no values.");
        }

        return TimeSpan.FromMilliseconds(interval);
    }

    private static string? TlsFile(YamlValue value, bool usesTls)
    {
        var path = value.FilePath();
        if (path is not null && (!usesTls || !File.Exists(path)))
        {
            value.Error(usesTls ? $"there is no file {path}." : "this has no effect while tls is false.");
        }

        return path;
    }
}
