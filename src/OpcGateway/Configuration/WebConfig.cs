using System.Net;
using OpcGateway.Files;

namespace OpcGateway.Configuration;

/// <summary>The <c>web</c> section: the dashboard.</summary>
internal sealed record WebConfig
{
    /// <summary>0 turns the dashboard off.</summary>
    public int Port { get; init; } = 8080;

    public static WebConfig Read(YamlValue web) => new() { Port = web["port"].Integer(0, IPEndPoint.MaxPort) ?? new WebConfig().Port };
}
