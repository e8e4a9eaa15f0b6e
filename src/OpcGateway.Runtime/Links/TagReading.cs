using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Links;

/// <summary>One tag of a link, for somebody who checks the wiring.</summary>
/// <param name="Raw">In the PLC's numbers; null before the first.</param>
public sealed record TagReading(string Loop, Signal Signal, string Address, bool IsWritten, double? Raw, string? Fault)
{
    /// <summary>The fault of a heartbeat that can be read, and no longer changes.</summary>
    public const string HeartbeatStopped = "it has stopped counting, so the PLC's program is not running";
}
