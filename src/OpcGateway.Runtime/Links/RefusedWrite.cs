using OpcGateway.Runtime.Loops;

namespace OpcGateway.Runtime.Links;

/// <summary>A value that a Modbus client has sent, and that its signal does not take.</summary>
public sealed record RefusedWrite(SignalWrite Write, DateTime Time);

/// <summary>A Modbus client that has tried to write, and is not one of the writers.</summary>
public sealed record RefusedClient(string Address, DateTime Time);
