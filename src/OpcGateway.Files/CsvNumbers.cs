using System.Diagnostics.CodeAnalysis;

namespace OpcGateway.Files;

/// <summary>
/// Reads a table's numbers. Whether <c>1,500</c> is 1.5 or 1500 is decided by the other numbers of its column, and then of the table.
/// </summary>
internal sealed class CsvNumbers(CsvRow row, char delimiter, Action<CsvColumn, string> note)
{
    private bool showedPoint;
    private bool showedComma;

    public bool TryRead(CsvColumn column, Unit unit, out double value, [NotNullWhen(false)] out string? error)
    {
        var cell = row[column.Index];
        var digits = cell[..WrittenNumber.LengthIn(cell)];
        if (!WrittenNumber.TryParse(digits, out var number))
        {
            error = TryReadNonFinite(cell, out value) ? null : $"{PlainText.Quote(cell)} is not a number.";
            return error is null;
        }

        var symbol = cell[digits.Length..].Trim();
        return TryResolve(column, number, digits, out value, out error)
            && TryConvert(column, symbol.IsEmpty ? column.UnitSymbol : symbol, unit, ref value, out error);
    }

    private static bool TryReadNonFinite(ReadOnlySpan<char> cell, out double value)
    {
        var word = cell.TrimStart("+-").ToString().ToLowerInvariant();
        value = word == "nan" ? double.NaN : cell[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity;
        return word is "nan" or "inf" or "infinity" or "∞";
    }

    private static bool TryConvert(
        CsvColumn column, ReadOnlySpan<char> symbol, Unit unit, ref double value, [NotNullWhen(false)] out string? error)
    {
        error = null;
        if (symbol.IsEmpty)
        {
            return true;
        }

        if (column.NumberFormat.Conversion is not { } known || known.Target != unit || !symbol.SequenceEqual(known.Symbol))
        {
            if (!UnitConversion.TryFind(symbol.ToString(), unit, out var convert, out error))
            {
                return false;
            }

            column.NumberFormat.Conversion = known = (unit, symbol.ToString(), convert);
        }

        value = known.Convert(value);
        return true;
    }

    /// <summary>Whether the value is nearer to the other one if its mark is read as a thousands separator.</summary>
    private static bool FitsAsThousands(double value, double other) => Math.Abs(other) > Math.Sqrt(1000) * Math.Abs(value);

    private bool TryResolve(
        CsvColumn column, WrittenNumber number, ReadOnlySpan<char> text, out double value, [NotNullWhen(false)] out string? error)
    {
        var format = column.NumberFormat;
        (value, error) = (number.Value, null);
        if (number.Mark == '\0')
        {
            // If 995 follows 1.005, the earlier value was probably 1005.
            error = format.Assumed is { } assumed && Math.Abs(value) is >= 100 and < 1000 && FitsAsThousands(assumed, value)
                ? $"{PlainText.Quote(text)} follows {assumed:0.000}, which is ambiguous: it could be {assumed * 1000:0}. "
                    + "Save the file without thousands separators."
                : null;
            format.LastWhole = value;
        }
        else if (number.Mark == format.DecimalMark)
        {
            format.Assumed = number.IsAmbiguous && format.Assumed is not null ? value : null;
        }
        else if (format.DecimalMark != '\0')
        {
            value = number.AsThousands();
            error = number.IsAmbiguous ? null
                : $"{PlainText.Quote(text)} has '{number.Mark}' as its decimal mark, but the rows above had '{format.DecimalMark}'.";
        }
        else
        {
            error = ResolveFirstMark(column, number, text, ref value);
        }

        return error is null;
    }

    private string? ResolveFirstMark(CsvColumn column, WrittenNumber number, ReadOnlySpan<char> text, ref double value)
    {
        LearnFromRow();
        var format = column.NumberFormat;
        var (showedThis, showedOther) = number.Mark == '.' ? (showedPoint, showedComma) : (showedComma, showedPoint);
        var continuesAsThousands = format.LastWhole is { } last && FitsAsThousands(value, last);
        if (number.IsAmbiguous && showedOther && !showedThis && continuesAsThousands)
        {
            (format.DecimalMark, value) = (number.Mark == '.' ? ',' : '.', number.AsThousands());
            return null;
        }

        var isCertain = !number.IsAmbiguous || (!showedOther && (showedThis || (number.Mark == '.' && delimiter == ',')));
        if (!isCertain && (showedOther || continuesAsThousands || (number.Mark == ',' && delimiter != ';')))
        {
            return number.DescribeAmbiguity(text);
        }

        (format.DecimalMark, format.Assumed) = (number.Mark, isCertain ? null : value);
        if (!isCertain && number.Mark == '.')
        {
            note(column, $"{PlainText.Quote(text)} is read as {value}, and not as {number.AsThousands()}.");
        }

        return null;
    }

    private void LearnFromRow()
    {
        for (var i = 0; i < row.Count; i++)
        {
            if (WrittenNumber.TryParse(row[i], out var number) && !number.IsAmbiguous)
            {
                showedPoint |= number.Mark == '.';
                showedComma |= number.Mark == ',';
            }
        }
    }

    /// <summary>How one column writes its numbers.</summary>
    internal sealed class NumberFormat
    {
        public char DecimalMark { get; set; }

        /// <summary>The last value whose mark was assumed to be the decimal mark. Null once the decimal mark is certain.</summary>
        public double? Assumed { get; set; }

        public double? LastWhole { get; set; }

        public (Unit Target, string Symbol, Func<double, double> Convert)? Conversion { get; set; }
    }
}
