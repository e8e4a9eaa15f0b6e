namespace OpcGateway.Links.Mapping;

/// <summary>How a PLC holds a value. In camel case these are the values of the key <c>type</c>.</summary>
public enum PlcType
{
    Boolean,
    Int8,
    UInt8,
    Int16,
    UInt16,
    Int32,
    UInt32,
    Int64,
    UInt64,
    Float32,
    Float64,
}

public static class PlcTypes
{
    public static string Name(this PlcType type) => type.ToString().ToLowerInvariant();

    public static bool IsInteger(this PlcType type) => type is >= PlcType.Int8 and <= PlcType.UInt64;

    public static int Bits(this PlcType type) => type switch
    {
        PlcType.Boolean => 1,
        PlcType.Int8 or PlcType.UInt8 => 8,
        PlcType.Int16 or PlcType.UInt16 => 16,
        PlcType.Int32 or PlcType.UInt32 or PlcType.Float32 => 32,
        _ => 64,
    };

    /// <summary>The nearest value that the type holds.</summary>
    public static double Saturate(this PlcType type, double value) => type switch
    {
        PlcType.Boolean => value != 0 ? 1 : 0,
        PlcType.Float32 => (float)Math.Clamp(value, float.MinValue, float.MaxValue),
        PlcType.Float64 => Math.Clamp(value, double.MinValue, double.MaxValue),
        _ => Math.Clamp(Math.Round(value, MidpointRounding.AwayFromZero), type.Least(), type.Least() + Math.ScaleB(1, type.Bits()) - 1),
    };

    /// <summary>Wraps a count to 0 at the highest value up to which the type can hold every whole number.</summary>
    internal static double Wrap(this PlcType type, double count) => count % type switch
    {
        PlcType.Float32 => 1 << 24,
        _ => Math.ScaleB(1, type.Bits()) + type.Least(),
    };

    private static double Least(this PlcType type) =>
        type is PlcType.Int8 or PlcType.Int16 or PlcType.Int32 or PlcType.Int64 ? -Math.ScaleB(1, type.Bits() - 1) : 0;
}
