using OpcGateway.Control.Signals;

namespace OpcGateway.Links.Mapping;

/// <summary>An address in a PLC. ToString gives it as it is written in the configuration.</summary>
public abstract record PlcAddress
{
    /// <summary>The smallest parts of the PLC's memory that a value here takes. Two tags overlap if they share one.</summary>
    public virtual IEnumerable<string> Places(PlcType? type) => [ToString()];
}

/// <param name="Pulses">Pulses per metre of web for LineSpeed, or per turn of the reel for ReelSpeed.</param>
/// <param name="Bits">The width at which the count rolls over; null for the width of its type.</param>
public sealed record CounterConfig(double Pulses, int? Bits, TimeSpan Window)
{
    public static readonly TimeSpan DefaultWindow = TimeSpan.FromMilliseconds(200);
}

/// <summary>Maps one signal of a unit to one address. In both directions, the value received is the value sent × scale + offset.</summary>
/// <param name="Loop">The name of the loop, the line or the part of a line.</param>
public sealed record TagMap(string Loop, Signal Signal, PlcAddress Address)
{
    /// <summary>Null if the PLC reports the type itself, as an OPC UA server does.</summary>
    public PlcType? Type { get; init; }

    public double Scale { get; init; } = 1;

    public double Offset { get; init; }

    /// <summary>
    /// This and <see cref="Max"/> are unscaled PLC values. A write is limited to them, and a reading outside them is a fault.
    /// </summary>
    public double Min { get; init; } = double.NegativeInfinity;

    public double Max { get; init; } = double.PositiveInfinity;

    public CounterConfig? Counter { get; init; }

    public string Path => $"{Loop}.{Signal.Path}";

    /// <summary>Only the changes of a heartbeat matter, so any number is accepted for it.</summary>
    public bool IsHeartbeat => Signal is InputSignal { Id: Control.Input.Heartbeat };

    /// <summary>
    /// ScanCount rolls over, while other outputs saturate. A count that stopped would tell the PLC that the gateway is down.
    /// </summary>
    public bool IsScanCount => Signal.Path == "Outputs.ScanCount";

    /// <summary>Returns the reason why a value of this type cannot be used for the signal, or null if it can.</summary>
    public string? Mismatch(PlcType type) =>
        Counter is not null && !type.IsInteger() ? $"a counter must be an integer, not {type.Name()}"
        : Counter?.Bits > type.Bits() ? $"a counter of {Counter.Bits} bits does not fit in {type.Name()}"
        : type == PlcType.Boolean && Signal.Type != SignalType.Boolean && !IsHeartbeat ? $"{Signal.Name} is a number, not a Boolean"
        : null;

    internal double ToPlc(double value, PlcType type) =>
        IsScanCount ? type.Wrap(value) : type.Saturate(Math.Clamp((value * Scale) + Offset, Min, Max));

    internal double FromPlc(double raw)
    {
        var value = (raw * Scale) + Offset;
        return IsHeartbeat ? (uint)(long)raw : Signal.Type == SignalType.Boolean && value != 0 ? 1 : value;
    }
}
