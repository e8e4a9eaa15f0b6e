using OpcGateway.Links.Cycling;
using OpcGateway.Links.Mapping;
using OpcGateway.Ua.Client;
using OpcGateway.Ua.Security;

namespace OpcGateway.Links.OpcUa;

public sealed record UaAddress(NodeAddress Node) : PlcAddress
{
    public override string ToString() => Node.ToString();
}

/// <param name="Login">Asked at each connect, so that a changed password file needs no restart. Null for anonymous.</param>
public sealed record UaEndpoint(string Url, bool IsSecure, Func<UaLogin>? Login) : PlcEndpoint
{
    private const int DefaultPort = 4840;

    public override string Protocol => "opcua";

    public override string Text => Url;

    /// <summary>A name and password in it are refused, since the URL is logged and shown.</summary>
    public static bool IsUrl(string text) => text.Length <= Ua.Channel.TransportLimits.MaxUrlLength / 4
        && Uri.TryCreate(text, UriKind.Absolute, out var url) && url is { Scheme: "opc.tcp", Host.Length: > 0, UserInfo: "", Port: not 0 };

    /// <param name="trust">Null will do where neither the channel nor a login needs a certificate.</param>
    public UaSession Open(TimeSpan timeout, IPeerTrust? trust, CancellationToken abort)
    {
        var url = new Uri(Url);
        return UaSession.Open(new(Url, () => PlcStream.Connect(url.IdnHost, url.Port < 0 ? DefaultPort : url.Port, timeout, abort))
        {
            IsSecure = IsSecure,
            Trust = trust,
            Login = Login?.Invoke(),
            Timeout = timeout,
        });
    }

    internal override IPlc Connect(TimeSpan timeout, IPeerTrust trust, CancellationToken abort) => new UaPlc(Open(timeout, trust, abort));
}
