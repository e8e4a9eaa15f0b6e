namespace OpcGateway.Links;

/// <summary>A tag that was found by browsing a PLC.</summary>
/// <param name="Address">The address as it is written in a link's configuration.</param>
/// <param name="Writable">Null where the PLC does not say.</param>
public sealed record ListedTag(string Path, string Address, string Type, bool? Writable, string Value);
