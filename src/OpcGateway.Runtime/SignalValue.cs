namespace OpcGateway.Runtime;

/// <summary>The quality of a value. History stores these numbers, so add only at the end.</summary>
public enum SignalQuality : byte
{
    Good,

    /// <summary>A setpoint that keeps its last value because the inputs are lost.</summary>
    Held,

    /// <summary>An input that was never supplied, or a setpoint that still waits for its inputs.</summary>
    Waiting,

    /// <summary>An input whose source has failed.</summary>
    Bad,

    /// <summary>In history only: nothing was recorded from here to the next sample.</summary>
    NoData,
}

/// <summary>A value in its signal's unit. Like every time in the runtime, its time is UTC.</summary>
public readonly record struct SignalValue(double Value, SignalQuality Quality, DateTime Time);
