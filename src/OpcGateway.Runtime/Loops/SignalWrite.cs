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
public enum UserRole
{
    Observer,
    Operator,
    Controller,
    Engineer,
}

/// <summary>Who acts: a user, whose name the audit trail keeps, or a link, which may write the inputs that it has claimed.</summary>
public readonly record struct Writer(string Name, bool IsLink, UserRole UserRole)
{
    /// <summary>A user with the rights of a PLC, such as a Modbus client that may write.</summary>
    public static Writer User(string name) => User(name, UserRole.Controller);

    public static Writer User(string name, UserRole rank) => new(name, IsLink: false, rank);

    public static Writer Link(string name) => new(name, IsLink: true, UserRole.Controller);

    /// <summary>Null for a signal that nobody may write.</summary>
    public static UserRole? RoleToWrite(Signal signal) =>
        signal switch { InputSignal => UserRole.Controller, SettingSignal => UserRole.Operator, _ => null };
}
