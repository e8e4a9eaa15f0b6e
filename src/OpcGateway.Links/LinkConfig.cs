using OpcGateway.Links.Cycling;
using OpcGateway.Links.DataBlocks;
using OpcGateway.Links.Mapping;

namespace OpcGateway.Links;

/// <summary>One entry of <c>links</c>, checked.</summary>
public sealed record LinkConfig(string Name, PlcEndpoint Endpoint, IReadOnlyList<TagMap> Reads, IReadOnlyList<TagMap> Writes)
{
    public static readonly TimeSpan DefaultPeriod = TimeSpan.FromMilliseconds(50), DefaultTimeout = TimeSpan.FromSeconds(1);

    /// <summary>One for each standard data block. The members of the blocks are among the other tags.</summary>
    public IReadOnlyList<VersionTag> Versions { get; init; } = [];

    public TimeSpan Period { get; init; } = DefaultPeriod;

    /// <summary>The longest wait for the answer to one request.</summary>
    public TimeSpan Timeout { get; init; } = DefaultTimeout;
}

/// <summary>The address of a PLC and the settings of its protocol.</summary>
public abstract record PlcEndpoint
{
    public abstract string Protocol { get; }

    /// <summary>The endpoint as it is written in the configuration.</summary>
    public abstract string Text { get; }

    /// <summary>Identifies the PLC's memory. Links with the same value must not have overlapping tags.</summary>
    public virtual string Device => Text;

    /// <summary>
    /// Identifies a serial line that several links share, or is null. On such a line, each link waits for the others' timeouts.
    /// </summary>
    public virtual string? SharedLine => null;

    /// <summary>Why this cannot be on the same <see cref="SharedLine"/> as another; null if it can.</summary>
    public virtual string? Conflict(PlcEndpoint other) => null;

    /// <summary>Lists the PLC's tags. Returns null if the protocol has no named tags.</summary>
    /// <param name="below">An address, to list only that part.</param>
    /// <param name="most">The largest number of tags to list.</param>
    /// <exception cref="IOException">The PLC cannot be reached, or refuses us.</exception>
    public virtual IReadOnlyList<ListedTag>? ListTags(string? below, int most, TimeSpan timeout) => null;

    /// <param name="trust">The gateway's certificates, for a protocol that has any.</param>
    internal abstract IPlc Connect(TimeSpan timeout, Ua.Security.IPeerTrust trust, CancellationToken abort);

    /// <summary>
    /// Returns the function that a running link calls for each connect. A protocol can keep state between connections in it.
    /// </summary>
    internal virtual Func<IPlc> Connector(TimeSpan timeout, Ua.Security.IPeerTrust trust, CancellationToken abort) =>
        () => Connect(timeout, trust, abort);
}
