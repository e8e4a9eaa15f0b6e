namespace OpcGateway.Control;

/// <summary>A named unit with declared signals: a loop, a line, or a part of a line. All units share one set of names.</summary>
public interface IUnitConfig
{
    string Name { get; }

    /// <summary>What operators see in place of the name, if anything.</summary>
    string? Title { get; }

    SignalSet Signals { get; }

    /// <summary>The settings that hold until an operator changes them.</summary>
    LoopSettings Settings => default;

    /// <summary>The longest that its inputs and setpoints may take, in s.</summary>
    double InputTimeout { get; }

    /// <summary>Whether this unit can work with the value, which is in the signal's unit.</summary>
    bool Accepts(SettingSignal signal, double value) => signal.Accepts(value);
}
