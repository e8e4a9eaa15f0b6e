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

    /// <summary>The writer's role is too low.</summary>
    Denied,
}

/// <summary>A value for an input or a setting, in the signal's unit.</summary>
public readonly record struct SignalWrite(Signal Signal, double Value);

/// <summary>A user's role. Each role may do all that the roles before it may.</summary>
public enum Rank
{
    Observer,
    Operator,
    Controller,
    Engineer,
}

/// <summary>Who acts: a user, whose name the audit trail keeps, or a link, which may write the inputs that it has claimed.</summary>
public readonly record struct Writer(string Name, bool IsLink, Rank Rank)
{
    /// <summary>A user with the rights of a PLC, such as a Modbus client that may write.</summary>
    public static Writer User(string name) => User(name, Rank.Controller);

    public static Writer User(string name, Rank rank) => new(name, IsLink: false, rank);

    public static Writer Link(string name) => new(name, IsLink: true, Rank.Controller);

    /// <summary>Null for a signal that nobody may write.</summary>
    public static Rank? RankToWrite(Signal signal) =>
        signal switch { InputSignal => Rank.Controller, SettingSignal => Rank.Operator, _ => null };
}
