namespace OpcGateway.Runtime.Links;

/// <summary>OPC UA clients see these numbers, so add only at the end.</summary>
public enum LinkState
{
    /// <summary>The first attempt is under way.</summary>
    Connecting,
    Connected,

    /// <summary>The PLC answers, but a tag is bad, a heartbeat has stopped, or the link has given way to a second writer.</summary>
    Degraded,

    /// <summary>The PLC cannot be reached, and the link keeps trying.</summary>
    Disconnected,

    /// <summary>The Modbus server has no client.</summary>
    Listening,
}

/// <summary>How a link is doing at one moment. The counters start with the gateway.</summary>
/// <param name="Protocol">As configured, or <c>modbusServer</c>.</param>
public readonly record struct LinkStatus(string Name, string Protocol, string Endpoint)
{
    public LinkState State { get; init; }

    /// <summary>Empty until there has been one, and kept when the link recovers. It may quote a peer's text.</summary>
    public string LastError { get; init; } = "";

    public DateTime? LastErrorTime { get; init; }

    /// <summary>What the last cycle's reads and writes took, without its waits.</summary>
    public TimeSpan CycleTime { get; init; }

    /// <summary>For the Modbus server, the requests answered.</summary>
    public long Cycles { get; init; }

    /// <summary>Failed attempts, lost connections, tags that turned bad and requests that the Modbus server refused.</summary>
    public long Errors { get; init; }

    public long Connects { get; init; }

    public int BadTags { get; init; }
}
