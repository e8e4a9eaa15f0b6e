using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Client;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.OpcUa;

/// <param name="Index">The index of an array element, in the node's value or in the member.</param>
/// <param name="Member">The path of a structure's member, with dots between the names.</param>
public sealed record UaAddress(NodeAddress Node, int? Index = null, string? Member = null) : PlcAddress
{
    public override string ToString() => $"{Node}{(Index is null ? "" : $" index {Index}")}{(Member is null ? "" : $" member {Member}")}";
}

/// <param name="Login">Asked at each connect, so that a changed password file needs no restart. Null for anonymous.</param>
public sealed record UaEndpoint(string Url, bool IsSecure, Func<UaLogin>? Login) : PlcEndpoint
{
    private const int DefaultPort = 4840;

    /// <summary>
    /// The name under which the PLC's identity is stored. Null if any trusted server is accepted, as when browsing a URL.
    /// </summary>
    public string? Link { get; init; }

    /// <summary>If set, only the certificate with this thumbprint is accepted as this PLC.</summary>
    public string? Thumbprint { get; init; }

    public override string Protocol => "opcua";

    public override string Text => Url;

    /// <summary>A URL with a user name or password is refused, because the URL is logged and shown.</summary>
    public static bool IsUrl(string text) => text.Length <= Ua.Channel.TransportLimits.MaxUrlLength / 4
        && Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "opc.tcp", Host.Length: > 0, UserInfo: "", Port: not 0 };

    /// <summary>Opens a session for browsing or checking. It does not store the PLC's identity.</summary>
    /// <param name="trust">May be null if neither the channel nor the login needs a certificate.</param>
    public UaSession Open(TimeSpan timeout, IPeerTrust? trust, CancellationToken abort) =>
        new UaConnector(this, trust, isRunning: false).Open(timeout, abort);

    internal Stream Dial(TimeSpan timeout, CancellationToken abort)
    {
        var url = new Uri(Url);
        return PlcStream.Connect(url.IdnHost, url.Port < 0 ? DefaultPort : url.Port, timeout, abort);
    }

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) => new UaPlc(Open(timeout, trust, abort));

    internal override Func<IPlc> Connector(TimeSpan timeout, IPeerTrust trust, CancellationToken abort)
    {
        var connector = new UaConnector(this, trust, isRunning: true);
        return () => new UaPlc(connector.Open(timeout, abort));
    }
}
