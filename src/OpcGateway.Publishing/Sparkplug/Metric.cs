namespace OpcGateway.Publishing.Sparkplug;

/// <summary>The values are Sparkplug's type codes. UInt32 is not used, because decoders disagree on which field holds it.</summary>
internal enum DataType : uint
{
    Int32 = 3,
    Int64 = 4,
    Double = 10,
    Boolean = 11,
    String = 12,
}

internal enum Quality
{
    Bad = 0,
    Good = 192,
    Stale = 500,
}

/// <param name="Value">A long, a double, a bool or a string, as the type says; null for none.</param>
internal readonly record struct Metric(string Name, DataType Type, object? Value)
{
    /// <summary>Null if the quality is good and need not be sent.</summary>
    public Quality? Quality { get; init; }

    /// <summary>This and <see cref="IsReadOnly"/> are sent only in a birth.</summary>
    public string? Unit { get; init; }

    public bool IsReadOnly { get; init; }
}
