using System.Globalization;

namespace OpcGateway.Ua.Server.Attributes;

/// <summary>A NumericRange (Part 4, 7.27): a part of an array, of a String or ByteString, or of each of those in an array.</summary>
internal sealed class IndexRange
{
    private readonly (uint First, uint Last)[] dimensions;

    private IndexRange((uint, uint)[] dimensions) => this.dimensions = dimensions;

    /// <summary>Returns false for bad syntax. An empty text is valid and means no range.</summary>
    public static bool TryParse(string? text, out IndexRange? range)
    {
        range = null;
        if (string.IsNullOrEmpty(text))
        {
            return true;
        }

        var dimensions = new List<(uint, uint)>();
        foreach (var part in text.Length <= 256 ? text.Split(',') : [""])
        {
            var ends = part.Split(':');
            if (ends.Length > 2 || !TryIndex(ends[0], out var first) || !TryIndex(ends[^1], out var last)
                || (ends.Length == 2 && first >= last))
            {
                return false;
            }

            dimensions.Add((first, last));
        }

        range = new([.. dimensions]);
        return true;
    }

    public DataValue Apply(in DataValue value) =>
        value.Status.IsBad() ? value : Slice(value.Value, 0) is { } part ? value with { Value = part } : StatusCode.BadIndexRangeNoData;

    private static bool TryIndex(string text, out uint index) =>
        uint.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out index);

    private Variant? Slice(Variant value, int dimension)
    {
        if (dimension == dimensions.Length)
        {
            return value;
        }

        var (first, last) = dimensions[dimension];
        var length = value.Elements?.Length ?? (value.Content as string)?.Length ?? (value.Content as byte[])?.Length ?? 0;
        if (first >= length || (!value.IsArray && dimension + 1 < dimensions.Length))
        {
            return null;
        }

        var part = (int)first..((int)Math.Min(last, length - 1) + 1);
        if (value.Elements is not { } elements)
        {
            return value.Content is string text ? (Variant)text[part] : (Variant)((byte[])value.Content!)[part];
        }

        var slices = Array.ConvertAll(elements[part], element => Slice(element, dimension + 1));
        return slices.Contains(null) ? (Variant?)null : Variant.Array(value.Type, Array.ConvertAll(slices, slice => slice!.Value));
    }
}
