namespace OpcGateway.Control.Signals;

public enum SignalGroup
{
    Inputs,
    Settings,
    Outputs,
    Utilization,
    Diagnostics,
}

public enum SignalType
{
    Double,
    Boolean,
    UInt32,
    Enum,
}

/// <summary>
/// One variable of a unit as users see it. Values are doubles in <see cref="Unit"/>: 0 or 1 for a Boolean, the number for an
/// enum.
/// </summary>
public abstract class Signal
{
    private protected Signal(SignalGroup group, string name, ValueRange range, string description)
    {
        Group = group;
        Name = name;
        Path = $"{group}.{name}";
        (Type, Unit, Min, Max, EnumType) = range;
        EnumNames = EnumType is null ? [] : Enum.GetNames(EnumType);
        Description = description;
        IsSetpoint = group == SignalGroup.Outputs
            && (name.StartsWith("Set", StringComparison.Ordinal) || name.StartsWith("Inverter", StringComparison.Ordinal));
    }

    public SignalGroup Group { get; }

    public string Name { get; }

    /// <summary>The name with its group, as in <c>Inputs.LineSpeed</c>.</summary>
    public string Path { get; }

    /// <summary>The position in <see cref="SignalSet.All"/>. It may differ between releases, so store the path instead.</summary>
    public int Index { get; internal set; }

    public SignalType Type { get; }

    public Type? EnumType { get; }

    /// <summary>The names of an enum's values, each at the position of its number.</summary>
    public IReadOnlyList<string> EnumNames { get; }

    public SignalUnit Unit { get; }

    public double Min { get; }

    public double Max { get; }

    public string Description { get; private set; }

    /// <summary>Whether this drives the machine, and so carries <see cref="LoopOutputs.Quality"/>.</summary>
    public bool IsSetpoint { get; }

    public bool Accepts(double value) => value >= Min && value <= Max && (Type == SignalType.Double || double.IsInteger(value));

    public abstract double Get(in LoopInputs inputs, in LoopSettings settings, in LoopOutputs outputs);

    public override string ToString() => Path;

    /// <summary>The same signal for another kind of unit.</summary>
    internal Signal Copy(string? description)
    {
        var copy = (Signal)MemberwiseClone();
        copy.Description = description ?? Description;
        return copy;
    }

    internal bool AcceptsSi(double value) =>
        Type == SignalType.Double ? value >= Unit.ToSi(Min) && value <= Unit.ToSi(Max) : Accepts(value);
}

internal readonly record struct ValueRange(SignalType Type, SignalUnit Unit, double Min, double Max, Type? EnumType = null)
{
    public static ValueRange Flag => new(SignalType.Boolean, SignalUnit.None, 0, 1);

    public static ValueRange Word => new(SignalType.UInt32, SignalUnit.None, 0, uint.MaxValue);

    public static ValueRange Real(SignalUnit unit, double min, double max) => new(SignalType.Double, unit, min, max);

    public static ValueRange OneOf<T>()
        where T : struct, Enum => new(SignalType.Enum, SignalUnit.None, 0, Enum.GetNames<T>().Length - 1, typeof(T));
}
