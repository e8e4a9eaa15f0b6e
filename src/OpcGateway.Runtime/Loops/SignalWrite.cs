using OpcGateway.Control.Signals;

namespace OpcGateway.Runtime.Loops;

public enum WriteResult
{
    Good,
    OutOfRange,

    /// <summary>The signal is neither an input nor a setting.</summary>
    NotWritable,

    /// <summary>A link supplies this input, and an input has one source.</summary>
    Claimed,
}

/// <summary>A value for an input or a setting, in the signal's unit.</summary>
public readonly record struct SignalWrite(Signal Signal, double Value);

/// <summary>Who writes: a user, whose name the audit trail keeps, or a link, which may write the inputs that it has claimed.</summary>
public readonly record struct Writer(string Name, bool IsLink)
{
    public static Writer User(string name) => new(name, IsLink: false);

    public static Writer Link(string name) => new(name, IsLink: true);
}
