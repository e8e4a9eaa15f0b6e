using System.Globalization;

namespace OpcGateway.Ua;

/// <summary>A value of any built-in type, or an array of them (Part 6, 5.2.2.16). Numbers are held without boxing.</summary>
public readonly struct Variant : IEquatable<Variant>
{
    private const double TwoToThe63 = 9223372036854775808d;

    internal Variant(BuiltInType type, long bits, object? content = null) => (Type, Bits, Content) = (type, bits, content);

    public BuiltInType Type { get; }

    public bool IsNull => Type == BuiltInType.Null;

    public bool IsArray => Content is ArrayContent;

    /// <summary>True for a scalar of an integer or floating type.</summary>
    public bool IsNumber => Type is >= BuiltInType.SByte and <= BuiltInType.Double && Content is null;

    /// <summary>An array's elements, flattened; null for a scalar and for a null array.</summary>
    public Variant[]? Elements => (Content as ArrayContent)?.Elements;

    /// <summary>Null unless the array was given its dimensions.</summary>
    public int[]? Dimensions => (Content as ArrayContent)?.Dimensions;

    /// <summary>The value of a scalar that is not a number, Boolean, DateTime or StatusCode.</summary>
    public object? Content { get; }

    /// <summary>An integer, the bits of a double (for Float too), or ticks.</summary>
    internal long Bits { get; }

    public static implicit operator Variant(bool value) => new(BuiltInType.Boolean, value ? 1 : 0);

    public static implicit operator Variant(sbyte value) => new(BuiltInType.SByte, value);

    public static implicit operator Variant(byte value) => new(BuiltInType.Byte, value);

    public static implicit operator Variant(short value) => new(BuiltInType.Int16, value);

    public static implicit operator Variant(ushort value) => new(BuiltInType.UInt16, value);

    public static implicit operator Variant(int value) => new(BuiltInType.Int32, value);

    public static implicit operator Variant(uint value) => new(BuiltInType.UInt32, value);

    public static implicit operator Variant(long value) => new(BuiltInType.Int64, value);

    public static implicit operator Variant(ulong value) => new(BuiltInType.UInt64, (long)value);

    public static implicit operator Variant(float value) => new(BuiltInType.Float, BitConverter.DoubleToInt64Bits(value));

    public static implicit operator Variant(double value) => new(BuiltInType.Double, BitConverter.DoubleToInt64Bits(value));

    public static implicit operator Variant(string? value) => new(BuiltInType.String, 0, value);

    public static implicit operator Variant(DateTime value) => new(BuiltInType.DateTime, value.Ticks);

    public static implicit operator Variant(Guid value) => new(BuiltInType.Guid, 0, value);

    public static implicit operator Variant(byte[]? value) => new(BuiltInType.ByteString, 0, value);

    public static implicit operator Variant(NodeId value) => new(BuiltInType.NodeId, 0, value);

    public static implicit operator Variant(StatusCode value) => new(BuiltInType.StatusCode, (uint)value);

    public static implicit operator Variant(QualifiedName value) => new(BuiltInType.QualifiedName, 0, value);

    public static implicit operator Variant(LocalizedText value) => new(BuiltInType.LocalizedText, 0, value);

    public static bool operator ==(Variant left, Variant right) => left.Equals(right);

    public static bool operator !=(Variant left, Variant right) => !left.Equals(right);

    public static Variant Structure(IStructure? value) => new(BuiltInType.ExtensionObject, 0, value);

    public static Variant Array(BuiltInType type, Variant[]? elements, int[]? dimensions = null) =>
        new(type, 0, new ArrayContent(elements, dimensions));

    public static Variant Array(IEnumerable<string> values) => Array(BuiltInType.String, values, value => value);

    public static Variant Array(IEnumerable<uint> values) => Array(BuiltInType.UInt32, values, value => value);

    public static Variant Array(IEnumerable<IStructure> values) => Array(BuiltInType.ExtensionObject, values, Structure);

    public static Variant Array<T>(BuiltInType type, IEnumerable<T> values, Converter<T, Variant> convert) =>
        Array(type, System.Array.ConvertAll(values.ToArray(), convert));

    /// <summary>A number or a Boolean (0 or 1) as a double.</summary>
    public double ToDouble() => Type switch
    {
        BuiltInType.Float or BuiltInType.Double => BitConverter.Int64BitsToDouble(Bits),
        BuiltInType.UInt64 => (ulong)Bits,
        _ => Bits,
    };

    public DateTime ToDateTime() => new(Bits, DateTimeKind.Utc);

    /// <summary>Gives this number as another numeric type, if that loses nothing.</summary>
    public bool TryConvert(BuiltInType type, out Variant converted)
    {
        var value = ToDouble();
        var exact = IsNumber && Type switch
        {
            BuiltInType.Int64 => value < TwoToThe63 && (long)value == Bits,
            BuiltInType.UInt64 => value < 2 * TwoToThe63 && (ulong)value == (ulong)Bits,
            _ => true,
        };
        converted = exact ? Saturate(type, value) : default;
        return converted.IsNumber && converted.ToDouble().Equals(value);
    }

    /// <summary>The nearest value that a Boolean or numeric type can hold; null for any other type.</summary>
    public static Variant Saturate(BuiltInType type, double value) => type switch
    {
        BuiltInType.Boolean => (Variant)(value != 0),
        BuiltInType.SByte => sbyte.CreateSaturating(Math.Round(value)),
        BuiltInType.Byte => byte.CreateSaturating(Math.Round(value)),
        BuiltInType.Int16 => short.CreateSaturating(Math.Round(value)),
        BuiltInType.UInt16 => ushort.CreateSaturating(Math.Round(value)),
        BuiltInType.Int32 => int.CreateSaturating(Math.Round(value)),
        BuiltInType.UInt32 => uint.CreateSaturating(Math.Round(value)),
        BuiltInType.Int64 => long.CreateSaturating(Math.Round(value)),
        BuiltInType.UInt64 => ulong.CreateSaturating(Math.Round(value)),
        BuiltInType.Float => (float)(double.IsFinite(value) ? Math.Clamp(value, float.MinValue, float.MaxValue) : value),
        BuiltInType.Double => value,
        _ => default,
    };

    /// <summary>Compares bits, so NaN equals NaN.</summary>
    public bool Equals(Variant other) =>
        Type == other.Type && Bits == other.Bits && (ReferenceEquals(Content, other.Content) || (Content, other.Content) switch
        {
            (byte[] left, byte[] right) => left.SequenceEqual(right),
            (ArrayContent left, ArrayContent right) => (left.Elements is null) == (right.Elements is null)
                && left.Elements.AsSpan().SequenceEqual(right.Elements) && left.Dimensions.AsSpan().SequenceEqual(right.Dimensions),
            var (left, right) => Equals(left, right),
        });

    public override bool Equals(object? obj) => obj is Variant other && Equals(other);

    public override int GetHashCode() => HashCode.Combine(Type, Bits);

    public override string ToString() => Content switch
    {
        ArrayContent array => $"[{string.Join(", ", array.Elements ?? [])}]",
        byte[] bytes => Convert.ToHexString(bytes),
        LocalizedText text => text.Text ?? "",
        { } content => content.ToString() ?? "",
        null when IsNumber => ToDouble().ToString(CultureInfo.InvariantCulture),
        null => Type switch
        {
            BuiltInType.Boolean => Bits != 0 ? "true" : "false",
            BuiltInType.DateTime => ToDateTime().ToString("O", CultureInfo.InvariantCulture),
            BuiltInType.StatusCode => ((StatusCode)Bits).ToString(),
            _ => "null",
        },
    };

    private sealed record ArrayContent(Variant[]? Elements, int[]? Dimensions);
}
