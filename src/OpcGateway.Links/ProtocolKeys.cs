using OpcGateway.Files;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links;

/// <summary>
/// Reads the keys and addresses of one link that belong to its protocol. The constructor must read all those keys, even after an error. An
/// error never quotes the endpoint, because it may contain a password.
/// </summary>
public abstract class ProtocolKeys
{
    /// <summary>Null when it has errors.</summary>
    public PlcEndpoint? Endpoint { get; protected init; }

    /// <summary>The error message for a link with no tags. Null if such a link is allowed, because it can be used for browsing.</summary>
    public virtual string? WithoutTags => "a link must read or write something.";

    public virtual TimeSpan DefaultTimeout => LinkConfig.DefaultTimeout;

    /// <exception cref="FormatException">With the cause.</exception>
    public abstract PlcAddress ParseAddress(string text);

    /// <summary>Reads a tag's keys that belong to the protocol. It must read them all before it checks the type of the address.</summary>
    public virtual PlcAddress ReadTagKeys(YamlValue tag, PlcAddress address) => address;

    /// <summary>
    /// Fills in what the address implies, and reports an error if the tag cannot work. Called only for a tag with no error so far.
    /// </summary>
    public virtual TagMap Complete(TagMap map, YamlValue tag, bool isWritten) => map;

    /// <summary>Moves a tag from the start of a standard data block to one of its members.</summary>
    /// <exception cref="FormatException">No block can start there, for the cause given.</exception>
    public abstract TagMap MapMember(TagMap start, BlockMember member);

    /// <summary>Reads the key <c>endpoint</c> as HOST or HOST:PORT.</summary>
    /// <param name="defaultPort">Null where the protocol has no usual one.</param>
    protected static (string Host, int Port)? ReadHostAndPort(YamlValue link, int? defaultPort)
    {
        var meaning = defaultPort is null ? "the port that is set in the PLC" : $"port {defaultPort} if left out";
        var value = link["endpoint", $"`HOST:PORT`, with {meaning}"].Required();
        if (value.Text() is not { } text)
        {
            return null;
        }

        if (Uri.TryCreate($"tcp://{text}", UriKind.Absolute, out var url)
            && url is { Host.Length: > 0, UserInfo: "", PathAndQuery: "/", Fragment: "", Port: not 0 }
            && (url.Port < 0 ? defaultPort : url.Port) is { } port)
        {
            return (url.IdnHost, port);
        }

        value.Error(defaultPort is null
            ? $"this must be host:port, with {meaning}, such as 192.168.0.10:5000."
            : $"this must be host:port, such as 192.168.0.10:{defaultPort}.");
        return null;
    }
}
